#include "num/word.h"

void dg_powers_init(dg_powers *powers, uint64_t base)
{
    dg_wide power = 1;
    powers->count = 0;
    do
        powers->at[powers->count++] = power;
    while (dg_wide_multiply(&power, base));
    powers->least_digits[0] = 0;
    for (uint32_t bits = 1, digits = 1; bits < DG_COUNT(powers->least_digits); bits++) {
        digits += digits < powers->count && powers->at[digits] <= (dg_wide)1 << (bits - 1);
        powers->least_digits[bits] = (uint8_t)digits;
    }
}

dg_value dg_word_value(dg_work *w, const dg_word *x, const dg_radix *radix)
{
    const dg_nat top = dg_nat_from(w, dg_word_magnitude(x), radix);
    return dg_value_make(w, top, dg_nat_zero(radix), x->places, x->units < 0);
}

bool dg_word_of(dg_word *word, dg_value x, const dg_radix *radix)
{
    const dg_radix *const own = dg_value_radix(x);
    if (x.bottom.length || x.places > DG_WORD_PLACES || (x.places && own->base != radix->base))
        return false;
    dg_wide magnitude = 0;
    for (size_t i = x.top.length; i-- > 0;)
        if (!dg_wide_multiply(&magnitude, own->limb.value) || (magnitude += x.top.limbs[i]) >> 127)
            return false;
    dg_word_set(word, magnitude, x.negative, (uint32_t)x.places);
    return true;
}

bool dg_word_make_whole(dg_word *x, const dg_powers *powers)
{
    if (x->places >= powers->count || dg_word_magnitude(x) % powers->at[x->places])
        return false;
    dg_word_set(x, dg_word_magnitude(x) / powers->at[x->places], x->units < 0, 0);
    return true;
}

/* The units of x if it had `places`, no fewer than it has. */
DG_INLINE bool units_at(dg_signed_wide *units, const dg_word *x, uint32_t places,
                        const dg_powers *powers)
{
    const uint32_t more = places - x->places;
    if (more < powers->count && dg_word_is_narrow(x) && !(powers->at[more] >> 63)) {
        *units = (dg_signed_wide)(int64_t)x->units * (int64_t)powers->at[more];
        return true;
    }
    dg_wide magnitude = dg_word_magnitude(x);
    if (!dg_wide_scale(&magnitude, powers, more))
        return false;
    *units = (dg_signed_wide)(x->units < 0 ? 0 - magnitude : magnitude);
    return true;
}

/* Two words with their points lined up. */
typedef struct {
    dg_signed_wide x, y;
    uint32_t places;
} pair;

DG_INLINE bool align(pair *p, const dg_word *x, const dg_word *y, const dg_powers *powers)
{
    *p = (pair){x->units, y->units, x->places > y->places ? x->places : y->places};
    return x->places == y->places ||
           (units_at(&p->x, x, p->places, powers) && units_at(&p->y, y, p->places, powers));
}

/* Whether a sum of two such numbers is still a word. */
static bool has_headroom(dg_signed_wide x)
{
    return (uint64_t)(x >> 125) + 1 < 2;
}

bool dg_word_cmp(int *order, const dg_word *a, const dg_word *b, const dg_powers *powers)
{
    pair p;
    if (!align(&p, a, b, powers) || !has_headroom(p.x) || !has_headroom(p.y))
        return false;
    const dg_signed_wide gap = p.x - p.y;
    *order = (int)(gap >> 127) | (((uint64_t)gap | (uint64_t)(gap >> 64)) != 0);
    return true;
}

DG_INLINE bool add_aligned(dg_word *x, pair p, bool subtracts)
{
    if (!has_headroom(p.x) || !has_headroom(p.y))
        return false;
    x->units = subtracts ? p.x - p.y : p.x + p.y;
    x->places = p.places;
    return true;
}

DG_OWN_FRAME bool add_unaligned(dg_word *x, const dg_word *y, bool subtracts,
                                const dg_powers *powers)
{
    pair p;
    return align(&p, x, y, powers) && add_aligned(x, p, subtracts);
}

DG_INLINE bool add(dg_word *x, const dg_word *y, bool subtracts, const dg_powers *powers)
{
    return x->places == y->places ? add_aligned(x, (pair){x->units, y->units, x->places}, subtracts)
                                  : add_unaligned(x, y, subtracts, powers);
}

bool dg_word_add(dg_word *x, const dg_word *y, const dg_powers *powers)
{
    return add(x, y, false, powers);
}

bool dg_word_sub(dg_word *x, const dg_word *y, const dg_powers *powers)
{
    return add(x, y, true, powers);
}

static bool is_small(dg_signed_wide x)
{
    return (uint64_t)(x >> 64) + (1 << 28) < 1 << 29;
}

/* 2^32 small numbers, up to 2^92, leave a sum that had headroom a word still. The first inner loop
 * is for words with the places of the sum, and the second for words that differ among themselves.
 */
size_t dg_word_sum(dg_word *x, const dg_word *words, size_t count, const dg_powers *powers)
{
    const dg_word *p = words, *const end = p + dg_min(count, UINT32_MAX);
    for (;; p++) {
        dg_signed_wide sum = x->units, units;
        const uint32_t places = x->places;
        if (has_headroom(sum)) {
            for (; p < end && p->places == places && is_small(p->units); p++)
                sum += p->units;
            for (; p < end && p->places <= places && units_at(&units, p, places, powers) &&
                   is_small(units);
                 p++)
                sum += units;
        }
        x->units = sum;
        if (p == end || !dg_word_add(x, p, powers))
            return (size_t)(p - words);
    }
}

bool dg_word_mul(dg_word *x, const dg_word *y, const dg_powers *powers)
{
    (void)powers;
    const uint32_t places = x->places + y->places;
    if (places <= DG_WORD_PLACES && dg_word_is_narrow(x) && dg_word_is_narrow(y)) {
        x->units = (dg_signed_wide)(int64_t)x->units * (int64_t)y->units;
        x->places = places;
        return true;
    }
    dg_wide product = dg_word_magnitude(x);
    if (places > DG_WORD_PLACES || !dg_wide_multiply(&product, dg_word_magnitude(y)))
        return false;
    dg_word_set(x, product, (x->units ^ y->units) < 0, places);
    return true;
}

DG_INLINE bool choose(dg_word *x, const dg_word *y, bool greater, const dg_powers *powers)
{
    pair p;
    if (!align(&p, x, y, powers))
        return false;
    if (greater ? p.y > p.x : p.y < p.x)
        *x = *y;
    return true;
}

bool dg_word_min(dg_word *x, const dg_word *y, const dg_powers *powers)
{
    return choose(x, y, false, powers);
}

bool dg_word_max(dg_word *x, const dg_word *y, const dg_powers *powers)
{
    return choose(x, y, true, powers);
}

bool dg_word_pow(dg_word *x, const dg_word *y, const dg_powers *powers)
{
    (void)powers;
    const uint32_t n = (uint32_t)y->units;
    if (y->places || (dg_wide)y->units > DG_WORD_PLACES || x->places * n > DG_WORD_PLACES)
        return false;
    dg_wide power = 1, square = dg_word_magnitude(x);
    for (uint32_t rest = n; rest; rest >>= 1)
        if ((rest & 1 && !dg_wide_multiply(&power, square)) ||
            (rest > 1 && !dg_wide_multiply(&square, square)))
            return false;
    dg_word_set(x, power, x->units < 0 && n % 2, x->places * n);
    return true;
}

/* Stores the result of an operation on words without places. */
DG_INLINE bool store_integer(dg_word *x, const dg_word *y, dg_wide result, const dg_powers *powers)
{
    (void)powers;
    if (x->places || y->places || result == (dg_wide)1 << 127)
        return false;
    x->units = (dg_signed_wide)result;
    return true;
}

bool dg_word_mod(dg_word *x, const dg_word *y, const dg_powers *powers)
{
    const dg_wide a = dg_word_magnitude(x), m = dg_word_magnitude(y);
    if (!m)
        return false;
    dg_wide rem = (a | m) >> 64 ? a % m : (uint64_t)a % (uint64_t)m;
    if (rem && (x->units ^ y->units) < 0)
        rem = m - rem;
    return store_integer(x, y, y->units < 0 ? 0 - rem : rem, powers);
}

/* One division first brings numbers of different sizes together. */
static dg_wide gcd(dg_wide a, dg_wide b)
{
    const dg_wide low = a < b ? a : b, high = a < b ? b : a;
    if (low <= 1)
        return low ? 1 : high;
    return high >> 64 ? dg_wide_gcd(high, low) : dg_wide_gcd(low, (uint64_t)high % (uint64_t)low);
}

bool dg_word_gcd(dg_word *x, const dg_word *y, const dg_powers *powers)
{
    return store_integer(x, y, gcd(dg_word_magnitude(x), dg_word_magnitude(y)), powers);
}

bool dg_word_lcm(dg_word *x, const dg_word *y, const dg_powers *powers)
{
    const dg_wide a = dg_word_magnitude(x), b = dg_word_magnitude(y);
    dg_wide multiple = a ? a / gcd(a, b) : 0;
    return dg_wide_multiply(&multiple, b) && store_integer(x, y, multiple, powers);
}

bool dg_word_and(dg_word *x, const dg_word *y, const dg_powers *powers)
{
    return store_integer(x, y, (dg_wide)(x->units & y->units), powers);
}

bool dg_word_or(dg_word *x, const dg_word *y, const dg_powers *powers)
{
    return store_integer(x, y, (dg_wide)(x->units | y->units), powers);
}

bool dg_word_xor(dg_word *x, const dg_word *y, const dg_powers *powers)
{
    return store_integer(x, y, (dg_wide)(x->units ^ y->units), powers);
}

static bool is_short_integer(const dg_word *x)
{
    return !x->places && !(dg_word_magnitude(x) >> 62);
}

bool dg_word_bezout(dg_word *results, const dg_word *a, const dg_word *b)
{
    if (!is_short_integer(a) || !is_short_integer(b) || !a->units || !b->units)
        return false;
    int64_t x[] = {(int64_t)dg_word_magnitude(a), 1, 0},
            y[] = {(int64_t)dg_word_magnitude(b), 0, 1};
    while (*y) {
        const int64_t q = *x / *y;
        for (size_t i = 0; i < DG_COUNT(x); i++) {
            const int64_t next = x[i] - q * y[i];
            x[i] = y[i];
            y[i] = next;
        }
    }
    const int64_t s = a->units < 0 ? -x[1] : x[1], t = b->units < 0 ? -x[2] : x[2];
    results[0] = (dg_word){*x, 0};
    results[1] = (dg_word){s, 0};
    results[2] = (dg_word){t, 0};
    return true;
}

bool dg_word_powmod(dg_word *x, const dg_word *n, const dg_word *m)
{
    if (x->places || !is_short_integer(m) || m->units < 2 ||
        (dg_wide)x->units >= (dg_wide)m->units || n->places || n->units >> 64)
        return false;
    x->units =
        dg_limb_powmod((uint64_t)x->units, (uint64_t)n->units, dg_divisor_of((uint64_t)m->units));
    return true;
}
