#include "text/pack.h"

#include "limb/bytes.h"
#include "limb/threads.h"
#include "text/vector/runs.h"

#include <string.h>

/* Long runs are done in pieces, side by side. A piece has an even number of limbs, so that its
 * digits are flipped as if it stood alone. A limb here costs far less than one in a product. */
enum { PIECE_LIMBS = 1 << 14, CHEAPER = 4 };

const char *dg_skip_digits(const dg_base *base, const char *p, const char *end)
{
    const dg_run_kernel *const kernel = dg_run_kernel_for(base, (size_t)(end - p));
    if (kernel->skip_digits)
        p = kernel->skip_digits(base, p, end);
    while (p < end && dg_is_digit(base, *p))
        p++;
    return p;
}

static void pack(const dg_base *base, dg_limb *limbs, const void *digits, size_t count)
{
    const dg_run_kernel *const kernel = dg_run_kernel_for(base, count);
    const uint64_t size = base->radix.base;
    const size_t k = base->radix.digits;
    for (size_t i = kernel->pack ? kernel->pack(base, limbs, digits, count) : 0; i * k < count;
         i++) {
        dg_limb limb = 0;
        for (size_t place = (i + 1) * k; base->negative && place > count; place--)
            limb = limb * size + dg_flip(base, 0, place - 1);
        for (size_t place = dg_min((i + 1) * k, count); place > i * k; place--)
            limb = limb * size + dg_flip(base, dg_digit_at(base, digits, count - place), place - 1);
        limbs[i] = limb;
    }
}

typedef struct {
    const dg_base *base;
    dg_limb *limbs;
    const char *digits;
    size_t count, piece;
} packing;

static void pack_piece(void *context, size_t i)
{
    const packing *const p = context;
    const size_t left = p->count - i * p->piece, count = dg_min(left, p->piece);
    const size_t size = p->base->notation == DG_COLONS ? dg_digit_size(p->base) : 1;
    pack(p->base, p->limbs + i * PIECE_LIMBS, p->digits + (left - count) * size, count);
}

void dg_pack(const dg_base *base, dg_limb *limbs, const void *digits, size_t count)
{
    const size_t piece = (size_t)PIECE_LIMBS * base->radix.digits;
    if (count <= piece)
        pack(base, limbs, digits, count);
    else
        dg_parallel(count / base->radix.digits / CHEAPER, dg_ceil_div(count, piece), pack_piece,
                    &(packing){base, limbs, digits, count, piece});
}

/* The limb becomes a 64-bit fraction of R, rounded up by less than 1/R. Each product by the base
 * then lifts the next digit in front of the point. */
void dg_split_limb(const dg_base *base, dg_limb limb, size_t index, uint32_t *digits)
{
    const uint64_t size = base->radix.base;
    const size_t k = base->radix.digits;
    uint64_t rem, fraction = (dg_divide((dg_wide)limb << 62, base->radix.limb, &rem) + 1) << 2;
    for (size_t i = 0; i < k; i++) {
        const dg_wide product = (dg_wide)fraction * size;
        digits[i] = (uint32_t)(product >> 64);
        fraction = (uint64_t)product;
    }
    for (size_t i = (index + 1) * k % 2; base->negative && i < k; i += 2)
        digits[i] = dg_flip(base, digits[i], 1);
}

static char *spell_decimal(char *out, uint32_t digit, uint32_t width)
{
    uint32_t length = 1;
    for (uint32_t rest = digit; rest >= 10 || length < width; rest /= 10)
        length++;
    for (uint32_t i = length; i-- > 0; digit /= 10)
        out[i] = (char)('0' + digit % 10);
    return out + length;
}

/* The usual case of colon notation, without a branch on the length of each digit. */
static char *spell_short(char *out, const uint32_t *digits, size_t count, char colon)
{
    static const char pairs[] =
        "00010203040506070809101112131415161718192021222324"
        "25262728293031323334353637383940414243444546474849"
        "50515253545556575859606162636465666768697071727374"
        "75767778798081828384858687888990919293949596979899";
    for (size_t i = 0; i < count; i++) {
        const size_t digit = digits[i], single = digit < 10;
        memcpy(out, pairs + 2 * digit + single, 2);
        out += 3 - single;
        out[-1] = colon;
    }
    return out;
}

/* The same for digits of up to three characters, as in base 256. */
static char *spell_triples(char *out, const uint32_t *digits, size_t count, char colon)
{
    for (size_t i = 0; i < count; i++) {
        const uint32_t digit = digits[i], zeros = (uint32_t)(digit < 10) + (digit < 100);
        const uint64_t figures = digit / 100 | digit / 10 % 10 << 8 | digit % 10 << 16;
        dg_store64(out, (figures | 0x303030 | (uint64_t)(uint8_t)colon << 24) >> 8 * zeros);
        out += 4 - zeros;
    }
    return out;
}

char *dg_spell(const dg_spelling *spelling, char *out, const uint32_t *digits, size_t count)
{
    const dg_spelling s = *spelling;
    if (s.base->notation != DG_COLONS) {
        for (size_t i = 0; i < count; i++)
            out[i] = s.base->glyph[digits[i]];
        return out + count;
    }
    if (s.base->radix.base <= 100 && s.width <= 1)
        return spell_short(out, digits, count, s.colon);
    if (s.base->radix.base <= 1000 && s.width <= 1)
        return spell_triples(out, digits, count, s.colon);
    for (size_t i = 0; i < count; i++) {
        out = spell_decimal(out, digits[i], s.width);
        *out++ = s.colon;
    }
    return out;
}

static char *unpack(const dg_spelling *spelling, char *out, dg_numeral x, size_t high, size_t low)
{
    const dg_base *const base = spelling->base;
    const dg_run_kernel *const kernel = dg_run_kernel_for(base, high - low);
    const size_t k = base->radix.digits, lowest = dg_ceil_div(low, k);
    for (size_t i = dg_ceil_div(high, k); high > low; i--) {
        if (kernel->unpack && i <= x.length && i > lowest) {
            kernel->unpack(base, out, x.limbs, lowest, high - lowest * k);
            out += high - lowest * k;
            high = lowest * k;
            i = lowest + 1;
            continue;
        }
        uint32_t digits[DG_LIMB_BITS] = {0};
        const size_t stop = dg_max(low, (i - 1) * k);
        dg_split_limb(base, i <= x.length ? x.limbs[i - 1] : dg_bias_limb(base, i - 1), i - 1,
                      digits);
        out = dg_spell(spelling, out, digits + (i * k - high), high - stop);
        high = stop;
    }
    return out;
}

typedef struct {
    const dg_spelling *spelling;
    char *out;
    dg_numeral x;
    size_t high, low, piece;
} unpacking;

static void unpack_piece(void *context, size_t i)
{
    const unpacking *const u = context;
    const size_t low = u->low + i * u->piece, high = dg_min(u->high, low + u->piece);
    unpack(u->spelling, u->out + (u->high - high), u->x, high, low);
}

/* In colon notation, where a piece starts is not known before the last one has been spelt. */
char *dg_unpack(const dg_spelling *spelling, char *out, dg_numeral x, size_t high, size_t low)
{
    const size_t k = spelling->base->radix.digits, piece = PIECE_LIMBS * k, count = high - low;
    if (count <= piece || spelling->base->notation == DG_COLONS)
        return unpack(spelling, out, x, high, low);
    dg_parallel(count / k / CHEAPER, dg_ceil_div(count, piece), unpack_piece,
                &(unpacking){spelling, out, x, high, low, piece});
    return out + count;
}
