/* Arithmetic on words gives what the general path gives, or declines and changes nothing. Operands
 * crowd around the powers of two and of the base, and quotients and roots around their ties. */
#include "num/bitwise.h"
#include "num/root.h"
#include "num/word_power.h"
#include "num/word_round.h"
#include "support/support.h"

typedef dg_value general(dg_work *w, dg_value a, dg_value b);

static dg_value floor_remainder(dg_work *w, dg_value a, dg_value b)
{
    dg_value rem;
    dg_value_divrem(w, a, b, (dg_grid){.radix = dg_value_radix(a), .mode = DG_FLOOR}, &rem);
    return rem;
}

static dg_value lesser(dg_work *w, dg_value a, dg_value b)
{
    return dg_value_cmp(w, a, b) < 0 ? a : b;
}

static dg_value greater(dg_work *w, dg_value a, dg_value b)
{
    return dg_value_cmp(w, a, b) > 0 ? a : b;
}

static dg_value power(dg_work *w, dg_value a, dg_value b)
{
    return dg_value_pow(w, a, b, dg_value_radix(a), DG_MOST_PLACES);
}

static const struct {
    const char *name;
    dg_word_operation *quick;
    general *general;
} OPERATIONS[] = {
    {"pow", dg_word_pow, power},           {"add", dg_word_add, dg_value_add},
    {"sub", dg_word_sub, dg_value_sub},    {"mul", dg_word_mul, dg_value_mul},
    {"gcd", dg_word_gcd, dg_value_gcd},    {"lcm", dg_word_lcm, dg_value_lcm},
    {"mod", dg_word_mod, floor_remainder}, {"min", dg_word_min, lesser},
    {"max", dg_word_max, greater},         {"and", dg_word_and, dg_value_and},
    {"or", dg_word_or, dg_value_or},       {"xor", dg_word_xor, dg_value_xor},
};

/* Also next to 2^63, 2^64 and 2^127, and small. */
static dg_word edge_word(uint64_t base)
{
    static const uint32_t edges[] = {62, 63, 64, 125, 126, 127};
    dg_word x = random_word(base, true);
    if (one_in(4)) {
        const dg_wide edge = (dg_wide)1 << PICK(edges);
        dg_word_set(&x, edge - 1 - below(3) + (edge >> 127 ? 0 : 2), x.units < 0, x.places);
    } else if (one_in(3)) {
        x.units %= 2000;
    }
    return x;
}

/* What the words are there for, and so may not decline. */
static bool is_plain(const dg_word *x)
{
    return x->units && !x->places && dg_word_magnitude(x) <= INT64_MAX;
}

static bool stands_for(dg_work *w, const dg_word *x, const dg_radix *radix, dg_value value)
{
    return !(dg_word_magnitude(x) >> 127) && x->places <= DG_WORD_PLACES &&
           is_same_value(w, dg_word_value(w, x, radix), value);
}

static void operations_agree(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const size_t i = below(DG_COUNT(OPERATIONS));
    const dg_word x = edge_word(radix->base);
    const dg_word y = i || one_in(8) ? edge_word(radix->base) : (dg_word){below(9), 0};
    const dg_value a = dg_word_value(w, &x, radix), b = dg_word_value(w, &y, radix);
    dg_powers powers;
    dg_powers_init(&powers, radix->base);
    note("%s", OPERATIONS[i].name);
    note_value("x", a);
    note_value("y", b);
    dg_word r = x;
    if (OPERATIONS[i].quick(&r, &y, &powers)) {
        CHECK(stands_for(w, &r, radix, OPERATIONS[i].general(w, a, b)));
    } else {
        CHECK(r.units == x.units && r.places == x.places);
        CHECK(!i || !is_plain(&x) || !is_plain(&y));
    }
    int order;
    CHECK(!dg_word_cmp(&order, &x, &y, &powers) || order == dg_value_cmp(w, a, b));
    r = x;
    CHECK(!dg_word_make_whole(&r, &powers) || (!r.places && stands_for(w, &r, radix, a)));
    CHECK(dg_wide_digits(dg_word_magnitude(&x), &powers) ==
          dg_nat_digits(dg_nat_from(w, dg_word_magnitude(&x), radix)));
}

static void sums_agree(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    dg_powers powers;
    dg_powers_init(&powers, radix->base);
    dg_word words[12], sum = edge_word(radix->base);
    dg_value expected = dg_word_value(w, &sum, radix);
    for (size_t i = 0; i < DG_COUNT(words); i++)
        words[i] = edge_word(radix->base);
    const size_t count = dg_word_sum(&sum, words, DG_COUNT(words), &powers);
    for (size_t i = 0; i < count; i++)
        expected = dg_value_add(w, expected, dg_word_value(w, &words[i], radix));
    CHECK(stands_for(w, &sum, radix, expected));
}

static void residues_agree(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    dg_word words[3], results[3];
    dg_value x[3], s, t;
    for (size_t i = 0; i < DG_COUNT(words); i++) {
        words[i] = edge_word(radix->base);
        words[i].places *= one_in(8);
        x[i] = dg_word_value(w, &words[i], radix);
    }
    if (dg_word_bezout(results, &words[0], &words[1])) {
        CHECK(stands_for(w, &results[0], radix, dg_value_bezout(w, x[0], x[1], &s, &t)));
        CHECK(stands_for(w, &results[1], radix, s) && stands_for(w, &results[2], radix, t));
    }
    if (dg_word_powmod(&words[0], &words[1], &words[2]))
        CHECK(stands_for(w, &words[0], radix, dg_value_powmod(w, x[0], x[1], x[2])));
}

/* A pair of bases, and a grid in the second. */
typedef struct {
    const dg_radix *from;
    dg_powers powers[2];
    dg_word_grid words;
} setting;

static void draw_setting(dg_work *w, setting *s)
{
    const dg_base *const to = random_numeric_base(w);
    s->from = one_in(2) ? &to->radix : random_radix(w);
    dg_powers_init(&s->powers[0], s->from->base);
    dg_powers_init(&s->powers[1], to->radix.base);
    const dg_rounding mode = (dg_rounding)below(DG_AWAY + 1);
    s->words = (dg_word_grid){s->powers, s->powers + (s->from->base != to->radix.base),
                              dg_base_grid(to, 0, mode)};
    dg_grid *const grid = &s->words.grid;
    size_t *const count = one_in(2)                   ? &grid->places
                          : to->negative || one_in(2) ? &grid->zeros
                                                      : &grid->significant;
    *count = below(one_in(8) ? 130 : 5);
}

static void check_rounded(dg_work *w, const setting *s, const dg_word *r, dg_value expected)
{
    CHECK(stands_for(w, r, s->words.grid.radix, expected));
    CHECK(r->places == dg_grid_places(s->words.grid, expected));
}

static void quotients_agree(dg_work *w)
{
    setting s;
    draw_setting(w, &s);
    dg_word x = edge_word(s.from->base), y = edge_word(s.from->base), r;
    if (one_in(2)) { /* an exact quotient, or a tie */
        x.units %= 100000;
        y.units = (dg_signed_wide)(one_in(2) ? 2 : s.words.grid.radix->base + 1) * (y.units % 3);
    }
    const dg_value a = dg_word_value(w, &x, s.from), b = dg_word_value(w, &y, s.from);
    note_value("x", a);
    note_value("y", b);
    if (dg_word_round(&r, &x, &s.words))
        check_rounded(w, &s, &r, dg_value_round(w, a, s.words.grid));
    if (dg_word_divide(&r, &x, &y, &s.words))
        check_rounded(w, &s, &r, dg_value_divrem(w, a, b, s.words.grid, NULL));
    else
        CHECK(!is_plain(&x) || !is_plain(&y) || s.words.grid.places || s.words.grid.zeros ||
              s.words.grid.significant || s.words.grid.mode == DG_CHOP);
    if (dg_word_rebase(&r, &x, &s.words))
        CHECK(stands_for(w, &r, s.words.grid.radix, a));
    if (dg_word_divide_exactly(&r, &x, &y, &s.words))
        CHECK(stands_for(w, &r, s.words.grid.radix, dg_value_div(w, a, b)));
}

static void roots_agree(dg_work *w)
{
    setting s;
    draw_setting(w, &s);
    const uint32_t degree = one_in(2) ? 2 : 1 + (uint32_t)below(7);
    dg_word x = edge_word(s.from->base), r;
    if (one_in(2)) { /* an exact root or a tie, or next to one */
        x = (dg_word){below(2000), (uint32_t)below(3)};
        x.units *= one_in(2) ? 1 : s.from->base / 2;
        if (dg_word_pow(&x, &(dg_word){degree, 0}, s.powers))
            x.units += (int64_t)below(3) - 1;
    }
    const dg_value a = dg_word_value(w, &x, s.from);
    const dg_value n = dg_value_div(w, dg_value_one(s.from), dg_value_from(w, degree, s.from));
    note("degree %u", degree);
    note_value("x", a);
    if (dg_word_root(&r, &x, degree, &s.words))
        check_rounded(
            w, &s, &r,
            dg_value_pow_ratio(w, a, n, &s.words.grid, s.words.grid.radix, DG_MOST_PLACES));
}

static size_t powers_proved;

static void powers_agree(dg_work *w)
{
    setting s;
    draw_setting(w, &s);
    uint32_t p = 1 + (uint32_t)below(one_in(8) ? 400 : 5),
             q = 1 + (uint32_t)below(one_in(8) ? 400 : 7);
    const uint32_t common = (uint32_t)dg_wide_gcd(p, q);
    p /= common;
    q /= common;
    dg_word x = edge_word(s.from->base), y = one_in(2) ? edge_word(s.from->base) : (dg_word){1, 0},
            r;
    if (one_in(2)) { /* an exact root or a tie, or next to one */
        x = (dg_word){below(1 << 20) >> below(20), 0};
        y = (dg_word){1 + below(2), 0};
        if (dg_word_pow(&x, &(dg_word){q, 0}, s.powers) &&
            dg_word_pow(&y, &(dg_word){q, 0}, s.powers))
            x.units += (int64_t)below(3) - 1;
    }
    const dg_value a = dg_word_value(w, &x, s.from), b = dg_word_value(w, &y, s.from);
    const dg_value n = dg_value_div(w, dg_value_from(w, p, s.from), dg_value_from(w, q, s.from));
    note("exponent %u/%u", p, q);
    note_value("x", a);
    note_value("y", b);
    if (!dg_word_power(&r, &x, &y, p, q, &s.words))
        return;
    powers_proved++;
    check_rounded(w, &s, &r,
                  dg_value_pow_ratio(w, dg_value_div(w, a, b), n, &s.words.grid, s.words.grid.radix,
                                     DG_MOST_PLACES));
}

static void values_become_words(dg_work *w)
{
    const dg_base *const base = random_base(w);
    const dg_radix *const radix = one_in(2) ? &base->radix : random_radix(w);
    const dg_value x = random_rational(w, base, 1 + below(3 * (size_t)base->radix.digits));
    note_value("x", x);
    dg_word word;
    if (dg_word_of(&word, x, radix))
        CHECK(stands_for(w, &word, radix, x));
    else
        CHECK(!dg_value_is_whole(x) || x.top.length > 2);
}

int main(void)
{
    RUN(operations_agree, 40000);
    RUN(sums_agree, 5000);
    RUN(residues_agree, 10000);
    RUN(quotients_agree, 30000);
    RUN(roots_agree, 20000);
    RUN(powers_agree, 20000);
    CHECK(powers_proved > 1000);
    RUN(values_become_words, 5000);
    return 0;
}
