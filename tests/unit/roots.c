/* Exact roots, the bounds on others, and exponents too large for any exact check. rounding.c holds
 * rounded powers to each mode. */
#include "nat/root.h"
#include "num/root.h"
#include "support/support.h"
#include "support/text.h"

static dg_nat slow_power(dg_work *w, dg_nat x, uint64_t n)
{
    dg_nat power = x;
    while (--n) {
        const dg_nat next = dg_nat_mul(w, power, x);
        CHECK(is_product(w, next, power, x));
        power = next;
    }
    return power;
}

static void powers_have_roots_and_neighbours_none(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const dg_nat one = dg_nat_one(radix);
    const bool steep = one_in(8);
    const uint64_t degree = 2 + below(steep ? 70 : 6);
    const dg_nat r = dg_nat_add(w, random_nat(w, radix, 1 + below(steep ? 1 : 20)), one);
    const dg_nat x = slow_power(w, r, degree);
    dg_nat root;
    note("degree %d", (int)degree);
    CHECK(dg_nat_exact_root(w, x, degree, &root) && is_same_nat(w, root, r));
    CHECK(!dg_nat_exact_root(w, dg_nat_add(w, x, one), degree, &root));
    CHECK(!dg_nat_exact_root(w, dg_nat_sub(w, x, one), degree, &root));
}

static void roots_of_two_words_round_down(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const uint32_t degree = 3 + (uint32_t)below(one_in(4) ? 126 : 4);
    const uint64_t near = random_digit((uint64_t)1 << (128 / degree));
    dg_wide x = 1;
    for (uint32_t i = 0; i < degree; i++)
        x *= near;
    x = one_in(3) ? ~x >> below(128) : x - below(3) + 1;
    bool exact;
    const uint64_t root = dg_wide_root(x, degree, &exact);
    const dg_nat whole = dg_nat_from(w, x, radix);
    const int order = dg_nat_cmp(dg_nat_pow(w, dg_nat_from(w, root, radix), degree), whole);
    CHECK(exact ? order == 0 : order < 0);
    CHECK(dg_nat_cmp(dg_nat_pow(w, dg_nat_from(w, root + 1, radix), degree), whole) > 0);
}

/* Orders bottom z^degree against top, exactly. */
static int side(dg_work *w, const dg_radical *r, dg_float z)
{
    const dg_float power = {dg_nat_mul(w, slow_power(w, z.mantissa, r->degree), r->bottom.mantissa),
                            z.exponent * r->degree + r->bottom.exponent};
    const dg_signed_wide unit = power.exponent < r->top.exponent ? power.exponent : r->top.exponent;
    return dg_nat_cmp(dg_float_units(w, power, unit), dg_float_units(w, r->top, unit));
}

static dg_float random_float(dg_work *w, const dg_radix *radix)
{
    const dg_nat mantissa = random_nat(w, radix, 1 + below(one_in(2) ? 2 : 40));
    return (dg_float){mantissa, (dg_signed_wide)below(2000) - 1000};
}

static void bounds_are_close_and_hold_the_root(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const size_t limbs = 2 + below(30);
    dg_radical r = {.degree = 2 + below(6)};
    r.top = random_float(w, radix);
    r.bottom = random_float(w, radix);
    dg_float low, high;
    dg_root_bounds(w, &r, limbs, &low, &high);
    CHECK(side(w, &r, low) < 0 && side(w, &r, high) > 0 && low.exponent == high.exponent);
    const dg_nat width = dg_nat_sub(w, high.mantissa, low.mantissa);
    CHECK(dg_nat_cmp(width, dg_nat_mul_word(w, dg_nat_high(high.mantissa, limbs), 11)) < 0);
}

static void rational_powers_are_exact(dg_work *w)
{
    const dg_base *const base = random_base(w);
    const dg_radix *const radix = &base->radix;
    const dg_value q = dg_value_from(w, 1 + below(7), radix);
    dg_value root = random_rational(w, base, random_digit_count(base));
    root.negative = root.negative && dg_nat_is_odd(q.top);
    const dg_value p = dg_value_from(w, (int64_t)below(9) - (root.top.length ? 4 : 0), radix);
    const dg_value x = dg_value_pow(w, root, q, random_radix(w), SIZE_MAX);
    note_value("x", x);
    CHECK(is_same_value(w, dg_value_pow_ratio(w, x, dg_value_div(w, p, q), NULL, radix, SIZE_MAX),
                        dg_value_pow(w, root, p, radix, SIZE_MAX)));
}

typedef struct {
    const char *x, *n;
    size_t places; /* 0 asks for the exact result */
    const char *result;
    dg_status status;
} example;

/* The long results are exp(n ln x), from Python's decimal module. */
static const example EXAMPLES[] = {
    {"2", "1/99999999999999", 30, .result = "1.000000000000006931471805599546"},
    {"1.05", "2.718281828", 40, .result = "1.1418222106225243472467956705518224977781"},
    {"1e-200000000", "1/300000001", 40, .result = "0.2154434701055815271209373252078755971337"},
    {"1.000000000000000001", "1000000000000000000.5", 40,
     .result = "2.7182818284590452353602874713526624979838"},
    {"7", "-0.3333333333333333", 50,
     .result = "0.52275795857471025065629675682543843135760494771141"},
    {"0.5", "18446744073709551613/18446744073709551614", 45,
     .result = "0.500000000000000000018787791975382372758714784"},
    {"0.5", "1000000000000/3", 5, .result = "0"},
    {"8e-199999998", "1/3", 0, .result = "2e-66666666"},
    {"0", "1e-30", 0, .result = "0"},
    {"3/3", "-1e-30", 5, .result = "1"},
    {"-1", "1/999999999999999999999999", 0, .result = "-1"},
    {"-1", "2000000000000000000000000/3", 5, .result = "1"},
    {"0", "-1/3", 0, .status = DG_ZERO_DIVISOR},
    {"-1", "1e-30", 0, .status = DG_NEGATIVE_ROOT},
    {"-4", "1/2", 5, .status = DG_NEGATIVE_ROOT},
    {"2", "1/3", 0, .status = DG_IRRATIONAL},
    {"8/3", "1/3", 0, .status = DG_IRRATIONAL},
    {"0.8", "1/3", 0, .status = DG_IRRATIONAL},
    {"2", "1e-30", 0, .status = DG_IRRATIONAL},
    {"2", "1e-30", 5, .status = DG_TOO_LARGE},
    {"8", "1000000000000/3", 0, .status = DG_TOO_LARGE},
    {"2", "1000000000000/3", 5, .status = DG_TOO_LARGE},
    {"2", "1/99999999999999", 10000000, .status = DG_TOO_LARGE},
    {"2", "1/2", SIZE_MAX, .status = DG_TOO_LARGE},
};

static dg_value number(dg_work *w, const dg_base *base, const char *text)
{
    const dg_syntax syntax = dg_syntax_of(base);
    dg_value x;
    CHECK(read_text(w, &syntax, span_of(text), &x) == DG_OK);
    return x;
}

static void examples(dg_work *w)
{
    const dg_base *const base = base_named(w, "10");
    const dg_mark mark = w->top;
    for (const example *e = EXAMPLES; e < EXAMPLES + DG_COUNT(EXAMPLES); e++) {
        begin_case(e->n, (uint64_t)(e - EXAMPLES));
        const dg_grid grid = dg_base_grid(base, e->places, DG_NEAREST);
        const dg_value y =
            dg_value_pow_ratio(w, number(w, base, e->x), number(w, base, e->n),
                               e->places ? &grid : NULL, &base->radix, base->max_digits);
        CHECK(w->status == e->status);
        CHECK(!e->result || is_same_value(w, y, number(w, base, e->result)));
        dg_work_retry(w, mark);
    }
}

int main(void)
{
    RUN(examples, 1);
    RUN(roots_of_two_words_round_down, 10000);
    RUN_EVERYWHERE(powers_have_roots_and_neighbours_none, 40);
    RUN_EVERYWHERE(bounds_are_close_and_hold_the_root, 40);
    RUN_EVERYWHERE(rational_powers_are_exact, 100);
    return 0;
}
