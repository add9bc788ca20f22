#include "parse/forms.h"

#include "parse/groups.h"

bool is_decimal_with(const dg_base *base, dg_span text, char decimal)
{
    const char *p, *const end = span_end(text);
    if (dg_has_colons(base) || groups_judge(base, text, decimal, &p) == GROUPS_IRREGULAR)
        return false;
    for (p += p < end && *p == decimal; p < end && dg_is_digit(base, *p);)
        p++;
    return p == end && text.length && dg_is_digit(base, end[-1]);
}

bool is_placeholder_for_number(dg_span text)
{
    static const char *const words[] = {"na",   "n/a", "n.a.", "nan",     "null",   "nil",
                                        "none", "\\n", "<na>", "missing", "\u2013", "\u2014"};
    char lower[8] = "";
    size_t signs = 0;
    for (size_t i = 0; i < text.length; i++) {
        const char c = text.start[i];
        signs += is_one_of(c, "-*?._/$ ");
        if (i < sizeof lower - 1)
            lower[i] = (char)(is_ascii_letter((uint8_t)c) ? c | ('a' - 'A') : c);
    }
    for (size_t i = 0; i < DG_COUNT(words); i++)
        if (text.length == strlen(words[i]) && strcmp(lower, words[i]) == 0)
            return true;
    const bool is_error = text.length > 3 && *text.start == '#' &&
                          (is_one_of(span_end(text)[-1], "!?") || strcmp(lower, "#n/a") == 0);
    return is_error || (text.length && signs == text.length);
}

bool has_unit_of_size(dg_span text)
{
    const char *p = text.start, *const end = span_end(text);
    while (p < end && (is_decimal_digit(*p) || (p > text.start && is_one_of(*p, ".,"))))
        p++;
    p += p > text.start && p < end && *p == ' ';
    if (p == text.start || p == end || !is_one_of(*p++, "kKMGTP"))
        return false;
    p += p < end && *p == 'i';
    return p + (p < end && *p == 'B') == end;
}

bool is_parted_by(const dg_base *base, dg_span text, char mark, bool are_even)
{
    size_t width = 0, runs = 0;
    for (const char *p = text.start, *const end = span_end(text);; p++) {
        const char *const start = p;
        while (p < end && dg_is_digit(base, *p))
            p++;
        width = runs++ ? width : (size_t)(p - start);
        if (p == start || (are_even && (size_t)(p - start) != width) || (p < end && *p != mark))
            return false;
        if (p == end)
            return runs > 1;
    }
}

bool has_digits_of_bc(const dg_base *base, dg_span text)
{
    if (base->radix.base <= 16 || (base->notation != DG_STANDARD && base->notation != DG_COLONS))
        return false;
    text = span_after(text, text.length && *text.start == '-');
    text = span_after(text, text.length && *text.start == ' ');
    return is_parted_by(dg_base_decimal(), span_between(text.start, span_find(text, span_of("."))),
                        ' ', true);
}
