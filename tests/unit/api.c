/* The promises of digits.h: its statuses, results that are also operands, and results that a failed
 * call leaves alone. */
#include "support/calls.h"
#include "support/support.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Each result takes the place of another operand, as far as there are any. */
static void check_in_place(const call *c, const arguments *apart, dg_status status)
{
    const size_t operands = strlen(c->operands), turn = below(SLOTS);
    arguments a = *apart;
    dg_num *nums[SLOTS];
    for (size_t i = 0; i < SLOTS; i++)
        a.x[i] = nums[i] = num_of(value_of(apart->x[i % operands]));
    for (size_t i = 0; i < SLOTS; i++)
        a.r[i] = nums[(i + turn) % SLOTS];
    CHECK(c->run(&a) == status);
    CHECK(status != DG_OK || results_are_equal(c, &a, apart));
    for (size_t i = status == DG_OK ? c->results : 0; i < SLOTS; i++)
        CHECK(nums_are_equal(a.r[i], apart->x[(i + turn) % SLOTS % operands]));
    free_nums(nums);
}

static void results_may_be_operands(dg_work *w)
{
    const call *const c = &PICK(ALL_CALLS);
    const dg_base *const base = random_base(w);
    const arguments a = random_arguments(w, c, base, random_digit_count(base));
    const dg_status status = c->run(&a);
    CHECK(status == DG_OK || results_are_untouched(&a));
    check_in_place(c, &a, status);
    free_nums(a.r);
    free_nums(a.x);
}

static void one_object_may_be_everything(dg_work *w)
{
    const call *const c = &PICK(ALL_CALLS);
    const dg_base *const base = base_named(w, one_in(2) ? "10" : "-3");
    const arguments drawn = random_arguments(w, c, base, 2);
    arguments apart = drawn, same = drawn;
    same.r[0] = num_of(value_of(drawn.x[0]));
    same.r[1] = num_of(value_of(drawn.x[0]));
    same.r[2] = num_of(value_of(drawn.x[0]));
    for (size_t i = 0; i < SLOTS; i++) {
        apart.x[i] = i ? same.r[i] : drawn.x[0];
        same.x[i] = same.r[0];
    }
    const dg_status status = c->run(&apart);
    CHECK(c->run(&same) == status);
    CHECK(status != DG_OK || results_are_equal(c, &same, &apart));
    free_nums(same.r);
    free_nums(drawn.r);
    free_nums(drawn.x);
}

typedef struct {
    const char *call, *x[SLOTS], *r[SLOTS];
    dg_status status;
    dg_rounding mode;
    size_t places;
} example;

/* In base 10, with a limit of 50 digits. */
static const example EXAMPLES[] = {
    {"cmp", {"1/3", "0.34"}, .r = {"-1"}},
    {"neg", {"0"}, .r = {"0"}},
    {"add", {"0.1", "0.2"}, .r = {"0.3"}},
    {"sub", {"1/2", "2/3"}, .r = {"-0.1(6)"}},
    {"mul", {"-1.5", "4"}, .r = {"-6"}},
    {"div", {"1", "7"}, .r = {"0.(142857)"}},
    {"pow", {"0", "0"}, .r = {"1"}},
    {"pow", {"-2", "-3"}, .r = {"-0.125"}},
    {"pow", {"-1", "99999999999999999999999"}, .r = {"-1"}},
    {"round", {"2.345"}, {"2.34"}, .mode = DG_EVEN, .places = 2},
    {"quotient", {"7", "2"}, .r = {"4"}},
    {"divrem", {"-7", "-2"}, {"4", "1"}, .mode = DG_EUCLID},
    {"sqrtrem", {"2"}, {"1.41", "0.0119"}, .mode = DG_FLOOR, .places = 2},
    {"gcd", {"-12", "36/2"}, .r = {"6"}},
    {"lcm", {"-4", "6"}, .r = {"12"}},
    {"bezout", {"240", "46"}, .r = {"2", "-9", "47"}},
    {"mod", {"-1", "7"}, .r = {"6"}},
    {"powmod", {"3", "-1", "10"}, .r = {"7"}},
    {"powmod", {"5", "0", "1"}, .r = {"0"}},
    {"round", {"-2.01"}, {"-2.1"}, .mode = DG_AWAY, .places = 1},
    {"root", {"-2", "3"}, {"-1.26"}, .mode = DG_FLOOR, .places = 4},
    {"root", {"2", "5"}, {"1.1487"}, .places = 4},
    {"exact_root", {"-8/27", "3"}, .r = {"-0.(6)"}},
    {"and", {"-1", "510/2"}, .r = {"255"}},
    {"or", {"-8", "3"}, .r = {"-5"}},
    {"xor", {"-5", "3"}, .r = {"-8"}},
    {"ratio", {"-0.1(6)"}, .r = {"-1", "6"}},
    {"ratio", {"0"}, .r = {"0", "1"}},
    {"double", {"9007199254740993"}, {"9007199254740992"}, .mode = DG_EVEN},
    {"double", {"9007199254740993"}, {"9007199254740994"}, .mode = DG_CEIL},
    {"bytes", {"-1e40"}, .r = {"10000000000000000000000000000000000000000"}},
    {"copy", {"1"}, .status = DG_TOO_LARGE, .places = 50},
    {"copy", {"1"}, .status = DG_TOO_LARGE, .places = SIZE_MAX},
    {"div", {"1", "0"}, .status = DG_ZERO_DIVISOR},
    {"pow", {"0", "-1"}, .status = DG_ZERO_DIVISOR},
    {"pow", {"4", "0.5"}, .status = DG_NOT_INTEGER},
    {"pow", {"9", "99999999999"}, .status = DG_TOO_LARGE},
    {"pow", {"0.1", "99999999999999999999999"}, .status = DG_TOO_LARGE},
    {"round", {"1/3"}, .status = DG_TOO_LARGE, .places = SIZE_MAX},
    {"round", {"1/3"}, .status = DG_BAD_ARGUMENT, .mode = (dg_rounding)(DG_AWAY + 1)},
    {"divrem", {"1", "0"}, .status = DG_ZERO_DIVISOR},
    {"sqrtrem", {"-0.01"}, .status = DG_NEGATIVE_ROOT},
    {"gcd", {"1.5", "3"}, .status = DG_NOT_INTEGER},
    {"lcm", {"0", "1/3"}, .status = DG_NOT_INTEGER},
    {"bezout", {"3", "1/3"}, .status = DG_NOT_INTEGER},
    {"mod", {"5", "0"}, .status = DG_ZERO_DIVISOR},
    {"mod", {"5", "-3"}, .status = DG_BAD_ARGUMENT},
    {"powmod", {"2", "-1", "4"}, .status = DG_NO_INVERSE},
    {"root", {"2", "0"}, .status = DG_BAD_ARGUMENT},
    {"root", {"-2", "4"}, .status = DG_NEGATIVE_ROOT},
    {"root", {"2", "3"}, .status = DG_TOO_LARGE, .places = 50},
    {"exact_root", {"9", "3"}, .status = DG_IRRATIONAL},
    {"and", {"1.5", "1"}, .status = DG_NOT_INTEGER},
    {"xor", {"1", "-1/3"}, .status = DG_NOT_INTEGER},
    {"double", {"1"}, .status = DG_BAD_ARGUMENT, .mode = (dg_rounding)(DG_AWAY + 1)},
    {"bytes", {"0.5"}, .status = DG_NOT_INTEGER},
};

static const call *call_named(const char *name)
{
    size_t i = 0;
    while (strcmp(ALL_CALLS[i].name, name) != 0)
        CHECK(++i < CALLS);
    return &ALL_CALLS[i];
}

static void check_text(const dg_num *x, const dg_base *base, size_t places, const char *expected)
{
    char *text;
    CHECK(dg_write(&text, x, base, places) == DG_OK);
    note("written as %s", text);
    CHECK(strcmp(text, expected) == 0);
    free(text);
}

static void check_example(const example *e, const dg_base *base)
{
    begin_case(e->call, (uint64_t)(e - EXAMPLES));
    arguments a = with_new_results((arguments){.base = base, .places = e->places, .mode = e->mode});
    for (size_t i = 0; i < SLOTS && e->x[i]; i++)
        CHECK(dg_num_new(&a.x[i]) == DG_OK &&
              dg_read(a.x[i], e->x[i], strlen(e->x[i]), base) == DG_OK);
    CHECK(call_named(e->call)->run(&a) == e->status);
    CHECK(e->status == DG_OK || results_are_untouched(&a));
    for (size_t i = 0; i < SLOTS && e->r[i]; i++)
        check_text(a.r[i], base, 0, e->r[i]);
    free_nums(a.r);
    free_nums(a.x);
}

static void check_bad_bases(void)
{
    static const char *const names[] = {
        "",           "-",           "0",          "1",          "-1",
        "4294967297", "-4294967297", "0x10",       "10 ",        "base64",
        "digits=",    "digits=a",    "digits=aba", "digits=a\t", "18446744073709551626"};
    for (size_t i = 0; i < DG_COUNT(names); i++) {
        begin_case(names[i], 0);
        dg_base *base = NULL;
        CHECK(dg_base_new(&base, names[i], 0) == DG_BAD_BASE && !base);
    }
}

/* The number is still there after its base is freed, and after each refusal. */
static void check_reading_and_writing(const dg_base *decimal)
{
    begin_case(__func__, 0);
    dg_base *hex, *signless;
    dg_num *x;
    CHECK(dg_num_new(&x) == DG_OK && dg_base_new(&hex, "16", 0) == DG_OK);
    check_text(x, hex, 0, "0");
    CHECK(dg_read(x, "-a.8 and more", 4, hex) == DG_OK);
    dg_base_free(hex);
    CHECK(dg_read(x, NULL, 0, decimal) == DG_BAD_NUMBER);
    CHECK(dg_read(x, "1\0002", 3, decimal) == DG_BAD_NUMBER);
    CHECK(dg_read(x, "1/0", 3, decimal) == DG_ZERO_DIVISOR);
    CHECK(dg_read(x, "1e50", 4, decimal) == DG_TOO_LARGE);
    CHECK(dg_read(x, "1e-99999999999", 14, decimal) == DG_TOO_LARGE);
    check_text(x, decimal, 3, "-10.500");
    char *text = NULL;
    CHECK(dg_base_new(&signless, "digits=-+", 0) == DG_OK);
    CHECK(dg_write(&text, x, signless, 0) == DG_UNWRITABLE && !text);
    dg_base_free(signless);
    dg_num_free(x);
}

static void check_status_texts(void)
{
    begin_case(__func__, 0);
    for (dg_status a = DG_OK; a <= DG_IRRATIONAL + 1; a++)
        for (dg_status b = DG_OK; b < a; b++)
            CHECK(strcmp(dg_status_text(a), dg_status_text(b)) != 0);
}

static dg_status int64_of(const char *text, const dg_base *base, int64_t *value)
{
    dg_num *x;
    CHECK(dg_num_new(&x) == DG_OK && dg_read(x, text, strlen(text), base) == DG_OK);
    const dg_status status = dg_to_int64(value, x);
    dg_num_free(x);
    return status;
}

static void check_machine_integers(const dg_base *decimal)
{
    static const int64_t values[] = {0, 1, -1, 1000000000000000000, INT64_MAX, INT64_MIN};
    begin_case(__func__, 0);
    dg_num *x, *copy;
    int64_t value;
    CHECK(dg_num_new(&x) == DG_OK && dg_num_new(&copy) == DG_OK);
    for (size_t i = 0; i < DG_COUNT(values); i++) {
        CHECK(dg_from_int64(x, values[i]) == DG_OK && dg_copy(copy, x) == DG_OK);
        CHECK(dg_from_int64(x, 7) == DG_OK && dg_copy(copy, copy) == DG_OK);
        CHECK(dg_to_int64(&value, copy) == DG_OK && value == values[i]);
    }
    dg_num_free(x);
    dg_num_free(copy);
    CHECK(int64_of("-12/4", decimal, &value) == DG_OK && value == -3);
    CHECK(int64_of("9223372036854775808", decimal, &value) == DG_TOO_LARGE);
    CHECK(int64_of("-9223372036854775809", decimal, &value) == DG_TOO_LARGE);
    CHECK(int64_of("1e40", decimal, &value) == DG_TOO_LARGE);
    CHECK(int64_of("0.5", decimal, &value) == DG_NOT_INTEGER && value == -3);
}

static void check_doubles(const dg_base *decimal)
{
    static const double values[] = {0, 0.1, -1e300, DBL_MAX, DBL_MIN, -DBL_TRUE_MIN};
    begin_case(__func__, 0);
    dg_num *x;
    double value;
    CHECK(dg_num_new(&x) == DG_OK);
    for (size_t i = 0; i < DG_COUNT(values); i++) {
        CHECK(dg_from_double(x, values[i]) == DG_OK);
        CHECK(dg_to_double(&value, x, DG_AWAY) == DG_OK && value == values[i]);
    }
    CHECK(dg_from_double(x, DBL_MAX) == DG_OK && dg_add(x, x, x) == DG_OK);
    CHECK(dg_to_double(&value, x, DG_TRUNC) == DG_TOO_LARGE);
    CHECK(dg_from_double(x, (float)0.1) == DG_OK);
    CHECK(dg_from_double(x, INFINITY) == DG_BAD_NUMBER && dg_from_double(x, NAN) == DG_BAD_NUMBER);
    check_text(x, decimal, 0, "0.100000001490116119384765625");
    dg_num_free(x);
}

static void check_bytes(const dg_base *decimal)
{
    static const uint8_t given[] = {0, 1, 0, 0, 0, 0, 0, 0, 0, 2};
    begin_case(__func__, 0);
    dg_num *x;
    uint8_t *bytes;
    size_t count;
    CHECK(dg_num_new(&x) == DG_OK && dg_from_bytes(x, given, sizeof given) == DG_OK);
    check_text(x, decimal, 0, "18446744073709551618");
    CHECK(dg_to_bytes(&bytes, &count, x) == DG_OK);
    CHECK(count == sizeof given - 1 && memcmp(bytes, given + 1, count) == 0);
    free(bytes);
    CHECK(dg_from_bytes(x, NULL, 0) == DG_OK && dg_to_bytes(&bytes, &count, x) == DG_OK);
    CHECK(bytes && count == 0);
    free(bytes);
    CHECK(dg_to_ratio(NULL, x, x) == DG_OK);
    check_text(x, decimal, 0, "1");
    dg_num_free(x);
}

/* 0.1 squared 40 times has more places than memory could line up. */
static void check_distant_comparison(const dg_base *decimal)
{
    begin_case(__func__, 0);
    dg_num *tiny, *one;
    int order;
    CHECK(dg_num_new(&tiny) == DG_OK && dg_read(tiny, "0.1", 3, decimal) == DG_OK);
    CHECK(dg_num_new(&one) == DG_OK && dg_from_int64(one, 1) == DG_OK);
    for (size_t i = 0; i < 40; i++)
        CHECK(dg_mul(tiny, tiny, tiny) == DG_OK);
    CHECK(dg_cmp(&order, tiny, one) == DG_OK && order == -1);
    CHECK(dg_neg(tiny, tiny) == DG_OK && dg_neg(one, one) == DG_OK);
    CHECK(dg_cmp(&order, tiny, one) == DG_OK && order == 1);
    dg_num_free(tiny);
    dg_num_free(one);
}

int main(void)
{
    dg_base *decimal;
    CHECK(dg_base_new(&decimal, "10", 50) == DG_OK);
    for (size_t i = 0; i < DG_COUNT(EXAMPLES); i++)
        check_example(&EXAMPLES[i], decimal);
    check_reading_and_writing(decimal);
    check_machine_integers(decimal);
    check_doubles(decimal);
    check_bytes(decimal);
    check_distant_comparison(decimal);
    dg_base_free(decimal);
    check_bad_bases();
    check_status_texts();
    RUN_EVERYWHERE(results_may_be_operands, 1000);
    RUN(one_object_may_be_everything, 2000);
    return 0;
}
