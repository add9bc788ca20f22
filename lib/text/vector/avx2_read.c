/* From long runs of digits to limbs. */
#include "text/vector/avx2.h"
#include "text/vector/runs.h"

#ifdef __x86_64__
#include <pthread.h>

static uint64_t shuffles[256];

static void fill_shuffles(void)
{
    for (uint32_t set = 1; set < DG_COUNT(shuffles); set++)
        shuffles[set] = shuffles[set & (set - 1)] << 8 | (uint64_t)__builtin_ctz(set);
}

const uint64_t *dg_avx2_shuffles(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, fill_shuffles);
    return shuffles;
}

DG_AVX2 const char *dg_avx2_skip_digits(const dg_base *base, const char *p, const char *end)
{
    const reading r = reading_of(base);
    for (; end - p >= WINDOW; p += WINDOW) {
        const uint32_t others = non_digits(worth(load(p)), &r);
        if (others)
            return p + __builtin_ctz(others);
    }
    return p;
}

/* Windows follow each other at a fixed step, so that none waits for the one before. Each starts two
 * bytes early and ends two bytes late, to see the whole of the digits that end within the step. */
DG_AVX2 size_t dg_avx2_gather(const dg_base *base, char colon, const char **p, const char *end,
                              uint8_t *digits)
{
    enum { STEP = WINDOW - 4, OWN = ((1 << STEP) - 1) << 2 };
    const reading r = reading_of(base);
    const uint64_t *const table = dg_avx2_shuffles();
    size_t count = 0;
    for (const char *at = *p - 2; end - at >= WINDOW; at += STEP) {
        const vec text = load(at);
        const colon_window w = colon_window_of(figures(text), figures(load(at - 1)), &r);
        const uint32_t colons = bytes_equal(text, colon), last = w.digits & colons >> 1 & OWN;
        if (w.bad || ~(w.digits | colons) || (colons & colons >> 1))
            break;
        squeeze(digits + count, w.values, last, table);
        count += (size_t)__builtin_popcount(last);
        *p = at + dg_bit_length(last) + 1;
    }
    return count;
}

DG_AVX2 static size_t pack_bits(const dg_base *base, dg_limb *limbs, const char *text, size_t count)
{
    const uint64_t kept = base->radix.limb.value - 1, bias = binary_bias(base);
    size_t i = 0;
    for (; count >= 2 * WINDOW; count -= DG_LIMB_BITS, i++) {
        const uint64_t high = join_bits(load(text + count - 2 * WINDOW));
        limbs[i] = ((high << WINDOW | join_bits(load(text + count - WINDOW))) ^ bias) & kept;
    }
    return i;
}

/* The value of 16 hex digits. */
DG_AVX2 DG_INLINE uint64_t join_nibbles(const char *text)
{
    const vec digits = worth(_mm256_castsi128_si256(_mm_loadu_si128((const void *)text)));
    const __m128i bytes =
        _mm_maddubs_epi16(_mm256_castsi256_si128(digits), _mm_set1_epi16(1 << 8 | 16));
    return __builtin_bswap64((uint64_t)_mm_cvtsi128_si64(_mm_packus_epi16(bytes, bytes)));
}

DG_AVX2 static size_t pack_hex(dg_limb *limbs, const char *text, size_t count)
{
    size_t i = 0;
    for (; count >= 16; count -= DG_LIMB_BITS / 4)
        limbs[i++] = join_nibbles(text + count - 16) % DG_BINARY_RADIX;
    limbs[i] = join_nibbles(text) >> 4 * (16 - count);
    return i + 1;
}

DG_AVX2 DG_INLINE dg_limb join_limb(vec digits, const reading *r)
{
    uint64_t e[4];
    _mm256_storeu_si256((void *)e, join_eights(digits, r));
    return (e[0] * r->by8 + e[1]) * (r->by8 * r->by8) + e[2] * r->by8 + e[3];
}

/* The first `count` bytes, moved to the end, with zeros in front. */
DG_AVX2 DG_INLINE vec flush_right(vec v, size_t count)
{
    const vec own = _mm256_setr_epi64x(0x0706050403020100, 0x0F0E0D0C0B0A0908, 0x1716151413121110,
                                       0x1F1E1D1C1B1A1918);
    const vec from = _mm256_sub_epi8(own, _mm256_set1_epi8((char)(WINDOW - count)));
    return _mm256_blendv_epi8(_mm256_shuffle_epi8(_mm256_permute2x128_si256(v, v, 0x00), from),
                              _mm256_shuffle_epi8(_mm256_permute2x128_si256(v, v, 0x11), from),
                              _mm256_slli_epi16(from, 3));
}

/* The highest limbs have no window of their own, and share the first. */
DG_AVX2 DG_INLINE size_t pack(const dg_base *base, dg_limb *limbs, const char *text, size_t count,
                              bool are_values)
{
    const size_t k = base->radix.digits;
    const reading r = reading_of(base);
    const vec kept = last_bytes(k), flipped[2] = {flips(base, 0), flips(base, k)};
    const vec top = are_values ? load(text) : worth(load(text));
    for (size_t i = 0;; count -= k, i++) {
        const vec digits = count < WINDOW ? flush_right(top, count)
                           : are_values   ? load(text + count - WINDOW)
                                          : worth(load(text + count - WINDOW));
        limbs[i] = join_limb(_mm256_and_si256(flip(digits, flipped[i % 2]), kept), &r);
        if (count <= k)
            return i + 1;
    }
}

DG_AVX2 size_t dg_avx2_pack(const dg_base *base, dg_limb *limbs, const void *digits, size_t count)
{
    if (base->radix.base == 2)
        return pack_bits(base, limbs, digits, count);
    if (dg_is_standard(base, 16))
        return pack_hex(limbs, digits, count);
    if (base->radix.digits > WINDOW)
        return 0;
    return base->notation == DG_COLONS ? pack(base, limbs, digits, count, true)
                                       : pack(base, limbs, digits, count, false);
}
#endif
