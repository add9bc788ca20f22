/* Quotients and square roots of natural numbers, each checked by its remainder. */
#include "nat/div.h"
#include "nat/longdiv.h"
#include "support/support.h"

static size_t operand_length(void)
{
    const size_t blocks = dg_min(2 * dg_tuning.blocks[dg_cpu_level()], 60);
    const size_t lengths[] = {2, blocks, blocks, dg_tuning.karatsuba};
    return one_in(4) ? 1 + below(5 * blocks) : around(PICK(lengths));
}

/* An estimate that is slightly off shows when the remainder is next to an end of its range, or to
 * the middle. */
static dg_nat random_up_to(dg_work *w, dg_nat most)
{
    const dg_nat zero = dg_nat_zero(most.radix), one = most.length ? dg_nat_one(most.radix) : zero;
    const dg_nat half = dg_nat_div(w, most, dg_nat_from(w, 2, most.radix), NULL);
    const dg_nat any = random_nat(w, most.radix, dg_max(most.length, 1) - 1);
    const dg_nat choices[] = {
        zero, one, most, half, dg_nat_add(w, half, one), any, dg_nat_sub(w, most, any)};
    return PICK(choices);
}

static uint64_t random_parts(void)
{
    const uint64_t parts[] = {1, 2, 2, 3, 11, 4097, ((uint64_t)1 << 32) + 1};
    return PICK(parts);
}

/* The largest multiple of 1 / parts below a stand-in, which must not be one itself. */
static uint64_t parts_below(dg_floor x, uint64_t parts)
{
    CHECK(x.fraction < DG_FRACTIONS && x.fraction * parts % DG_FRACTIONS);
    return x.fraction * parts / DG_FRACTIONS;
}

static void check_stand_in(dg_work *w, dg_nat a, dg_nat d, dg_nat q, dg_nat rem)
{
    const uint64_t parts = random_parts();
    const dg_floor x = dg_nat_quotient(w, a, d, parts);
    CHECK(dg_nat_cmp(x.whole, q) == 0);
    if (!x.fraction) {
        CHECK(dg_nat_cmp(x.rem, rem) == 0);
        return;
    }
    const dg_nat scaled = dg_nat_mul_word(w, rem, parts);
    CHECK(dg_nat_cmp(dg_nat_mul_word(w, d, parts_below(x, parts)), scaled) < 0);
    CHECK(dg_nat_cmp(dg_nat_mul_word(w, d, parts_below(x, parts) + 1), scaled) > 0);
}

/* The estimate keeps its promise: a / d is within the error of below + excess. */
static void check_estimate(dg_work *w, dg_nat a, dg_nat d, dg_estimate e)
{
    const dg_nat product = dg_nat_mul(w, e.below, d);
    CHECK(is_sound_nat(e.below) && dg_nat_cmp(product, a) <= 0);
    const dg_nat over = dg_nat_mul_word(w, dg_nat_sub(w, a, product), DG_FRACTIONS);
    CHECK(e.excess + DG_ESTIMATE_ERROR <= 3 * DG_FRACTIONS);
    CHECK(dg_nat_cmp(over, dg_nat_mul_word(w, d, e.excess + DG_ESTIMATE_ERROR)) < 0);
    CHECK(e.excess < DG_ESTIMATE_ERROR ||
          dg_nat_cmp(over, dg_nat_mul_word(w, d, e.excess - DG_ESTIMATE_ERROR)) > 0);
}

static void check_estimates(dg_work *w, dg_nat a, dg_nat d)
{
    if (d.length >= 2 && a.length >= d.length)
        check_estimate(w, a, d, dg_long_quotient(w, a, d));
    if (d.length >= 12 && a.length >= 2 * d.length - 4) {
        dg_division s;
        const dg_blocks by = dg_blocks_of(w, d, a.length - d.length, 1);
        check_estimate(w, a, d, dg_blocks_quotient(w, &s, &by, a));
    }
}

static void check_division(dg_work *w, dg_nat a, dg_nat d)
{
    dg_nat rem;
    const dg_nat q = dg_nat_div(w, a, d, &rem);
    CHECK(is_sound_nat(q) && is_sound_nat(rem));
    CHECK(is_product_plus(w, a, q, d, rem) && dg_nat_cmp(rem, d) < 0);
    check_stand_in(w, a, d, q, rem);
    if (one_in(2)) {
        check_estimates(w, a, d);
    } else {
        const dg_modulus m = dg_modulus_of(w, d);
        CHECK(dg_nat_cmp(dg_modulus_reduce(w, &m, a), rem) == 0);
    }
}

static void extreme_dividends(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const dg_nat d = random_nat(w, radix, operand_length());
    check_division(w, random_nat(w, radix, d.length + operand_length() - 2), d);
}

static void extreme_quotients_and_remainders(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const dg_nat d = random_nat(w, radix, operand_length());
    const dg_nat q = random_nat(w, radix, operand_length());
    const dg_nat rem = random_up_to(w, dg_nat_sub(w, d, dg_nat_one(radix)));
    check_division(w, dg_nat_add(w, dg_nat_mul(w, q, d), rem), d);
}

static void remainders_by_a_word(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const dg_nat a = random_nat(w, radix, below(40));
    const uint64_t d = dg_max(2, random_digit((uint64_t)4 << below(61)));
    CHECK(dg_nat_mod_word(a, dg_divisor_of(d)) == slow_mod(a, d));
}

/* The largest columns, in the largest radix and the smallest. */
static void maximal_operands(dg_work *w)
{
    static const char *const bases[] = {"2", "10", "1073741825", "4294967296", "1048577"};
    const dg_radix *const radix = &base_named(w, PICK(bases))->radix;
    const dg_nat d = maximal_nat(w, radix, 2 + below(400));
    const dg_nat q = maximal_nat(w, radix, 1 + below(400));
    const dg_nat a = dg_nat_add(w, dg_nat_mul(w, q, d), random_up_to(w, d));
    check_division(w, a, d);
    check_estimates(w, a, d);
}

/* (whole + count / parts)^2 against x */
static int compare_square(dg_work *w, dg_nat whole, uint64_t count, uint64_t parts, dg_nat x)
{
    const dg_nat root =
        dg_nat_add(w, dg_nat_mul_word(w, whole, parts), dg_nat_from(w, count, x.radix));
    return dg_nat_cmp(dg_nat_mul(w, root, root),
                      dg_nat_mul_word(w, dg_nat_mul_word(w, x, parts), parts));
}

/* x < (root + 1)^2 is rem <= 2 root. */
static void check_root(dg_work *w, dg_nat x)
{
    dg_nat rem;
    const dg_nat root = dg_nat_sqrt(w, x, &rem);
    CHECK(is_sound_nat(root) && is_sound_nat(rem));
    CHECK(is_product_plus(w, x, root, root, rem));
    CHECK(dg_nat_cmp(rem, dg_nat_add(w, root, root)) <= 0);
    const uint64_t parts = random_parts();
    const dg_floor s = dg_nat_square_root(w, x, parts);
    CHECK(dg_nat_cmp(s.whole, root) == 0 && (s.fraction || dg_nat_cmp(s.rem, rem) == 0));
    if (s.fraction) {
        CHECK(compare_square(w, root, parts_below(s, parts), parts, x) < 0);
        CHECK(compare_square(w, root, parts_below(s, parts) + 1, parts, x) > 0);
    }
}

static void roots(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const size_t length = operand_length();
    check_root(w, random_nat(w, radix, 2 * length - below(3)));
    const dg_nat root = random_nat(w, radix, length);
    const dg_nat rem = random_up_to(w, dg_nat_add(w, root, root));
    check_root(w, dg_nat_add(w, dg_nat_mul(w, root, root), rem));
}

static void roots_of_words(dg_work *w)
{
    const dg_word word = random_word(10, false);
    const dg_wide x = dg_word_magnitude(&word), root = dg_wide_sqrt(x);
    CHECK(root * root <= x && x - root * root <= 2 * root);
    CHECK(dg_wide_sqrt(root * root) == root);
    CHECK(!root || dg_wide_sqrt(root * root - 1) == root - 1);
    check_root(w, dg_nat_from(w, x, &dg_base_decimal()->radix));
}

/* Long enough for the products inside to be transforms, whatever the kernel. */
static void long_operands(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const dg_nat d = random_nat(w, radix, 2 * dg_tuning.blocks[dg_cpu_level()] + below(100));
    const dg_nat a = random_nat(w, radix, 2 * d.length);
    check_division(w, a, d);
    check_root(w, a);
}

int main(void)
{
    RUN_EVERYWHERE(extreme_dividends, 100);
    RUN_EVERYWHERE(extreme_quotients_and_remainders, 150);
    RUN(remainders_by_a_word, 3000);
    RUN_EVERYWHERE(maximal_operands, 20);
    RUN_EVERYWHERE(roots, 100);
    RUN(roots_of_words, 5000);
    RUN_EVERYWHERE(long_operands, 2);
    return 0;
}
