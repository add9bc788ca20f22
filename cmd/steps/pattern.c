#include "steps/pattern.h"

#include "steps/wording.h"

/* The odd places have the sign `odd`. */
static void write_digit_sum(writer *c, dg_digits x, char odd)
{
    const ptrdiff_t top = dg_higher(dg_digits_end(x) - 1, 0);
    text_put(c, x.minus ? "-(" : "");
    for (ptrdiff_t place = top; place >= 0; place--) {
        const bool minus = odd == '-' && place % 2;
        if (place < top)
            text_put(c, minus ? " - " : " + ");
        else
            text_put(c, minus ? "-" : "");
        text_digit(c, x.base, dg_digits_at(x, place));
    }
    text_put(c, x.minus ? ")" : "");
}

static void write_products(writer *c, dg_digits x, dg_digits y, ptrdiff_t place)
{
    const ptrdiff_t last = dg_higher(place - dg_digits_end(y) + 1, 0);
    for (ptrdiff_t i = dg_lower(dg_digits_end(x), place + 1); i-- > last;) {
        text_digit(c, x.base, dg_digits_at(x, i));
        text_put(c, "*");
        text_digit(c, y.base, dg_digits_at(y, place - i));
        text_put(c, i > last ? " + " : "");
    }
}

static void write_number(writer *c, char escape, dg_exact x, const dg_base *working)
{
    const bool labelled = escape != '#' && !dg_same_base(x.digits.base, working);
    const bool enclosed = escape == '$' && (x.digits.minus || x.over.base);
    text_put(c, enclosed ? "(" : "");
    text_number(c, x);
    text_put(c, labelled ? " in " : "");
    if (labelled)
        text_base(c, x.digits.base);
    text_put(c, enclosed ? ")" : "");
}

static bool is_escape(char first)
{
    return first && strchr("%$#?!", first);
}

static const dg_digits *term_named(char name, const dg_step *step)
{
    return name >= '0' && name < '0' + DG_STEP_TERMS ? &step->term[name - '0'] : NULL;
}

static void write_escape(writer *c, char escape, char name, const dg_step *step)
{
    const dg_digits *const term = term_named(name, step);
    if (escape == '?' || escape == '!')
        return;
    if (term)
        write_number(c, escape, dg_exact_of(*term), step->base);
    else if (name >= 'x' && name <= 'z')
        write_number(c, escape, *step->exact[name - 'x'], step->base);
    else if (name == 'c')
        text_fill(c, step->sign, step->sign != 0);
    else if (name == 'n')
        text_decimal(c, step->count);
    else if (name == 'b')
        text_base(c, step->base);
    else if (name == 'm')
        text_put(c, wording_of_mode((dg_rounding)step->count));
    else if (name == '+')
        write_digit_sum(c, step->term[0], step->sign);
    else if (name == '*')
        write_products(c, step->term[0], step->term[1], step->place);
}

const char *pattern_cell(writer *c, const char *pattern, const dg_step *step)
{
    const char *const end = pattern + strcspn(pattern, "\t");
    for (const char *p = pattern; p < end; p++) {
        const dg_digits *const term = is_escape(*p) ? term_named(p[1], step) : NULL;
        if (term && !term->base != (*p == '!'))
            return end;
    }
    for (const char *p = pattern; p < end; p++) {
        if (is_escape(*p)) {
            write_escape(c, p[0], p[1], step);
            p++;
        } else {
            text_fill(c, *p, 1);
        }
    }
    return end;
}

void pattern_write(writer *c, const char *pattern, const dg_step *step)
{
    while (pattern && *pattern) {
        pattern = pattern_cell(c, pattern, step);
        pattern += *pattern == '\t';
    }
}
