#include "text/recode.h"

#include "nat/leaf.h"
#include "text/pack.h"

enum {
    MOST_DIGITS = DG_LEAF_LIMBS * DG_LIMB_BITS, /* in any base */
    MOST_BYTES = MOST_DIGITS + 2,               /* of a result: no base is longer than base 2 */
    MOST_LINES = 32
};

/* Packs the line at `*p`, if it is all digits and short enough, and steps over it. */
static bool read_line(const dg_base *base, const char **p, const char *end, dg_limb *limbs,
                      dg_nat *x)
{
    const size_t k = base->radix.digits, most = dg_min((size_t)(end - *p), DG_LEAF_LIMBS * k);
    const char *const stop = dg_skip_digits(base, *p, *p + most);
    const char *const last = stop + (*stop == '\r');
    const size_t count = (size_t)(stop - *p);
    if (!count || last >= end || *last != '\n')
        return false;
    dg_pack(base, limbs, *p, count);
    *x = dg_nat_of(limbs, dg_ceil_div(count, k), &base->radix);
    *p = last + 1;
    return true;
}

static char *write_line(const dg_base *base, char *out, dg_nat x)
{
    const dg_numeral numeral = {x.limbs, x.length, dg_nat_digits(x)};
    out = dg_unpack(&(dg_spelling){base, ':', 0}, out, numeral, dg_max(numeral.digits, 1), 0);
    out -= base->notation == DG_COLONS;
    *out = '\n';
    return out + 1;
}

bool dg_can_recode(const dg_base *from, const dg_base *to)
{
    return dg_has_plain_digits(from) && dg_has_plain_digits(to) && !from->negative &&
           !to->negative && from->notation != DG_COLONS &&
           dg_min(from->max_digits, to->max_digits) >= MOST_DIGITS;
}

/* Each step is done for all lines before the next, as one line alone is a chain of waits. */
size_t dg_lines_recode(const dg_base *from, const dg_base *to, dg_span text, dg_buffer *out,
                       uint64_t *lines)
{
    char *room = dg_buffer_reserve(out, MOST_LINES * MOST_BYTES + DG_SPELL_SLACK);
    if (!room)
        return 0;
    dg_limb source[MOST_LINES][DG_LEAF_LIMBS], result[MOST_LINES][2 * DG_LEAF_LIMBS + 1];
    dg_nat x[MOST_LINES];
    size_t length[MOST_LINES], count = 0;
    const char *p = text.start;
    while (count < MOST_LINES &&
           read_line(from, &p, text.start + text.length, source[count], &x[count]))
        count++;
    for (size_t i = 0; i < count; i++)
        length[i] = dg_leaf_rebase(result[i], x[i], &to->radix);
    for (size_t i = 0; i < count; i++)
        room = write_line(to, room, dg_nat_of(result[i], length[i], &to->radix));
    out->length = (size_t)(room - out->data);
    *lines += count;
    return (size_t)(p - text.start);
}
