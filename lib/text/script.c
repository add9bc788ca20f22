#include "text/script.h"

/* In UTF-8, the digits of a script differ in their last byte only. */
typedef struct {
    const char *zero;
    bool is_arabic;
} script;

static const script scripts[] = {
    {"\uff10", false}, {"\u0660", true}, {"\u06f0", true}, {"\u0966", false}};

static const char *const full_width_marks[] = {"\uff0b", "\uff0d", "\uff0e"};
static const char arabic_point[] = "\u066b", arabic_group[] = "\u066c";

/* The value of the script's digit at p, or 10 or more. */
static uint8_t digit_at(const script *of, const char *p, const char *end)
{
    const size_t last = strlen(of->zero) - 1;
    if ((size_t)(end - p) <= last || memcmp(p, of->zero, last) != 0)
        return DG_NO_DIGIT;
    return (uint8_t)(p[last] - of->zero[last]);
}

/* That of the first such digit, or NULL. */
static const script *script_of(dg_span text)
{
    for (const char *p = text.start, *const end = p + text.length; p < end; p++)
        for (size_t i = 0; i < DG_COUNT(scripts); i++)
            if (*p == *scripts[i].zero && digit_at(&scripts[i], p, end) < 10)
                return &scripts[i];
    return NULL;
}

bool dg_has_script_digit(dg_span text)
{
    return script_of(text) != NULL;
}

/* A script's mark has its usual meaning beside its digits, unless the syntax gives it one. */
static bool is_usual(const dg_syntax *syntax, const char *mark)
{
    return strcmp(syntax->point, mark) != 0 &&
           !(syntax->separator && strcmp(syntax->separator, mark) == 0);
}

static bool starts_with(const char *p, const char *end, const char *mark)
{
    return (size_t)(end - p) >= strlen(mark) && memcmp(p, mark, strlen(mark)) == 0;
}

/* A digit or a full-width mark becomes one byte of the copy, a group mark none, and any other byte
 * stays. */
typedef struct {
    enum { DIGIT, GROUP_MARK, OTHER } kind;
    size_t length;
    char byte;
} token;

static token token_at(const dg_syntax *syntax, const script *of, const char *p, const char *end)
{
    const uint8_t digit = digit_at(of, p, end);
    if (digit < 10)
        return (token){DIGIT, strlen(of->zero), (char)('0' + digit)};
    if (of->is_arabic && starts_with(p, end, arabic_group) && is_usual(syntax, arabic_group))
        return (token){GROUP_MARK, strlen(arabic_group), '\0'};
    for (size_t i = 0; of == scripts && i < DG_COUNT(full_width_marks); i++)
        if (starts_with(p, end, full_width_marks[i]) && is_usual(syntax, full_width_marks[i]))
            return (token){OTHER, strlen(full_width_marks[i]), "+-."[i]};
    return (token){OTHER, 1, *p};
}

/* Steps over a sign and the digits after it, if those stand in proper groups: the last of three,
 * earlier ones of two or three, and the first of one to three and not led by 0. */
static const char *skip_groups(const dg_syntax *syntax, const script *of, dg_span text)
{
    const char *p = text.start, *const end = p + text.length;
    p += starts_with(p, end, "\u2212") ? strlen("\u2212") : *p == '-' || *p == '+';
    if (digit_at(of, p, end) == 0)
        return text.start;
    size_t marks = 0, digits = 0;
    for (token t; p < end && (t = token_at(syntax, of, p, end)).kind != OTHER; p += t.length) {
        if (t.kind == GROUP_MARK && (digits > 3 || digits < (marks++ ? 2 : 1)))
            return text.start;
        digits = t.kind == DIGIT ? digits + 1 : 0;
    }
    return digits == 3 ? p : text.start;
}

dg_ascii_copy dg_script_to_ascii(dg_work *w, const dg_syntax *syntax, dg_span text, size_t *stop)
{
    const script *const of = script_of(text);
    const char *const end = text.start + text.length, *const grouped =
                                                          skip_groups(syntax, of, text);
    char *const bytes = dg_take(w, text.length, 1);
    dg_ascii_copy copy = {{bytes, 0}, *syntax};
    copy.syntax.any_prefix = false;
    for (const char *p = text.start; p < end && dg_ok(w);) {
        const token t = token_at(syntax, of, p, end);
        if (t.kind == OTHER && dg_is_digit(syntax->base, t.byte))
            dg_fail_because(w, DG_BAD_NUMBER, "the digits are of two scripts");
        else if (t.kind == GROUP_MARK && p >= grouped)
            dg_fail_because(w, DG_BAD_NUMBER,
                            "the Arabic thousands mark does not part groups of three digits");
        else if (t.kind != GROUP_MARK)
            bytes[copy.text.length++] = t.byte;
        if (of->is_arabic && starts_with(p, end, arabic_point) && is_usual(syntax, arabic_point))
            copy.syntax.point = arabic_point;
        *stop = (size_t)(p - text.start);
        p += t.length;
    }
    return copy;
}

size_t dg_script_offset(const dg_syntax *syntax, dg_span text, size_t offset)
{
    const script *const of = script_of(text);
    size_t at = 0;
    while (offset) {
        const token t = token_at(syntax, of, text.start + at, text.start + text.length);
        offset -= t.kind != GROUP_MARK;
        at += t.length;
    }
    return at;
}
