/* Quotients and square roots of natural numbers, each checked by its remainder. */
#include "nat/reciprocal.h"
#include "support/support.h"

static size_t operand_length(void)
{
    const size_t thresholds[] = {2, dg_tuning.newton, dg_tuning.newton, dg_tuning.karatsuba};
    return around(PICK(thresholds));
}

/* An estimate that is slightly off shows when the remainder is at an end of its range. */
static dg_nat random_up_to(dg_work *w, dg_nat most)
{
    const dg_nat choices[] = {dg_nat_zero(most.radix), most,
                              random_nat(w, most.radix, dg_max(most.length, 1) - 1)};
    return PICK(choices);
}

static void check_division(dg_work *w, dg_nat a, dg_nat d)
{
    dg_nat rem;
    const dg_nat q = dg_nat_div(w, a, d, &rem);
    CHECK(is_sound_nat(q) && is_sound_nat(rem));
    CHECK(is_product_plus(w, a, q, d, rem) && dg_nat_cmp(rem, d) < 0);
    CHECK(dg_nat_cmp(one_in(2) ? dg_nat_div(w, a, d, NULL) : q, q) == 0);
    CHECK(dg_nat_cmp(one_in(2) ? dg_nat_mod(w, a, d) : rem, rem) == 0);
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

/* For u = (q + 1) v - 1 the top limbs suggest q + 1, and only the lowest show that it is too much.
 * Uniform operands would get there about twice in R steps. */
static void long_division_adds_back(dg_work *w)
{
    enum { MOST = 8 };
    const dg_radix *const radix = random_radix(w);
    const uint64_t limit = radix->limb.value, q = random_digit(limit - 1);
    const size_t n = 3 + below(MOST - 2);
    dg_limb u[MOST + 1], v[MOST];
    dg_nat_store(v, n, random_nat(w, radix, n));
    v[0] = dg_max(v[0], 1);
    v[n - 1] = limit - 1 - random_digit(limit / 2);
    const dg_nat divisor = dg_nat_of(v, n, radix), one = dg_nat_one(radix);
    const dg_nat dividend = dg_nat_sub(w, dg_nat_mul_word(w, divisor, q + 1), one);
    dg_nat_store(u, n + 1, dividend);
    bool added_back = false;
    CHECK(dg_long_div_step(u, v, n, dg_divisor_of(v[n - 1]), radix, &added_back) == q);
    CHECK(added_back);
    CHECK(is_same_nat(w, dg_nat_of(u, n + 1, radix), dg_nat_sub(w, divisor, one)));
    check_division(w, dividend, divisor);

    dg_nat_store(u, n + 1, dg_nat_add(w, dividend, one));
    CHECK(dg_long_div_step(u, v, n, dg_divisor_of(v[n - 1]), radix, &added_back) == q + 1);
    CHECK(!added_back);
}

/* x < (root + 1)^2 is rem <= 2 root. */
static void check_root(dg_work *w, dg_nat x)
{
    dg_nat rem;
    const dg_nat root = dg_nat_sqrt(w, x, &rem);
    CHECK(is_sound_nat(root) && is_sound_nat(rem));
    CHECK(is_product_plus(w, x, root, root, rem));
    CHECK(dg_nat_cmp(rem, dg_nat_add(w, root, root)) <= 0);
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
    const dg_nat d = random_nat(w, radix, 4 * dg_tuning.ntt[dg_cpu_level()] + below(100));
    const dg_nat a = random_nat(w, radix, 2 * d.length);
    check_division(w, a, d);
    check_root(w, a);
}

int main(void)
{
    RUN_EVERYWHERE(extreme_dividends, 200);
    RUN_EVERYWHERE(extreme_quotients_and_remainders, 200);
    RUN(remainders_by_a_word, 3000);
    RUN(long_division_adds_back, 1000);
    RUN_EVERYWHERE(roots, 150);
    RUN(roots_of_words, 5000);
    RUN_EVERYWHERE(long_operands, 2);
    return 0;
}
