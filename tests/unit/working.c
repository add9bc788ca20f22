/* The tools' working is true, and ends in what they print. steps.c holds each call of the library
 * to that; this runs the tools that are on PATH, which string such calls together. Their bases have
 * no letters for digits, so that the reader can tell numerals from words. */
#include "support/equations.h"
#include "support/methods.h"
#include "support/support.h"
#include "support/text.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

typedef struct {
    const char *words;
    dg_operation kind;
    uint32_t least, most; /* operands */
    bool is_whole;        /* they must be integers */
    bool has_modulus;
} call;

static const call CALLS[] = {
    {"rconv", DG_HAND_CONVERT, 1, 1, false, true},
    {"rconv --ratio", DG_HAND_CONVERT, 1, 1, false, false},
    {"rconv --max-period 2", DG_HAND_CONVERT, 1, 1, false, false},
    {"rnegate", DG_HAND_NEGATE, 1, 1, false, true},
    {"radd", DG_HAND_ADD, 2, 12, false, true},
    {"rsub", DG_HAND_SUB, 2, 3, false, true},
    {"rmul", DG_HAND_MUL, 2, 3, false, true},
    {"rdiv", DG_HAND_DIV, 2, 3, false, true},
    {"rdiv -r", DG_HAND_DIV, 2, 2, false, false},
    {"rdiv -R", DG_HAND_DIV, 2, 2, false, false},
    {"rdiv -x", DG_HAND_DIV, 2, 2, false, false},
    {"risqrt", DG_HAND_SQRT, 1, 1, false, false},
    {"risqrt -R", DG_HAND_SQRT, 1, 1, false, false},
    {"rgcd", DG_HAND_GCD, 2, 3, true, false},
    {"rgcd --lcm", DG_HAND_GCD, 2, 3, true, false},
    {"rgcd --bezout", DG_HAND_GCD, 2, 2, true, false},
    {"rpow", DG_HAND_POW, 1, 1, false, true}, /* and a short exponent */
};

typedef struct {
    char text[2000];
    const dg_base *in, *out;
} command;

__attribute__((format(printf, 2, 3))) static void append(command *c, const char *format, ...)
{
    const size_t length = strlen(c->text), room = sizeof c->text - length;
    va_list arguments;
    va_start(arguments, format);
    const int added = vsnprintf(c->text + length, room, format, arguments);
    va_end(arguments);
    CHECK(added >= 0 && (size_t)added < room);
}

static const char *spelt(dg_work *w, const dg_base *base, dg_value x)
{
    const dg_style style = dg_style_of(base);
    const char *text;
    CHECK(write_text(w, &style, x, &text) == DG_OK);
    return text;
}

static const dg_base *base_without_letters(dg_work *w)
{
    static const char *const names[] = {"10", "10", "10", "-10", "2", "-2", "7", "-3", "60", "-60"};
    return base_named(w, PICK(names));
}

static void start(dg_work *w, command *c, const char *words)
{
    c->in = base_without_letters(w);
    c->out = one_in(2) ? c->in : base_without_letters(w);
    append(c, "%s -i %" PRId64 " -o %" PRId64, words, dg_base_value(c->in), dg_base_value(c->out));
}

static void add_rounding(command *c)
{
    static const char *const modes[] = {"nearest", "even", "floor", "ceil", "trunc", "chop"};
    const uint64_t count = below(4);
    if (!c->out->negative && one_in(4))
        append(c, " --sig %" PRIu64, 1 + count);
    else
        append(c, " -s %s%" PRIu64, one_in(6) ? "-" : "", count);
    append(c, " --round %s", PICK(modes));
}

static void add_operands(dg_work *w, command *c, const call *k)
{
    const bool is_modular = k->has_modulus && one_in(4), is_whole = k->is_whole || is_modular;
    const dg_radix *const radix = &c->in->radix;
    if (is_modular)
        append(c, " -m '%s'", spelt(w, c->in, dg_value_from(w, 1 + below(200), radix)));
    for (size_t n = k->least + below(k->most - k->least + 1); n; n--) {
        dg_value x = (is_whole || one_in(2) ? random_integer : random_finite)(w, c->in, 3);
        x.negative &= k->kind != DG_HAND_SQRT;
        append(c, " '%s'", spelt(w, c->in, x));
    }
    if (k->kind == DG_HAND_POW)
        append(c, " '%s'", spelt(w, c->in, dg_value_from(w, (int64_t)below(9) - 2, radix)));
}

/* The method's option, or nothing if the one drawn does not suit the bases. */
static void add_method(command *c, dg_operation kind)
{
    char name[METHOD_NAME_BYTES];
    const dg_method method = random_method(kind, name);
    if (method != DG_BY_DEFAULT && !dg_method_unfit(method, c->in, c->out))
        append(c, " --method %s", name);
}

/* Runs a command. What it writes to either stream goes into the work, and ends in a NUL. */
static int run(dg_work *w, const command *c, const char *options, dg_span *text)
{
    enum { MOST_BYTES = 16 << 20 };
    command whole = *c;
    append(&whole, "%s 2>&1", options);
    note("%s", whole.text);
    char *const bytes = dg_take(w, MOST_BYTES, 1);
    FILE *const tool = popen(whole.text, "r"); /* NOLINT(cert-env33-c): the text is our own */
    CHECK(bytes && tool);
    *text = (dg_span){bytes, fread(bytes, 1, MOST_BYTES - 1, tool)};
    CHECK(text->length < MOST_BYTES - 1);
    bytes[text->length] = '\0';
    return pclose(tool);
}

/* Runs it with --steps, checks the working against what it prints without, and returns that part of
 * it which precedes the answer. */
static dg_span checked_working(dg_work *w, const command *c, dg_span printed, int status)
{
    dg_span both;
    CHECK(run(w, c, " --steps", &both) == status);
    const char *const answer = strstr(both.start, "answer: ");
    CHECK(answer != NULL);
    const char *const last = answer + strlen("answer: ");
    CHECK(strncmp(last, printed.start, printed.length) == 0);
    CHECK(strcmp(last + printed.length, printed.start) == 0);
    return (dg_span){both.start, (size_t)(answer - both.start)};
}

static bool ends_in_one_of(dg_work *w, const command *c, dg_span working, dg_span printed)
{
    const dg_syntax syntax = dg_syntax_of(c->out);
    bool found = false;
    for (const char *p = printed.start; *p && !found; p += strcspn(p, " \n") + 1) {
        dg_value x;
        CHECK(read_text(w, &syntax, (dg_span){p, strcspn(p, " \n")}, &x) == DG_OK);
        found = ends_in(w, c->in, working, x, c->out);
    }
    return found;
}

static size_t relations_read, results_read;

static void working_leads_to_the_result(dg_work *w)
{
    const call *const k = &PICK(CALLS);
    command c = {0};
    start(w, &c, k->words);
    if (!strstr(k->words, "--ratio") && one_in(2))
        add_rounding(&c);
    add_operands(w, &c, k);
    dg_span printed, message;
    const int status = run(w, &c, "", &printed);
    add_method(&c, k->kind);
    if (status) { /* a division by zero, or no inverse */
        CHECK(run(w, &c, " --steps", &message) == status);
        CHECK(!strstr(message.start, "answer:"));
        return;
    }
    const dg_span working = checked_working(w, &c, printed, status);
    relations_read += check_equations(w, c.in, working);
    CHECK(ends_in_one_of(w, &c, working, printed));
    results_read++;
}

/* Half of the claims are off by a multiple of what is cast out, or by 1. */
static void add_claim(dg_work *w, command *c)
{
    const dg_radix *const radix = &c->in->radix;
    const char sign = "+-*/^"[below(5)];
    const dg_value a = random_integer(w, c->in, 20);
    const dg_value b =
        sign == '^' ? dg_value_from(w, below(4), radix) : random_integer(w, c->in, 9);
    const dg_value r = random_integer(w, c->in, 9);
    const int64_t errors[] = {0, 0, 1, dg_base_value(c->in) - 1};
    const dg_value error = dg_value_from(w, PICK(errors), radix);
    dg_value x = sign == '+'   ? dg_value_add(w, a, b)
                 : sign == '-' ? dg_value_sub(w, a, b)
                 : sign == '^' ? dg_value_pow(w, a, b, radix, DG_DEFAULT_MAX_DIGITS)
                               : dg_value_mul(w, a, b);
    x = dg_value_add(w, sign == '/' ? dg_value_add(w, x, r) : x, error);
    append(c, " ' %s %c %s", spelt(w, c->in, sign == '/' ? x : a), sign, spelt(w, c->in, b));
    append(c, " = %s %s'", spelt(w, c->in, sign == '/' ? a : x),
           sign == '/' ? spelt(w, c->in, r) : "");
}

static void working_leads_to_the_verdict(dg_work *w)
{
    command c = {0};
    start(w, &c, "rcheck");
    const int64_t n = imaxabs(dg_base_value(c.in) + (one_in(2) ? 1 : -1));
    if (n > 1 && one_in(2))
        append(&c, " --cast=%" PRId64, n);
    add_claim(w, &c);
    dg_span printed;
    const int status = run(w, &c, "", &printed);
    const dg_span working = checked_working(w, &c, printed, status);
    relations_read += check_equations(w, c.in, working);
    const bool finds_fault =
        strstr(working.start, "differ") || strstr(working.start, "not smaller");
    CHECK(strcmp(printed.start, finds_fault ? "wrong\n" : "ok\n") == 0);
}

int main(void)
{
    enum { CASES = 250 };
    RUN(working_leads_to_the_result, CASES);
    RUN(working_leads_to_the_verdict, CASES / 5);
    CHECK(results_read > CASES / 2 && relations_read > 3 * CASES);
    return 0;
}
