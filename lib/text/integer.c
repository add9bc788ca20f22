#include "text/integer.h"

#include "nat/leaf.h"
#include "text/pack.h"

enum { MOST_DIGITS = DG_LEAF_LIMBS * DG_LIMB_BITS }; /* of a leaf, in any base */

static bool suits(const dg_base *base)
{
    return base->notation <= DG_ALPHABET && !base->negative && base->max_digits >= MOST_DIGITS;
}

bool dg_integer_read(dg_work *w, const dg_base *base, dg_span text, dg_value *x)
{
    const char *const end = text.start + text.length;
    if (!suits(base) || text.length - 1 >= MOST_DIGITS ||
        dg_skip_digits(base, text.start, end) != end)
        return false;
    const uint32_t length = ((uint32_t)text.length - 1) / base->radix.digits + 1;
    dg_limb *const limbs = dg_take(w, length, sizeof *limbs);
    if (!limbs)
        return false;
    dg_pack(base, limbs, text.start, text.length);
    *x = dg_value_of(dg_nat_of(limbs, length, &base->radix), false);
    return true;
}

bool dg_integer_write(dg_buffer *out, const dg_base *base, const dg_value *x)
{
    if (!suits(base) || !dg_value_is_whole(*x) || x->negative || x->top.length > DG_LEAF_LIMBS)
        return false;
    char *const room = dg_buffer_reserve(out, MOST_DIGITS + 1 + DG_SPELL_SLACK);
    if (!room)
        return false;
    dg_limb limbs[2 * DG_LEAF_LIMBS + 1];
    dg_nat top = x->top;
    if (top.radix->base != base->radix.base)
        top = dg_nat_of(limbs, dg_leaf_rebase(limbs, top, &base->radix), &base->radix);
    const dg_numeral numeral = {top.limbs, top.length, dg_nat_digits(top)};
    const char *const end =
        dg_unpack(&(dg_spelling){base, ':', 0}, room, numeral, dg_max(numeral.digits, 1), 0);
    out->length = (size_t)(end - out->data);
    return true;
}
