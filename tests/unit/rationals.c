/* Exact arithmetic on values of every form, in one radix or two. Modulo a large prime a fraction is
 * just a residue, which gives each result an independent check. */
#include "num/held.h"
#include "support/support.h"

/* By Fermat's theorem, x^(P-1-n) is the inverse of x^n. */
static const uint64_t P = REFERENCE_PRIME;

typedef dg_value generator(dg_work *w, const dg_base *base, size_t digits);

static dg_value operand(dg_work *w, generator *draw, const dg_base *base)
{
    if (one_in(4))
        base = random_base(w);
    const dg_value x = draw(w, base, random_digit_count(base));
    note_value("operand", x);
    return x;
}

static bool has_image(dg_value x, dg_wide image)
{
    return is_sound_value(x) && image_of(x) == image % P;
}

static void the_four_operations(dg_work *w)
{
    const dg_base *const base = random_base(w);
    const dg_value a = operand(w, random_rational, base), b = operand(w, random_rational, base);
    const dg_wide x = image_of(a), y = image_of(b);
    CHECK(has_image(dg_value_neg(a), P - x));
    CHECK(has_image(dg_value_add(w, a, b), x + y));
    CHECK(has_image(dg_value_sub(w, a, b), x + P - y));
    CHECK(has_image(dg_value_mul(w, a, b), x * y));
    CHECK(!y || has_image(dg_value_div(w, a, b), x * slow_powmod((uint64_t)y, P - 2, P)));
}

static void order_follows_addition(dg_work *w)
{
    const dg_base *const base = random_base(w);
    const dg_value a = operand(w, random_rational, base), step = operand(w, random_rational, base);
    const dg_value b = dg_value_add(w, step, a);
    const int sign = step.negative ? -1 : !dg_value_is_zero(step);
    CHECK(dg_value_cmp(w, b, a) == sign && dg_value_cmp(w, a, b) == -sign);
}

/* The step is too small for a logarithm to see, or is 0, and b may have any radix. */
static void near_ties_are_ordered(dg_work *w)
{
    const dg_value a = operand(w, random_rational, random_base(w));
    const int sign = (int)below(3) - 1;
    const dg_value step =
        dg_value_shift(w, dg_value_from(w, sign, dg_value_radix(a)), 0, below(200));
    const dg_value sum = dg_value_add(w, a, step);
    const dg_value b = one_in(2) ? sum : dg_value_rebase(w, sum, random_radix(w));
    CHECK(dg_value_cmp(w, b, a) == sign && dg_value_cmp(w, a, b) == -sign);
}

/* No memory could line these up. */
static void distant_values_are_ordered(dg_work *w)
{
    const dg_value a = operand(w, random_rational, random_base(w));
    const dg_value b = operand(w, random_rational, random_base(w));
    const dg_value tiny = dg_value_shift(w, b, 0, (size_t)1 << 44);
    const int sign = a.negative ? -1 : 1;
    CHECK(dg_value_is_zero(a) || dg_value_cmp(w, a, tiny) == sign);
    CHECK(dg_value_is_zero(a) || dg_value_cmp(w, tiny, a) == -sign);
    CHECK(dg_value_cmp(w, tiny, tiny) == 0);
}

static void forms_keep_the_value(dg_work *w)
{
    const dg_value x = operand(w, random_rational, random_base(w));
    const dg_value lowest = dg_value_reduce(w, x);
    CHECK(has_image(lowest, image_of(x)) && !lowest.places);
    CHECK(dg_nat_is_one(dg_nat_gcd(w, lowest.top, dg_value_bottom(lowest))));

    const dg_radix *const to = random_radix(w);
    const dg_value moved = dg_value_rebase(w, x, to);
    CHECK(has_image(moved, image_of(x)) && dg_value_radix(moved)->base == to->base);

    const uint64_t b = dg_value_radix(x)->base, up = below(70), down = below(70);
    const dg_wide scaled = (dg_wide)image_of(x) * slow_powmod(b, up, P) % P;
    CHECK(has_image(dg_value_shift(w, x, up, down), scaled * slow_powmod(b, P - 1 - down, P)));
}

static void powers(dg_work *w)
{
    const dg_base *const base = random_base(w);
    const dg_value x = operand(w, random_rational, base);
    const uint64_t n = below(10);
    const bool inverse = !dg_value_is_zero(x) && one_in(3);
    const dg_value count = dg_value_from(w, n, &base->radix);
    const dg_value power =
        dg_value_pow(w, x, inverse ? dg_value_neg(count) : count, &base->radix, base->max_digits);
    CHECK(has_image(power, slow_powmod(image_of(x), inverse ? P - 1 - n : n, P)));
}

static dg_value magnitude(dg_value x)
{
    return x.negative ? dg_value_neg(x) : x;
}

/* Euclid's cofactor of one number is 1 at most, or else half of the other over the gcd. */
static bool is_least_cofactor(dg_work *w, dg_value s, dg_value g, dg_value other)
{
    const dg_value twice = dg_value_mul(w, magnitude(s), dg_value_add(w, g, g));
    return dg_nat_is_one(s.top) || dg_value_cmp(w, twice, magnitude(other)) <= 0;
}

static void divisors_and_multiples(dg_work *w)
{
    const dg_base *const base = random_base(w);
    const dg_value a = operand(w, random_integer, base), b = operand(w, random_integer, base);
    dg_value s, t;
    const dg_value g = dg_value_bezout(w, a, b, &s, &t);
    CHECK(!g.negative && is_same_value(w, dg_value_gcd(w, a, b), g));
    CHECK(has_image(dg_value_add(w, dg_value_mul(w, s, a), dg_value_mul(w, t, b)), image_of(g)));
    CHECK(is_least_cofactor(w, s, g, b) && is_least_cofactor(w, t, g, a));
    const dg_value product = magnitude(dg_value_mul(w, a, b));
    CHECK(is_same_value(w, dg_value_mul(w, dg_value_lcm(w, a, b), g), product));
}

static void residues_and_inverses(dg_work *w)
{
    const dg_base *const base = random_base(w);
    const dg_value x = operand(w, random_integer, base), one = dg_value_from(w, 1, &base->radix);
    const dg_value m = dg_value_add(w, magnitude(operand(w, random_integer, base)), one);
    const dg_value r = dg_value_mod(w, x, m);
    CHECK(!r.negative && dg_value_cmp(w, r, m) < 0);
    CHECK(dg_value_is_whole(dg_value_reduce(w, dg_value_div(w, dg_value_sub(w, x, r), m))));
    if (!dg_nat_is_one(dg_value_gcd(w, x, m).top))
        return;
    const dg_value n = operand(w, random_integer, dg_base_decimal());
    const dg_value unit = dg_value_mod(w, one, m), inverse = dg_value_invert(w, x, m);
    CHECK(is_same_value(w, dg_value_mod(w, dg_value_mul(w, x, inverse), m), unit));
    CHECK(is_same_value(w, dg_value_powmod(w, x, dg_value_neg(n), m),
                        dg_value_powmod(w, inverse, n, m)));
}

/* A store is used again where the value fits, and the value may be a view of that very store. */
static void held_values_outlive_their_work(dg_work *w)
{
    dg_held held = {0};
    for (size_t i = 0; i < 4; i++) {
        const dg_mark mark = w->top;
        const dg_base *const base = random_base(w);
        dg_value x = random_rational(w, base, random_digit_count(base));
        if (i && !dg_value_is_zero(held.value) && one_in(2)) /* top and bottom change places */
            x = dg_value_make(w, dg_value_bottom(held.value), held.value.top, 0, false);
        const uint64_t image = image_of(x);
        dg_hold(w, &held, x);
        dg_release(w, mark);
        CHECK(has_image(held.value, image));
    }
    dg_buffer_free(&held.store);
}

int main(void)
{
    RUN_EVERYWHERE(the_four_operations, 300);
    RUN_EVERYWHERE(order_follows_addition, 100);
    RUN(near_ties_are_ordered, 2000);
    RUN(distant_values_are_ordered, 500);
    RUN_EVERYWHERE(forms_keep_the_value, 200);
    RUN_EVERYWHERE(powers, 100);
    RUN_EVERYWHERE(divisors_and_multiples, 200);
    RUN_EVERYWHERE(residues_and_inverses, 100);
    RUN_EVERYWHERE(held_values_outlive_their_work, 50);
    return 0;
}
