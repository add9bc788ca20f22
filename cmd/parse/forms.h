/* What a text that is no number seems to be instead. */
#ifndef FORMS_H
#define FORMS_H

#include "batch/layout.h"

/* Whether --decimal with that mark would read it: digits, perhaps in groups, and a fraction. */
bool is_decimal_with(const dg_base *base, dg_span text, char decimal);

/* Such as NA, -, *** or #DIV/0!. */
bool is_placeholder_for_number(dg_span text);

/* Such as 4.0K or 12MiB. */
bool has_unit_of_size(dg_span text);

/* As bc writes a number in a base over 16: its digits in decimal, all of one width, between spaces.
 */
bool has_digits_of_bc(const dg_base *base, dg_span text);

/* Whether it is two or more runs of digits with `mark` between them; of one width, if `are_even`.
 */
bool is_parted_by(const dg_base *base, dg_span text, char mark, bool are_even);

#endif
