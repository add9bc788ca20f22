/* Carrying. Every pass writes the total of a column, with the carry that came in, as d + c b with
 * 0 <= d < |b|, keeps d and hands c to the next column, which counts b times as much: the value
 * never changes. Nothing in that asks b to be positive. In a negative base c has the other sign
 * than the total, and a last carry of either sign dies out, so no number needs a minus sign. */
#include "hand/digit.h"

/* A carry of 64 bits is gone after this many more places, even in base -2. */
enum { LAST_PLACES = 66 };

/* A pass under way. */
typedef struct {
    const dg_base *base;
    uint32_t *digit;
    int64_t *carried; /* into each place, or NULL */
    size_t length;
    int64_t carry;
} pass;

/* Divides by m, rounding down; the quotient must be below 2^60 in size. */
DG_INLINE int64_t floor_divide(dg_signed_wide total, dg_divisor m, uint64_t *rest)
{
    const int64_t lift = INT64_C(1) << 60;
    return (int64_t)dg_divide((dg_wide)total + ((dg_wide)m.value << 60), m, rest) - lift;
}

static bool start(dg_work *w, pass *p, const dg_base *base, size_t columns, bool with_carries)
{
    *p = (pass){.base = base, .digit = dg_take(w, columns + LAST_PLACES, sizeof(uint32_t))};
    if (with_carries)
        p->carried = dg_take(w, columns + LAST_PLACES, sizeof(int64_t));
    return p->digit && (p->carried || !with_carries);
}

/* Ends a column whose total, with the carry, was digit + multiple |b|. */
DG_INLINE void put(pass *p, uint64_t digit, int64_t multiple)
{
    if (p->carried)
        p->carried[p->length] = p->carry;
    p->digit[p->length++] = (uint32_t)digit;
    p->carry = p->base->negative ? -multiple : multiple;
}

DG_INLINE void put_total(pass *p, dg_signed_wide total, dg_divisor size)
{
    uint64_t digit;
    const int64_t multiple = floor_divide(total + p->carry, size, &digit);
    put(p, digit, multiple);
}

static dg_digits finish(pass p, ptrdiff_t low, dg_tally *carries)
{
    while (p.carry)
        put_total(&p, 0, dg_divisor_of(p.base->radix.base));
    if (carries)
        *carries = (dg_tally){p.carried, p.length, low};
    return dg_digits_of(p.base, p.digit, p.length, low);
}

uint32_t dg_column(const dg_base *base, dg_signed_wide total, int64_t *carry)
{
    uint64_t digit;
    const int64_t multiple = floor_divide(total, dg_divisor_of(base->radix.base), &digit);
    *carry = base->negative ? -multiple : multiple;
    return (uint32_t)digit;
}

dg_tally dg_tally_new(dg_work *w, ptrdiff_t low, ptrdiff_t end)
{
    const size_t length = (size_t)dg_higher(end - low, 0);
    int64_t *const entry = dg_take(w, length, sizeof *entry);
    if (!entry)
        return (dg_tally){0};
    memset(entry, 0, length * sizeof *entry);
    return (dg_tally){entry, length, low};
}

void dg_tally_add(dg_tally tally, dg_digits x)
{
    for (size_t i = 0; tally.length && i < x.length; i++)
        tally.entry[(size_t)(x.low - tally.low) + i] += x.digit[i];
}

dg_digits dg_digits_settle(dg_work *w, const dg_base *base, dg_tally tally, dg_tally *carries)
{
    const dg_divisor size = dg_divisor_of(base->radix.base);
    pass p;
    if (!start(w, &p, base, tally.length, carries != NULL))
        return dg_digits_zero(base);
    for (size_t i = 0; i < tally.length; i++)
        put_total(&p, tally.entry[i], size);
    return finish(p, tally.low, carries);
}

dg_digits dg_digits_from(dg_work *w, const dg_base *base, int64_t value)
{
    const bool minus = value < 0 && !base->negative;
    int64_t units = minus ? -value : value;
    return dg_digits_marked(dg_digits_settle(w, base, (dg_tally){&units, 1, 0}, NULL), minus);
}

/* A total lies in [-2|b|, 2|b|), so comparisons find its carry. */
dg_digits dg_digits_combine(dg_work *w, int s, dg_digits x, int t, dg_digits y, dg_tally *carries)
{
    const int64_t size = dg_base_size(x.base);
    const ptrdiff_t low = dg_lower(x.low, y.low);
    const ptrdiff_t end = dg_higher(dg_digits_end(x), dg_digits_end(y));
    pass p;
    if (!start(w, &p, x.base, (size_t)(end - low), carries != NULL))
        return dg_digits_zero(x.base);
    for (ptrdiff_t place = low; place < end; place++) {
        const int64_t total =
            s * (int64_t)dg_digits_at(x, place) + t * (int64_t)dg_digits_at(y, place) + p.carry;
        const int64_t multiple = (total >= size) - (total < 0) - (total < -size);
        put(&p, (uint64_t)(total - multiple * size), multiple);
    }
    return finish(p, low, carries);
}

dg_digits dg_digits_signed(dg_work *w, dg_digits x, int sign)
{
    if (sign >= 0)
        return x;
    if (!x.base->negative)
        return dg_digits_marked(x, !x.minus);
    const dg_digits digits = dg_digits_shift(x, -x.low);
    return dg_digits_shift(dg_digits_combine(w, 1, dg_digits_zero(x.base), -1, digits, NULL),
                           x.low);
}

dg_digits dg_digits_abs(dg_work *w, dg_digits x)
{
    return dg_digits_signed(w, x, dg_digits_sign(x));
}

dg_digits dg_digits_scale(dg_work *w, dg_digits x, ptrdiff_t places)
{
    return dg_digits_signed(w, dg_digits_shift(x, places), dg_place_sign(x.base, places));
}

dg_digits dg_digits_times(dg_work *w, dg_digits x, int64_t m, dg_tally *carries)
{
    if (m == 1)
        return x;
    const dg_divisor size = dg_divisor_of(x.base->radix.base);
    const bool flip = m < 0 && !x.base->negative;
    const int64_t factor = flip ? -m : m;
    pass p;
    if (!m || !start(w, &p, x.base, x.length, carries != NULL))
        return dg_digits_zero(x.base);
    for (size_t i = 0; i < x.length; i++)
        put_total(&p, (dg_signed_wide)factor * x.digit[i], size);
    return dg_digits_marked(finish(p, x.low, carries), x.minus != flip);
}

/* From the top digit down, each remainder times b joins the next digit. In a negative base the
 * partial quotients come out negative, and one pass of carries makes digits of them. */
dg_digits dg_digits_over(dg_work *w, dg_digits x, int64_t m, int64_t *rest)
{
    const dg_divisor divisor = dg_divisor_of((uint64_t)(m < 0 ? -m : m));
    const int64_t b = dg_base_value(x.base);
    const dg_tally quotient = dg_tally_new(w, 0, dg_digits_end(x));
    uint64_t left = 0;
    for (size_t i = quotient.length; i-- > 0;) {
        const dg_signed_wide total = (dg_signed_wide)b * (int64_t)left;
        quotient.entry[i] = floor_divide(total + dg_digits_at(x, (ptrdiff_t)i), divisor, &left);
    }
    if (x.minus && left) {
        quotient.entry[0]++;
        left = divisor.value - left;
    }
    *rest = (int64_t)left;
    const dg_digits digits = dg_digits_settle(w, x.base, quotient, NULL);
    return dg_digits_signed(w, dg_digits_marked(digits, x.minus), m < 0 ? -1 : 1);
}
