#include "calls.h"

#include "api/num.h"
#include "support.h"

#include <stdlib.h>
#include <string.h>

static const char UNTOUCHED[] = "-31415926535897932384626433/2718281828459045235360287";

/* By way of its text. */
static dg_status copy(const arguments *a)
{
    char unset, *text = &unset;
    dg_status status = dg_write(&text, a->x[0], a->base, a->places);
    CHECK((status == DG_OK) == (text != &unset));
    if (text != &unset) {
        status = dg_read(a->r[0], text, strlen(text), a->base);
        free(text);
    }
    return status;
}

/* The result is -1, 0 or 1. */
static dg_status cmp(const arguments *a)
{
    static const char *const orders[] = {"-1", "0", "1"};
    int order = 2;
    const dg_status status = dg_cmp(&order, a->x[0], a->x[1]);
    CHECK(status == DG_OK ? order >= -1 && order <= 1 : order == 2);
    if (status != DG_OK)
        return status;
    return dg_read(a->r[0], orders[order + 1], strlen(orders[order + 1]), dg_base_decimal());
}

static dg_status neg(const arguments *a)
{
    return dg_neg(a->r[0], a->x[0]);
}

static dg_status add(const arguments *a)
{
    return dg_add(a->r[0], a->x[0], a->x[1]);
}

static dg_status sub(const arguments *a)
{
    return dg_sub(a->r[0], a->x[0], a->x[1]);
}

static dg_status mul(const arguments *a)
{
    return dg_mul(a->r[0], a->x[0], a->x[1]);
}

static dg_status divide(const arguments *a)
{
    return dg_div(a->r[0], a->x[0], a->x[1]);
}

static dg_status power(const arguments *a)
{
    return dg_pow(a->r[0], a->x[0], a->x[1], a->base);
}

static dg_status rounded(const arguments *a)
{
    return dg_round(a->r[0], a->x[0], a->base, a->places, a->mode);
}

static dg_status quotient(const arguments *a)
{
    return dg_divrem(a->r[0], NULL, a->x[0], a->x[1], a->base, a->places, a->mode);
}

static dg_status divrem(const arguments *a)
{
    return dg_divrem(a->r[0], a->r[1], a->x[0], a->x[1], a->base, a->places, a->mode);
}

static dg_status sqrtrem(const arguments *a)
{
    return dg_sqrtrem(a->r[0], a->r[1], a->x[0], a->base, a->places, a->mode);
}

static dg_status gcd(const arguments *a)
{
    return dg_gcd(a->r[0], a->x[0], a->x[1]);
}

static dg_status lcm(const arguments *a)
{
    return dg_lcm(a->r[0], a->x[0], a->x[1]);
}

static dg_status bezout(const arguments *a)
{
    return dg_bezout(a->r[0], a->r[1], a->r[2], a->x[0], a->x[1]);
}

static dg_status mod(const arguments *a)
{
    return dg_mod(a->r[0], a->x[0], a->x[1]);
}

static dg_status powmod(const arguments *a)
{
    return dg_powmod(a->r[0], a->x[0], a->x[1], a->x[2]);
}

/* The degree is 2 to 5 here, but 0 for a zero second operand. */
static uint64_t degree_of(const dg_num *x)
{
    const dg_value value = value_of(x);
    return dg_value_is_zero(value) ? 0 : 2 + (value.top.limbs[0] + 2) % 4;
}

static dg_status root(const arguments *a)
{
    return dg_root(a->r[0], a->x[0], degree_of(a->x[1]), a->base, a->places, a->mode);
}

static dg_status exact_root(const arguments *a)
{
    return dg_exact_root(a->r[0], a->x[0], degree_of(a->x[1]));
}

static dg_status bit_and(const arguments *a)
{
    return dg_and(a->r[0], a->x[0], a->x[1]);
}

static dg_status bit_or(const arguments *a)
{
    return dg_or(a->r[0], a->x[0], a->x[1]);
}

static dg_status bit_xor(const arguments *a)
{
    return dg_xor(a->r[0], a->x[0], a->x[1]);
}

static dg_status ratio(const arguments *a)
{
    return dg_to_ratio(a->r[0], a->r[1], a->x[0]);
}

/* By way of a double. */
static dg_status as_double(const arguments *a)
{
    double value = 0.75;
    const dg_status status = dg_to_double(&value, a->x[0], a->mode);
    CHECK(status == DG_OK || value == 0.75);
    return status == DG_OK ? dg_from_double(a->r[0], value) : status;
}

/* By way of its bytes. */
static dg_status magnitude(const arguments *a)
{
    uint8_t unset, *bytes = &unset;
    size_t count = SIZE_MAX;
    dg_status status = dg_to_bytes(&bytes, &count, a->x[0]);
    CHECK((status == DG_OK) == (bytes != &unset) && (status == DG_OK) == (count != SIZE_MAX));
    if (bytes != &unset) {
        status = dg_from_bytes(a->r[0], bytes, count);
        free(bytes);
    }
    return status;
}

const call ALL_CALLS[CALLS] = {
    {"copy", copy, 1, "R"},
    {"cmp", cmp, 1, "RR"},
    {"neg", neg, 1, "R"},
    {"add", add, 1, "RR"},
    {"sub", sub, 1, "RR"},
    {"mul", mul, 1, "RR"},
    {"div", divide, 1, "RR"},
    {"pow", power, 1, "RE"},
    {"round", rounded, 1, "R"},
    {"quotient", quotient, 1, "RR"},
    {"divrem", divrem, 2, "RR"},
    {"sqrtrem", sqrtrem, 2, "R"},
    {"gcd", gcd, 1, "II"},
    {"lcm", lcm, 1, "II"},
    {"bezout", bezout, 3, "II"},
    {"mod", mod, 1, "IM"},
    {"powmod", powmod, 1, "IEM"},
    {"root", root, 1, "RE"},
    {"exact_root", exact_root, 1, "PE"},
    {"and", bit_and, 1, "II"},
    {"or", bit_or, 1, "II"},
    {"xor", bit_xor, 1, "II"},
    {"ratio", ratio, 2, "R"},
    {"double", as_double, 1, "R"},
    {"bytes", magnitude, 1, "I"},
};

static dg_value random_operand(dg_work *w, char kind, const dg_base *base, size_t digits)
{
    if (kind == 'E')
        return dg_value_from(w, (int64_t)below(12) - 3, &base->radix);
    if (kind == 'P') {
        const dg_value x = random_rational(w, base, digits / 6 + 1);
        return dg_value_pow(w, x, dg_value_from(w, 6, &base->radix), &base->radix, SIZE_MAX);
    }
    if (kind == 'R' || one_in(16))
        return random_rational(w, base, digits);
    const dg_value x = random_integer(w, base, digits);
    return kind == 'M' && x.negative ? dg_value_neg(x) : x;
}

arguments random_arguments(dg_work *w, const call *c, const dg_base *base, size_t digits)
{
    arguments a = {.base = base, .mode = (dg_rounding)below(DG_AWAY + 1)};
    a.places = one_in(2) ? below(digits) : 0;
    note("%s, %zu places, mode %d", c->name, a.places, (int)a.mode);
    for (size_t i = 0; c->operands[i]; i++) {
        const dg_value x = random_operand(w, c->operands[i], base, digits);
        note_value("operand", x);
        a.x[i] = num_of(x);
    }
    return with_new_results(a);
}

static dg_num *new_result(void)
{
    dg_num *r;
    CHECK(dg_num_new(&r) == DG_OK);
    CHECK(dg_read(r, UNTOUCHED, strlen(UNTOUCHED), dg_base_decimal()) == DG_OK);
    return r;
}

arguments with_new_results(arguments a)
{
    for (size_t i = 0; i < SLOTS; i++)
        a.r[i] = new_result();
    return a;
}

bool results_are_untouched(const arguments *a)
{
    dg_num *const untouched = new_result();
    bool same = true;
    for (size_t i = 0; i < SLOTS; i++)
        same = same && nums_are_equal(a->r[i], untouched);
    dg_num_free(untouched);
    return same;
}

bool results_are_equal(const call *c, const arguments *a, const arguments *b)
{
    bool same = true;
    for (size_t i = 0; i < c->results; i++)
        same = same && nums_are_equal(a->r[i], b->r[i]);
    return same;
}

dg_num *num_of(dg_value x)
{
    dg_num *num;
    dg_work w;
    dg_work_init(&w);
    CHECK(dg_num_new(&num) == DG_OK && dg_deliver(&w, &num, &x, 1) == DG_OK);
    return num;
}

dg_value value_of(const dg_num *x)
{
    return x->held.value;
}

bool nums_are_equal(const dg_num *a, const dg_num *b)
{
    int order;
    return is_sound_value(value_of(a)) && dg_cmp(&order, a, b) == DG_OK && order == 0;
}

void free_nums(dg_num *const nums[SLOTS])
{
    for (size_t i = 0; i < SLOTS; i++)
        dg_num_free(nums[i]);
}
