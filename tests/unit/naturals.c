/* Sums, differences, shifts, products and powers of natural numbers. */
#include "support/support.h"

static void sums_and_differences(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const dg_nat a = random_nat(w, radix, below(12)), b = random_nat(w, radix, below(12));
    const dg_nat sum = dg_nat_add(w, a, b), one = dg_nat_one(radix);
    CHECK(is_product_plus(w, sum, a, one, b));
    CHECK(is_same_nat(w, dg_nat_sub(w, sum, b), a));
    CHECK(dg_nat_cmp(sum, a) == (b.length > 0) && dg_nat_cmp(b, sum) == -(a.length > 0));
    CHECK(dg_nat_sub(w, a, a).length == 0);
}

static void carries_run_the_whole_length(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const dg_nat top = maximal_nat(w, radix, 1 + below(100)), one = dg_nat_one(radix);
    const dg_nat power = dg_nat_add(w, one, top);
    CHECK(dg_nat_zero_limbs(power) == top.length && dg_nat_is_one(dg_nat_high(power, top.length)));
    CHECK(is_same_nat(w, dg_nat_sub(w, power, one), top));
}

static void words_go_in_and_out(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const dg_word word = random_word(radix->base, false);
    const dg_wide value = dg_word_magnitude(&word);
    const dg_nat x = dg_nat_from(w, value, radix);
    uint64_t back;
    CHECK(is_sound_nat(x) && slow_mod(x, REFERENCE_PRIME) == value % REFERENCE_PRIME);
    CHECK(dg_nat_fits(x, &back) ? back == value : value > UINT64_MAX);
    CHECK(dg_nat_is_odd(x) == value % 2);
    CHECK(is_product(w, dg_nat_mul_word(w, x, back), x, dg_nat_from(w, back, radix)));
}

static void shifts_move_single_digits(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const dg_nat x = random_nat(w, radix, 1 + below(6));
    const size_t places = below(4 * (size_t)radix->digits);
    const dg_nat power = dg_nat_pow(w, dg_nat_from(w, radix->base, radix), places);
    const dg_nat up = dg_nat_shift_up(w, x, places);
    CHECK(dg_nat_digits(power) == places + 1 && dg_nat_trailing_zeros(power) == places);
    CHECK(is_product(w, up, x, power));
    CHECK(dg_nat_digits(up) == dg_nat_digits(x) + places);
    CHECK(dg_nat_trailing_zeros(up) == dg_nat_trailing_zeros(x) + places);
    dg_nat rem;
    const dg_nat down = dg_nat_shift_down(w, x, places, &rem);
    CHECK(is_product_plus(w, x, down, power, rem) && dg_nat_cmp(rem, power) < 0);
}

static void check_product(dg_work *w, dg_nat a, dg_nat b)
{
    CHECK(is_product(w, dg_nat_mul(w, a, b), a, b));
}

static size_t factor_length(void)
{
    const size_t thresholds[] = {2, dg_tuning.karatsuba, dg_tuning.ntt[dg_cpu_level()]};
    return around(PICK(thresholds));
}

static void products(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const dg_nat a = random_nat(w, radix, factor_length());
    const dg_nat b = random_nat(w, radix, one_in(2) ? a.length - below(2) : factor_length());
    check_product(w, a, b);
}

/* A factor and its own low limbs start at one address, but their product is no square. */
static void squares(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const size_t length = factor_length();
    const dg_nat x = one_in(4) ? maximal_nat(w, radix, length) : random_nat(w, radix, length);
    check_product(w, x, x);
    check_product(w, x, dg_nat_low(x, length - 1));
}

/* The long factor is cut into slices, and the last slice may be nearly empty or nearly full. */
static void unbalanced_products(dg_work *w)
{
    enum { LONGEST = 12000 };
    const dg_radix *const radix = random_radix(w);
    const dg_nat b = random_nat(w, radix, factor_length());
    const size_t slices = 2 + below(dg_min(32, LONGEST / b.length));
    check_product(w, random_nat(w, radix, slices * b.length + below(3) - 1), b);
}

static void powers(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const dg_nat x = random_nat(w, radix, below(4));
    const uint64_t n = below(one_in(4) ? 200 : 6);
    const dg_nat power = dg_nat_pow(w, x, n);
    const uint64_t p = REFERENCE_PRIME;
    CHECK(is_sound_nat(power) && slow_mod(power, p) == slow_powmod(slow_mod(x, p), n, p));
}

/* A large block that was released serves a later one of its size, and can be kept as any other. */
static void large_blocks_are_reused(dg_work *w)
{
    enum { MIB = 1 << 20 };
    const dg_mark start = w->top;
    CHECK(dg_take(w, MIB, 1)); /* keeps the computation under way */
    const dg_mark mark = w->top;
    char *const larger = dg_take(w, 7 * MIB, 1), *const smaller = dg_take(w, 3 * MIB, 1);
    CHECK(larger && smaller);
    dg_release(w, mark);
    CHECK(dg_take(w, 2 * MIB, 1) == smaller && dg_take(w, 6 * MIB, 1) == larger);
    DG_KEEP(w, mark, larger + MIB);
    CHECK(dg_take(w, 3 * MIB, 1) == smaller && !w->spares);
    dg_release(w, start);
    CHECK(!w->spares);
}

int main(void)
{
    RUN_EVERYWHERE(sums_and_differences, 200);
    RUN_EVERYWHERE(carries_run_the_whole_length, 30);
    RUN(words_go_in_and_out, 5000);
    RUN_EVERYWHERE(shifts_move_single_digits, 100);
    RUN_EVERYWHERE(products, 200);
    RUN_EVERYWHERE(squares, 80);
    RUN_EVERYWHERE(unbalanced_products, 40);
    RUN_EVERYWHERE(powers, 50);
    RUN(large_blocks_are_reused, 1);
    return 0;
}
