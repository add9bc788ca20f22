/* No result depends on the rounding mode of the program that calls. The modes are set through the
 * control register, since <fenv.h> needs libm; threads inherit it from the one that starts them. */
#include "ntt/rounding.h"
#include "support/calls.h"
#include "support/support.h"

#ifdef __x86_64__
enum { MODES = 4, MODE_SHIFT = 13, TRAP_INEXACT = 1 << 12 };
#elif defined __aarch64__
enum { MODES = 4, MODE_SHIFT = 22, TRAP_INEXACT = 0 };
#else
enum { MODES = 1, MODE_SHIFT = 0, TRAP_INEXACT = 0 };
#endif

static uint64_t control; /* under test */

/* Each mode rounds these three sums in a way of its own. */
static uint32_t observed_mode(void)
{
    static volatile double one = 1, little = 0x1p-60, most = 0x1.8p-53;
    const volatile double sums[] = {one + little, -one - little, one + most};
    return (sums[0] > 1) + 2U * (sums[1] < -1) + 4U * (sums[2] > 1);
}

static void check_and_reset_control(void)
{
    CHECK((dg_float_control() & ~(uint64_t)DG_FLOAT_FLAGS) == control);
    dg_set_float_control(DG_FLOAT_DEFAULT);
}

static void products(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const size_t length = one_in(2) ? 4 + below(200) : 2100 + below(3000);
    const dg_nat a = one_in(3) ? maximal_nat(w, radix, length) : random_nat(w, radix, length);
    const dg_nat b = random_nat(w, radix, length);
    dg_set_threads(1 + (uint32_t)below(3));
    dg_set_float_control(control);
    const dg_nat product = dg_nat_mul(w, a, b);
    check_and_reset_control();
    CHECK(is_product(w, product, a, b));
}

static void all_calls(dg_work *w)
{
    const dg_base *const base = random_base(w);
    for (size_t i = 0; i < CALLS; i++) {
        const call *const c = &ALL_CALLS[i];
        const arguments usual = random_arguments(w, c, base, (1 + below(12)) * base->radix.digits);
        const arguments other = with_new_results(usual);
        dg_set_float_control(control);
        const dg_status status = c->run(&other);
        check_and_reset_control();
        CHECK(c->run(&usual) == status && results_are_equal(c, &usual, &other));
        free_nums(usual.r);
        free_nums(other.r);
        free_nums(usual.x);
    }
}

static void words(dg_work *w)
{
    (void)w;
    const uint64_t root = 1 + random_digit((uint64_t)2 << below(63));
    const uint32_t bits = (uint32_t)below(64);
    dg_set_float_control(control);
    CHECK(dg_wide_sqrt((dg_wide)root * root) == root);
    CHECK(dg_wide_sqrt((dg_wide)root * root - 1) == root - 1);
    const double error = dg_log2(3 * (double)((uint64_t)1 << bits)) - bits - 1.584962500721156;
    CHECK(error > -0x1p-40 && error < 0x1p-40);
    check_and_reset_control();
}

/* The last mode comes first, so that it is the one in which the transform's tables are filled. */
int main(void)
{
    uint32_t seen = 0;
    use_preset(LOWEST);
    dg_tuning.parallel = 256;
    for (uint64_t mode = MODES; mode-- > 0;) {
        control = DG_FLOAT_DEFAULT | mode << MODE_SHIFT;
        dg_set_float_control(control);
        seen |= 1U << observed_mode();
        check_and_reset_control();
        FOR_EACH_KERNEL(level)
        {
            RUN(products, 5);
            dg_set_threads(1);
            RUN(all_calls, 2);
        }
        RUN(words, 2000);
    }
    CHECK(__builtin_popcount(seen) == MODES);
    control ^= TRAP_INEXACT;
    RUN(products, 5);
    return 0;
}
