/* Bytes and bitwise operations, against arithmetic on single bytes. */
#include "nat/binary.h"
#include "num/bitwise.h"
#include "support/support.h"

#include <string.h>

/* x in two's complement of `count` bytes, lowest first, by Horner's rule on its limbs. */
static uint8_t *slow_bytes(dg_work *w, dg_value x, size_t count)
{
    uint8_t *const bytes = dg_take(w, count, 1);
    CHECK(bytes);
    memset(bytes, 0, count);
    for (size_t i = x.top.length; i-- > 0;) {
        dg_wide carry = x.top.limbs[i];
        for (size_t k = 0; k < count; k++, carry >>= 8) {
            carry += (dg_wide)bytes[k] * x.top.radix->limb.value;
            bytes[k] = (uint8_t)carry;
        }
    }
    for (size_t k = 0, carry = 1; x.negative && k < count; k++, carry >>= 8) {
        carry += bytes[k] ^ 0xffU;
        bytes[k] = (uint8_t)carry;
    }
    return bytes;
}

static dg_value operand(dg_work *w)
{
    const dg_radix *const radix = one_in(3) ? &dg_binary : random_radix(w);
    const dg_nat magnitude = random_nat(w, radix, below(one_in(8) ? 40 : 4));
    const dg_value x = dg_value_of(magnitude, one_in(2));
    note_value("operand", x);
    return x;
}

static void bytes_keep_the_value(dg_work *w)
{
    const dg_nat x = operand(w).top;
    size_t count;
    const uint8_t *const bytes = dg_nat_to_bytes(w, x, &count);
    const uint8_t *const expected = slow_bytes(w, dg_value_of(x, false), 8 * x.length + count);
    CHECK(bytes && (!count || bytes[0]));
    for (size_t i = 0; i < 8 * x.length; i++)
        CHECK(expected[i] == (i < count ? bytes[count - 1 - i] : 0));

    const size_t zeros = below(20);
    uint8_t *const padded = dg_take(w, zeros + count, 1);
    CHECK(padded);
    memset(padded, 0, zeros);
    memcpy(padded + zeros, bytes, count);
    CHECK(is_same_nat(w, dg_nat_from_bytes(w, padded, zeros + count, random_radix(w)), x));
}

static void operations_go_byte_by_byte(dg_work *w)
{
    const dg_value a = operand(w), b = operand(w);
    const dg_value results[] = {dg_value_and(w, a, b), dg_value_or(w, a, b), dg_value_xor(w, a, b)};
    const size_t count = 8 * (a.top.length + b.top.length + 2);
    const uint8_t *const x = slow_bytes(w, a, count), *const y = slow_bytes(w, b, count);
    for (size_t i = 0; i < DG_COUNT(results); i++) {
        CHECK(is_sound_value(results[i]) && dg_value_radix(results[i]) == dg_value_radix(a));
        const uint8_t *const r = slow_bytes(w, results[i], count);
        for (size_t k = 0; k < count; k++) {
            const int expected[] = {x[k] & y[k], x[k] | y[k], x[k] ^ y[k]};
            CHECK(r[k] == expected[i]);
        }
    }
}

int main(void)
{
    const dg_radix two = dg_radix_of(2);
    CHECK(two.limb.value == dg_binary.limb.value && two.limb.inverse == dg_binary.limb.inverse);
    CHECK(two.limb.shift == dg_binary.limb.shift && two.digits == dg_binary.digits);
    RUN_EVERYWHERE(bytes_keep_the_value, 200);
    RUN_EVERYWHERE(operations_go_byte_by_byte, 200);
    return 0;
}
