/* Long division in which a digit is a block of many limbs, and each product a transform. */
#ifndef DG_BLOCKS_H
#define DG_BLOCKS_H

#include "nat/estimate.h"
#include "nat/factor.h"

/* With blocks of m limbs, a head that is not the whole divisor has at least 2m + DG_HEAD_GUARD. */
enum { DG_HEAD_GUARD = 6 };

/* A divisor, prepared: its head, and then `tails` blocks. */
typedef struct {
    dg_nat head;
    size_t block, tails;
    size_t cut; /* limbs below the head; the last block is filled up with zeros */
    dg_factor inverse;
    dg_ntt_plan plan;
    double *spectra; /* of the head, and of each block */
} dg_blocks;

/* Whether blocks are the quicker way to a quotient of `length` limbs by a divisor of n. */
bool dg_blocks_pay(size_t length, size_t n);

/* Prepares d for that many quotients of about that length, and not much shorter than d. */
dg_blocks dg_blocks_of(dg_work *w, dg_nat d, size_t length, size_t quotients);

/* Prepares for a square root, whose `tails` lower blocks are also those of the divisor. The head
 * is twice the part above them, and at least 2 limbs shorter than `size`, a power of two. */
dg_blocks dg_blocks_of_root(dg_work *w, dg_nat head, size_t block, size_t tails, size_t size);

/* A division in progress. */
typedef struct {
    const dg_blocks *by;
    dg_nat dividend;
    size_t count;      /* of the quotient's blocks */
    dg_nat rest, next; /* what was left, and the dividend's block that was brought down */
    dg_nat last;       /* the quotient's block for those, which is not yet subtracted */
    double *spectra, *scratch;
    dg_ntt_term *terms;
} dg_division;

/* a is at least 2 limbs longer than the divisor. */
dg_estimate dg_blocks_quotient(dg_work *w, dg_division *s, const dg_blocks *by, dg_nat a);

/* The lower blocks of the root of x. `rest` is what the part above them leaves of the top of x,
 * and is from 1 to 3 heads. */
dg_estimate dg_blocks_root(dg_work *w, dg_division *s, const dg_blocks *by, dg_nat x, dg_nat rest);

/* After either of those, what the estimate's `below` leaves. */
dg_nat dg_blocks_remainder(dg_work *w, dg_division *s);

#endif
