/* From limbs to long runs of digits. */
#include "text/vector/avx2_spell.h"
#include "text/vector/runs.h"

#ifdef __x86_64__

/* The last windows would reach in front of `out`, and go by way of a copy. */
DG_AVX2 DG_INLINE void unpack_in(const dg_base *base, char *out, const dg_limb *limbs, size_t low,
                                 size_t count, uint32_t size)
{
    const size_t k = base->radix.digits, reach = size == 2 ? 2 * WINDOW : WINDOW;
    const vec glyphs = glyphs_of(base), flipped[2] = {flips(base, 0), flips(base, k)};
    const uint64_t bias = binary_bias(base);
    char head[4 * WINDOW];
    size_t head_length = 0;
    for (size_t i = low; count; i++, count -= dg_min(count, k)) {
        char *const end = count < reach ? head + reach + count : out + count;
        head_length = count < reach && !head_length ? count : head_length;
        if (size == 2) {
            put_bits(end, (uint32_t)(limbs[i] ^ bias));
            put_bits(end - WINDOW, (uint32_t)((limbs[i] ^ bias) >> WINDOW));
        } else {
            const vec digits = size == 16 ? hex_digits(limbs[i]) : decimal_digits(limbs[i]);
            _mm256_storeu_si256((void *)(end - WINDOW),
                                _mm256_shuffle_epi8(glyphs, flip(digits, flipped[i % 2])));
        }
    }
    memcpy(out, head + reach, head_length);
}

DG_AVX2 void dg_avx2_unpack(const dg_base *base, char *out, const dg_limb *limbs, size_t low,
                            size_t count)
{
    if (base->radix.base == 2)
        unpack_in(base, out, limbs, low, count, 2);
    else if (base->radix.base == 16)
        unpack_in(base, out, limbs, low, count, 16);
    else
        unpack_in(base, out, limbs, low, count, 10);
}
#endif
