/* Powers that are to be written exactly. */
#ifndef DG_TEXT_POWER_H
#define DG_TEXT_POWER_H

#include "text/base.h"

/* As dg_value_pow(), but a power whose expansion ends is judged by that expansion and computed as
 * one: 2^-n takes n places, although its ratio has far fewer digits. */
dg_value dg_text_pow(dg_work *w, dg_value x, dg_value n, const dg_base *base);

#endif
