/* Natural numbers as bits and bytes. */
#ifndef DG_BINARY_H
#define DG_BINARY_H

#include "nat/nat.h"

extern const dg_radix dg_binary; /* dg_radix_of(2) */

/* The most significant byte comes first. The second gives no leading zeros, and so no bytes for
 * zero; they live in the work, and are NULL if that has failed. */
dg_nat dg_nat_from_bytes(dg_work *w, const uint8_t *bytes, size_t count, const dg_radix *radix);
uint8_t *dg_nat_to_bytes(dg_work *w, dg_nat x, size_t *count);

#endif
