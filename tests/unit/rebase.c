/* A natural number keeps its value in another radix. */
#include "support/support.h"

static void check_rebase(dg_work *w, dg_nat x, const dg_radix *to)
{
    const dg_nat y = dg_nat_rebase(w, x, to);
    CHECK(y.radix->base == to->base && is_same_nat(w, y, x));
    CHECK(dg_nat_cmp(dg_nat_rebase(w, y, x.radix), x) == 0);
}

/* The way back gives a result with extreme digits, as the way there has such an operand. */
static void any_two_bases(dg_work *w)
{
    const dg_radix *const from = random_radix(w), *const to = random_radix(w);
    const size_t lengths[] = {below(4), around(dg_tuning.rebase), below(20 * dg_tuning.rebase)};
    const size_t length = PICK(lengths);
    check_rebase(w, one_in(8) ? maximal_nat(w, from, length) : random_nat(w, from, length), to);
}

static void trees_that_reach_the_transform(dg_work *w)
{
    const dg_radix *const from = random_radix(w), *const to = random_radix(w);
    check_rebase(w, random_nat(w, from, 3 * dg_tuning.ntt[dg_cpu_level()] + below(100)), to);
}

static dg_radix random_power_of(uint64_t root)
{
    uint64_t base = root;
    for (uint64_t left = below(one_in(2) ? 4 : 32); left && base * root <= (uint64_t)1 << 32;
         left--)
        base *= root;
    return dg_radix_of(base);
}

static void powers_of_one_root(dg_work *w)
{
    static const uint64_t roots[] = {2, 2, 3, 6, 7, 10, 10, 60, 65536};
    const uint64_t root = PICK(roots);
    const dg_radix from = random_power_of(root), to = random_power_of(root);
    note("from base %zu to %zu", (size_t)from.base, (size_t)to.base);
    CHECK(dg_common_root(from.base, to.base) >= root);
    check_rebase(w, random_nat(w, &from, around(dg_tuning.rebase)), &to);
}

static void check_common_roots(void)
{
    CHECK(dg_common_root(16, 64) == 4 && dg_common_root(1000, 10) == 10);
    CHECK(dg_common_root(7, 7) == 7 && dg_common_root(4294967296, 8) == 2);
    CHECK(!dg_common_root(10, 20) && !dg_common_root(12, 18) && !dg_common_root(2, 3));
}

int main(void)
{
    check_common_roots();
    RUN_EVERYWHERE(any_two_bases, 200);
    RUN_EVERYWHERE(trees_that_reach_the_transform, 3);
    RUN_EVERYWHERE(powers_of_one_root, 100);
    return 0;
}
