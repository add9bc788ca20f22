/* The textbook methods and the engine share no arithmetic, so each is a second opinion on the
 * other. Every method runs on seeded operands and must give the engine's value and status. Every
 * other case also goes to the board, whose steps must not change the result. */
#include "board/board.h"
#include "text/write.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { DEFAULT_CASES = 18000, MOST_RESULTS = 3 };

static const char *const BASES[] = {
    "2",      "-2",    "3",      "-3",         "4",           "-4",          "10",
    "-10",    "16",    "-16",    "60",         "-60",         "-7",          "255",
    "base58", "65536", "-65537", "4294967296", "-4294967296", "-4294967295",
};

typedef struct {
    uint64_t seed;
    dg_base in, out;
    dg_hand hand;
    dg_value a, b, modulus;
    dg_grid grid;
    bool rounds; /* for a conversion, where the grid is optional */
} trial;

/* Stores its results, by hand or else by the engine. */
typedef void operation(dg_work *w, const trial *t, bool by_hand, dg_value *results);

/* SplitMix64 */
static uint64_t below(trial *t, uint64_t bound)
{
    uint64_t z = t->seed += UINT64_C(0x9e3779b97f4a7c15);
    z = (z ^ z >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ z >> 27) * UINT64_C(0x94d049bb133111eb);
    return (z ^ z >> 31) % bound;
}

/* Runs of extreme digits make long carries and wrong trial digits. */
static dg_value random_value(dg_work *w, trial *t, bool fraction)
{
    const dg_radix *const radix = &t->in.radix;
    const uint64_t size = radix->base, extremes[] = {0, 0, 1, size / 2, size - 1, size - 1};
    const uint64_t length = below(t, below(t, 8) ? 6 : 24), kind = below(t, 3);
    const dg_value base = dg_value_from(w, kind ? dg_base_value(&t->in) : (int64_t)size, radix);
    dg_value x = dg_value_from(w, 0, radix);
    for (uint64_t i = 0; i < length; i++) {
        const uint64_t digit = kind == 2 ? below(t, size) : extremes[below(t, DG_COUNT(extremes))];
        x = dg_value_add(w, dg_value_mul(w, x, base), dg_value_from(w, digit, radix));
    }
    if (fraction)
        x = dg_value_shift(w, x, 0, below(t, 5));
    if (!below(t, 8)) {
        const dg_value common = dg_value_from(w, 21, radix);
        x = dg_value_div(w, dg_value_mul(w, x, common), common);
    }
    if (!below(t, 8))
        x = dg_value_rebase(w, x, &dg_base_decimal()->radix);
    return below(t, 3) ? x : dg_value_neg(x);
}

static dg_value reduced(dg_work *w, const trial *t, dg_value x)
{
    return t->hand.modulus ? dg_value_mod(w, x, t->modulus) : x;
}

static void add(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    *results = by_hand ? dg_hand_add(w, &t->hand, t->a, t->b)
                       : reduced(w, t, dg_value_add(w, reduced(w, t, t->a), reduced(w, t, t->b)));
}

static void subtract(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    *results = by_hand ? dg_hand_sub(w, &t->hand, t->a, t->b)
                       : reduced(w, t, dg_value_sub(w, reduced(w, t, t->a), reduced(w, t, t->b)));
}

static void negate(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    *results = by_hand ? dg_hand_neg(w, &t->hand, t->a) : reduced(w, t, dg_value_neg(t->a));
}

static void multiply(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    *results = by_hand ? dg_hand_mul(w, &t->hand, t->a, t->b)
                       : reduced(w, t, dg_value_mul(w, reduced(w, t, t->a), reduced(w, t, t->b)));
}

static void divide(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    *results = by_hand ? dg_hand_divrem(w, &t->hand, t->a, t->b, t->grid, results + 1)
                       : dg_value_divrem(w, t->a, t->b, t->grid, results + 1);
}

static void divide_exactly(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    const dg_value a = by_hand ? t->a : reduced(w, t, t->a);
    if (by_hand)
        *results = dg_hand_div(w, &t->hand, a, t->b);
    else if (t->hand.modulus)
        *results = reduced(w, t, dg_value_mul(w, a, dg_value_invert(w, t->b, t->modulus)));
    else
        *results = dg_value_div(w, a, t->b);
}

static void root(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    const dg_value x = t->rounds ? t->a : dg_value_mul(w, t->a, t->a);
    *results = by_hand ? dg_hand_sqrtrem(w, &t->hand, x, t->grid, results + 1)
                       : dg_value_sqrtrem(w, x, t->grid, results + 1);
}

static void bezout(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    *results = by_hand ? dg_hand_bezout(w, &t->hand, t->a, t->b, results + 1, results + 2)
                       : dg_value_bezout(w, t->a, t->b, results + 1, results + 2);
}

static void gcd_and_lcm(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    results[0] = by_hand ? dg_hand_gcd(w, &t->hand, t->a, t->b) : dg_value_gcd(w, t->a, t->b);
    results[1] = by_hand ? dg_hand_lcm(w, &t->hand, t->a, t->b) : dg_value_lcm(w, t->a, t->b);
}

static void power(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    const dg_value small = dg_value_from(w, (int64_t)(t->seed % 12) - 2, &t->in.radix);
    const dg_value n = t->hand.modulus ? t->b : small;
    const size_t most = t->rounds ? 40 : DG_DEFAULT_MAX_DIGITS;
    if (by_hand)
        *results = dg_hand_pow(w, &t->hand, t->a, n, &t->out.radix, most);
    else if (t->hand.modulus)
        *results = dg_value_powmod(w, t->a, n, t->modulus);
    else
        *results = dg_value_pow(w, t->a, n, &t->out.radix, most);
}

static void convert(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    if (by_hand)
        *results = dg_hand_convert(w, &t->hand, t->a, &t->out, t->rounds ? &t->grid : NULL);
    else
        *results =
            t->rounds ? dg_value_round(w, reduced(w, t, t->a), t->grid) : reduced(w, t, t->a);
}

/* A true claim passes, and one that is 1 off does not. */
static void cast(dg_work *w, const trial *t, bool by_hand, dg_value *results)
{
    const dg_value one = dg_value_from(w, 1, &t->in.radix);
    const dg_value m = dg_value_from(w, imaxabs(dg_base_value(&t->in) - 1), &t->in.radix);
    const dg_value a = dg_value_integer(w, t->a), b = dg_value_integer(w, t->b);
    const dg_value off = t->rounds ? one : dg_value_from(w, 0, &t->in.radix);
    const dg_value product = dg_value_add(w, dg_value_mul(w, a, b), off);
    const dg_value claims[][4] = {
        {a, b, dg_value_add(w, dg_value_add(w, a, b), off)},
        {a, b, dg_value_add(w, dg_value_sub(w, a, b), off)},
        {a, b, product},
        {dg_value_add(w, product, m), b, a, m},
        {a, dg_value_add(w, one, one), dg_value_add(w, dg_value_mul(w, a, a), off)}};
    const size_t i = t->seed % DG_COUNT(claims);
    const bool passes = by_hand ? dg_hand_check(w, &t->hand, "+-*/^"[i], claims[i]) : !t->rounds;
    results[0] = by_hand ? dg_hand_cast(w, &t->hand, a) : dg_value_mod(w, a, m);
    results[1] = dg_value_from(w, passes, &t->in.radix);
}

static const struct {
    const char *name;
    operation *run;
    dg_operation kind;
} OPERATIONS[] = {
    {"add", add, DG_HAND_ADD},
    {"subtract", subtract, DG_HAND_SUB},
    {"negate", negate, DG_HAND_NEGATE},
    {"multiply", multiply, DG_HAND_MUL},
    {"divide", divide, DG_HAND_DIV},
    {"divide exactly", divide_exactly, DG_HAND_DIV},
    {"root", root, DG_HAND_SQRT},
    {"bezout", bezout, DG_HAND_GCD},
    {"gcd and lcm", gcd_and_lcm, DG_HAND_GCD},
    {"power", power, DG_HAND_POW},
    {"convert", convert, DG_HAND_CONVERT},
    {"cast", cast, DG_HAND_CAST},
};

/* Picks one of the names that a usage message lists, so that those are tested too. */
static bool pick_method(trial *t, dg_operation kind, char *name, size_t size)
{
    const char *names = dg_method_names(kind);
    for (uint64_t skips = below(t, 12); skips; skips--)
        names = strchr(names, ' ') ? strchr(names, ' ') + 1 : dg_method_names(kind);
    snprintf(name, size, "%.*s", (int)strcspn(names, ","), names);
    return dg_method_find(kind, name, &t->hand.method);
}

static void make_trial(dg_work *w, trial *t)
{
    const char *const in = BASES[below(t, DG_COUNT(BASES))];
    (void)dg_base_parse(&t->in, in, DG_DEFAULT_MAX_DIGITS);
    (void)dg_base_parse(&t->out, below(t, 2) ? in : BASES[below(t, DG_COUNT(BASES))],
                        DG_DEFAULT_MAX_DIGITS);
    if (t->hand.method == DG_BY_NEGATE) {
        t->out = t->in;
        t->out.negative = !t->in.negative;
    }
    const bool modular = !below(t, 4), fractions = !below(t, modular ? 16 : 2);
    t->a = random_value(w, t, fractions);
    t->b = random_value(w, t, fractions);
    t->modulus = random_value(w, t, false);
    t->modulus.negative = t->modulus.negative && !fractions && !below(t, 16);
    if (fractions && dg_value_is_zero(t->modulus)) /* which of two errors comes first is open */
        t->modulus = dg_value_from(w, 7, &t->in.radix);
    t->hand.base = &t->in;
    t->hand.modulus = modular ? &t->modulus : NULL;
    const size_t places = below(t, 2) ? below(t, 7) : 0;
    t->grid = dg_base_grid(&t->out, places, (dg_rounding)below(t, DG_EUCLID + 1));
    t->rounds = below(t, 2);
}

static void print_values(const char *label, const dg_value *values, size_t count)
{
    dg_work w;
    dg_work_init(&w);
    dg_buffer text = {0};
    dg_style style = dg_style_of(dg_base_decimal());
    style.ratio = true;
    for (size_t i = 0; i < count; i++) {
        dg_text_write(&w, &text, &style, values[i]);
        dg_buffer_append(&text, " ", 1);
    }
    printf("%s: %.*s\n", label, (int)text.length, text.data);
    dg_buffer_free(&text);
    (void)dg_work_finish(&w);
}

static bool agrees(const trial *t, operation *run)
{
    dg_work works[2];
    dg_value results[2][MOST_RESULTS];
    for (size_t i = 0; i < 2; i++) {
        dg_work_init(&works[i]);
        for (size_t j = 0; j < MOST_RESULTS; j++)
            results[i][j] = dg_value_of(dg_nat_zero(&t->in.radix), false);
        run(&works[i], t, i, results[i]);
    }
    bool same = works[0].status == works[1].status;
    for (size_t j = 0; same && dg_ok(works) && j < MOST_RESULTS; j++)
        same = dg_value_cmp(works, results[0][j], results[1][j]) == 0;
    for (size_t i = 0; i < 2 && !same; i++) {
        printf("status %d, ", (int)works[i].status);
        print_values(i ? "by hand" : "the engine", results[i], dg_ok(&works[i]) ? MOST_RESULTS : 0);
    }
    (void)dg_work_finish(&works[0]);
    (void)dg_work_finish(&works[1]);
    return same;
}

static bool passes(uint64_t number, dg_buffer *board)
{
    const size_t which = number / 2 % DG_COUNT(OPERATIONS);
    trial t = {.seed = number << 32, .hand = {.show = number % 2 ? board_show : NULL}};
    t.hand.context = board;
    board->length = 0;
    char method[16];
    dg_work w;
    dg_work_init(&w);
    bool ok = pick_method(&t, OPERATIONS[which].kind, method, sizeof method);
    make_trial(&w, &t);
    ok = ok && (dg_method_unfit(t.hand.method, &t.in, &t.out) || agrees(&t, OPERATIONS[which].run));
    if (!ok) {
        printf("case %" PRIu64 ": %s by %s, base %" PRId64 " to %" PRId64 ", %zu places, mode %d\n",
               number, OPERATIONS[which].name, method, dg_base_value(&t.in), dg_base_value(&t.out),
               t.grid.places, (int)t.grid.mode);
        print_values("operands, any modulus", (const dg_value[]){t.a, t.b, t.modulus},
                     t.hand.modulus ? 3 : 2);
    }
    (void)dg_work_finish(&w);
    return ok;
}

/* An argument is the number of cases. */
int main(int argc, char **argv)
{
    const uint64_t cases = argc > 1 ? strtoull(argv[1], NULL, 10) : DEFAULT_CASES;
    dg_buffer board = {0};
    bool ok = true;
    for (uint64_t number = 0; ok && number < cases; number++)
        ok = passes(number, &board);
    dg_buffer_free(&board);
    return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
