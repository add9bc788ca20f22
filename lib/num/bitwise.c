/* The operands change to the binary radix and the result changes back. As -x is the complement of
 * x - 1, an integer's bits are those of a natural number, inverted if it is negative. */
#include "num/bitwise.h"

#include "nat/binary.h"

typedef enum { AND, OR, XOR } operation;

typedef struct {
    dg_nat limbs;
    dg_limb sign; /* all ones or all zeros: what each limb is inverted by */
} pattern;

static pattern pattern_of(dg_work *w, dg_value x)
{
    x = dg_value_integer(w, x);
    const dg_nat magnitude = dg_nat_rebase(w, x.top, &dg_binary);
    if (!x.negative || !dg_ok(w))
        return (pattern){magnitude, 0};
    return (pattern){dg_nat_sub(w, magnitude, dg_nat_one(&dg_binary)), UINT64_MAX};
}

static dg_limb apply(operation op, dg_limb a, dg_limb b)
{
    if (op == XOR)
        return a ^ b;
    return op == AND ? a & b : a | b;
}

static dg_value combine(dg_work *w, operation op, dg_value a, dg_value b)
{
    const dg_radix *const radix = dg_value_radix(a);
    const dg_mark mark = w->top;
    const pattern x = pattern_of(w, a), y = pattern_of(w, b);
    const dg_limb sign = apply(op, x.sign, y.sign);
    const size_t length = dg_max(x.limbs.length, y.limbs.length);
    dg_limb *const r = dg_take(w, length, sizeof *r);
    if (!r)
        return dg_value_zero(radix);
    for (size_t i = 0; i < length; i++)
        r[i] = sign ^ apply(op, x.sign ^ dg_nat_limb(x.limbs, i), y.sign ^ dg_nat_limb(y.limbs, i));
    dg_nat magnitude = dg_nat_of(r, length, &dg_binary);
    if (sign)
        magnitude = dg_nat_add(w, magnitude, dg_nat_one(&dg_binary));
    return dg_value_of(dg_nat_keep(w, mark, dg_nat_rebase(w, magnitude, radix)), sign != 0);
}

dg_value dg_value_and(dg_work *w, dg_value a, dg_value b)
{
    return combine(w, AND, a, b);
}

dg_value dg_value_or(dg_work *w, dg_value a, dg_value b)
{
    return combine(w, OR, a, b);
}

dg_value dg_value_xor(dg_work *w, dg_value a, dg_value b)
{
    return combine(w, XOR, a, b);
}
