/* Arithmetic on words gives what the general path gives, or declines and changes nothing. */
#include "support/support.h"

typedef dg_value general(dg_work *w, dg_value a, dg_value b);

static dg_value floor_quotient(dg_work *w, dg_value a, dg_value b)
{
    return dg_value_divrem(w, a, b, (dg_grid){.radix = dg_value_radix(a), .mode = DG_FLOOR}, NULL);
}

static dg_value floor_remainder(dg_work *w, dg_value a, dg_value b)
{
    return dg_value_sub(w, a, dg_value_mul(w, floor_quotient(w, a, b), b));
}

static const struct {
    const char *name;
    dg_word_operation *quick;
    general *general;
} OPERATIONS[] = {
    {"add", dg_word_add, dg_value_add},   {"sub", dg_word_sub, dg_value_sub},
    {"mul", dg_word_mul, dg_value_mul},   {"gcd", dg_word_gcd, dg_value_gcd},
    {"div", dg_word_div, floor_quotient}, {"mod", dg_word_mod, floor_remainder},
};

/* What the quick path is there for, and so may not decline. */
static bool is_plain(const dg_word *x)
{
    return x->units && !x->places && dg_word_magnitude(x) <= INT64_MAX;
}

static void operations_agree(dg_work *w)
{
    const dg_radix *const radix = random_radix(w);
    const size_t i = below(DG_COUNT(OPERATIONS));
    const dg_word x = random_word(radix->base, true), y = random_word(radix->base, true);
    const dg_value a = dg_word_value(w, &x, radix), b = dg_word_value(w, &y, radix);
    note("%s", OPERATIONS[i].name);
    note_value("x", a);
    note_value("y", b);
    dg_word r = x;
    if (OPERATIONS[i].quick(&r, &y, radix->base)) {
        CHECK(!(dg_word_magnitude(&r) >> 127) && r.places <= DG_WORD_PLACES);
        CHECK(is_same_value(w, dg_word_value(w, &r, radix), OPERATIONS[i].general(w, a, b)));
    } else {
        CHECK(r.units == x.units && r.places == x.places);
        CHECK(!is_plain(&x) || !is_plain(&y));
    }
}

static void values_become_words(dg_work *w)
{
    const dg_base *const base = random_base(w);
    const dg_radix *const radix = one_in(2) ? &base->radix : random_radix(w);
    const dg_value x = random_rational(w, base, 1 + below(2 * (size_t)base->radix.digits));
    note_value("x", x);
    dg_word word;
    if (dg_word_of(&word, x, radix))
        CHECK(is_same_value(w, dg_word_value(w, &word, radix), x));
    else
        CHECK(!dg_value_is_whole(x) || x.top.length > 1);
}

int main(void)
{
    RUN(operations_agree, 60000);
    RUN(values_become_words, 5000);
    return 0;
}
