#include "equations.h"

#include "support.h"
#include "text.h"

#include <ctype.h>
#include <stdio.h>

typedef struct {
    dg_work *w;
    const char *line, *p, *end; /* p is how far it has been read */
    const dg_base *base;        /* that the work is in */
    const dg_base *found;       /* that of the last numeral */
    dg_value modulus;           /* of the line, or of a check by residues */
    bool modular;
    size_t relations;
} reader;

/* Notes the line if the condition fails. */
static bool expect(const reader *r, bool condition)
{
    if (!condition)
        note("%.*s", (int)(r->end - r->line), r->line);
    return condition;
}

static bool accept(reader *r, const char *text)
{
    while (r->p < r->end && *r->p == ' ')
        r->p++;
    const size_t length = strlen(text);
    const bool found = (size_t)(r->end - r->p) >= length && memcmp(r->p, text, length) == 0;
    r->p += found ? length : 0;
    return found;
}

static const char *find(const reader *r, const char *text)
{
    for (const char *p = r->p; (size_t)(r->end - p) >= strlen(text); p++)
        if (memcmp(p, text, strlen(text)) == 0)
            return p;
    return NULL;
}

static const dg_base *read_base(reader *r)
{
    char name[16];
    const size_t length = strspn(r->p, "-0123456789");
    snprintf(name, sizeof name, "%.*s", (int)length, r->p);
    r->p += length;
    return base_named(r->w, name);
}

/* A parenthesis belongs to a numeral only as the mark of a period. */
static const char *end_of_numeral(const char *p, const char *end)
{
    bool in_period = false;
    for (const char *const start = p; p < end; p++) {
        const bool joins = p > start && p + 1 < end && strchr(".:;/(", *p) &&
                           (isalnum((unsigned char)p[1]) || p[1] == '(');
        if (!isalnum((unsigned char)*p) && !joins)
            return p + (in_period && *p == ')');
        in_period = in_period || *p == '(';
    }
    return p;
}

static bool read_numeral(reader *r, dg_value *x)
{
    (void)accept(r, "");
    const dg_span text = {r->p, (size_t)(end_of_numeral(r->p, r->end) - r->p)};
    for (size_t i = 0; i < text.length; i++)
        if (islower((unsigned char)text.start[i]))
            return false;
    if (!text.length)
        return false;
    r->p += text.length;
    r->found = accept(r, "in base ") ? read_base(r) : r->base;
    const dg_syntax syntax = dg_syntax_of(r->found);
    return read_text(r->w, &syntax, text, x) == DG_OK;
}

static bool read_sum(reader *r, dg_value *x);

static bool read_atom(reader *r, dg_value *x)
{
    return accept(r, "(") ? read_sum(r, x) && accept(r, ")") : read_numeral(r, x);
}

static bool read_power(reader *r, dg_value *x)
{
    dg_value n;
    const bool minus = accept(r, "-");
    if (!read_atom(r, x))
        return false;
    if (accept(r, "^")) {
        if (!read_atom(r, &n))
            return false;
        *x = r->modular ? dg_value_powmod(r->w, *x, n, r->modulus)
                        : dg_value_pow(r->w, *x, n, dg_value_radix(*x), DG_DEFAULT_MAX_DIGITS);
    }
    *x = minus ? dg_value_neg(*x) : *x;
    return true;
}

static bool read_product(reader *r, dg_value *x)
{
    bool ok = read_power(r, x);
    for (dg_value y; ok;) {
        const bool times = accept(r, "*");
        if (!times && !accept(r, "/"))
            break;
        ok = read_power(r, &y);
        if (ok)
            *x = (times ? dg_value_mul : dg_value_div)(r->w, *x, y);
    }
    return ok;
}

static bool read_sum(reader *r, dg_value *x)
{
    bool ok = read_product(r, x);
    for (dg_value y; ok;) {
        const bool plus = accept(r, "+");
        if (!plus && !accept(r, "-"))
            break;
        ok = read_product(r, &y);
        if (ok)
            *x = (plus ? dg_value_add : dg_value_sub)(r->w, *x, y);
    }
    return ok;
}

static const char *read_relation(reader *r)
{
    static const char *const relations[] = {"<=",   ">=", "=", "<", ">", "leaves", ", which leaves",
                                            "gives"};
    for (size_t i = 0; i < DG_COUNT(relations); i++)
        if (accept(r, relations[i]))
            return relations[i];
    return NULL;
}

static bool holds(const reader *r, dg_value a, const char *relation, dg_value b)
{
    const char *const comma = find(r, ",");
    const bool is_congruence = find(r, "(mod ") && !comma;
    if (strstr(relation, "leaves") || is_congruence)
        a = dg_value_mod(r->w, a, r->modulus);
    if (is_congruence)
        b = dg_value_mod(r->w, b, r->modulus);
    if (strcmp(relation, "gives") == 0)
        a = dg_value_round(r->w, a, dg_base_grid(r->base, 0, DG_FLOOR));
    const int order = dg_value_cmp(r->w, a, b);
    if (order == 0)
        return strcmp(relation, "<") != 0 && strcmp(relation, ">") != 0;
    return *relation == (order < 0 ? '<' : '>');
}

/* Checks a chain of relations that starts here, or else skips a word. */
static void check_chain(reader *r)
{
    const char *const start = r->p;
    dg_value a, b;
    if (!read_sum(r, &a)) {
        const char *const word = end_of_numeral(start, r->end);
        CHECK(expect(r, !strchr("=<>", *start)));
        r->p = word > start ? word : start + 1;
        return;
    }
    for (const char *relation; (relation = read_relation(r)); a = b) {
        CHECK(expect(r, read_sum(r, &b)));
        CHECK(expect(r, holds(r, a, relation, b) && dg_ok(r->w)));
        r->relations++;
    }
}

/* Notes what the line says about itself and the lines after it. */
static void read_headings(reader *r)
{
    const char *const start = r->p, *const modulus = find(r, "(mod ");
    if (modulus) {
        r->p = modulus + strlen("(mod ");
        CHECK(read_numeral(r, &r->modulus));
        r->p = start;
    }
    r->modular = modulus || find(r, " leaves ");
    if (accept(r, "working in base ")) {
        r->base = read_base(r);
    } else if (accept(r, "casting out ") || accept(r, "modulo the prime ")) {
        dg_value again = r->modulus;
        CHECK(read_numeral(r, &r->modulus));
        CHECK(!accept(r, ", which is ") ||
              (read_numeral(r, &again) && is_same_value(r->w, again, r->modulus)));
    } else if (accept(r, "digit ")) {
        r->p = find(r, " gives ") + strlen(" gives ");
    }
}

static bool next_line(reader *r, dg_span working)
{
    r->line = r->p = r->end ? r->end + 1 : working.start;
    const size_t left = working.length - (size_t)(r->p - working.start);
    r->end = left ? memchr(r->p, '\n', left) : NULL;
    return r->end != NULL;
}

size_t check_equations(dg_work *w, const dg_base *base, dg_span working)
{
    reader r = {.w = w, .base = base};
    while (next_line(&r, working)) {
        read_headings(&r);
        while (r.p < r.end)
            check_chain(&r);
    }
    return r.relations;
}

static bool line_has(reader r, dg_value x, const dg_base *out)
{
    while (r.p < r.end) {
        const char *const start = r.p;
        const bool minus = accept(&r, "-");
        dg_value y;
        if (read_numeral(&r, &y) && dg_base_value(r.found) == dg_base_value(out) &&
            is_same_value(r.w, minus ? dg_value_neg(y) : y, x))
            return true;
        const char *const word = end_of_numeral(start, r.end);
        r.p = word > start ? word : start + 1;
    }
    return false;
}

/* The digits of a row in columns may stand apart. */
static reader without_blanks(reader r)
{
    char *const text = dg_take(r.w, (size_t)(r.end - r.p), 1), *end = text;
    for (; r.p < r.end; r.p++)
        if (*r.p != ' ')
            *end++ = *r.p;
    r.p = text;
    r.end = end;
    return r;
}

bool ends_in(dg_work *w, const dg_base *base, dg_span working, dg_value x, const dg_base *out)
{
    reader r = {.w = w, .base = base}, last = r;
    while (next_line(&r, working)) {
        if (r.p < r.end && !find(&r, "carries"))
            last = r;
        read_headings(&r);
    }
    return expect(&last, line_has(last, x, out) || line_has(without_blanks(last), x, out));
}
