#include "parse/money.h"

#include "text/run.h"

enum { CODE_LETTERS = 3 };

/* Unicode's class Sc, as far as it is in use. */
bool is_currency_sign(uint32_t code)
{
    static const uint16_t others[] = {0x58F,  0x60B,  0x9F2,  0x9F3,  0xAF1,  0xBF9,  0xE3F, 0x17DB,
                                      0xFDFC, 0xFE69, 0xFF04, 0xFFE0, 0xFFE1, 0xFFE5, 0xFFE6};
    if (code == '$' || (code >= 0xA2 && code <= 0xA5) || (code >= 0x20A0 && code <= 0x20CF))
        return true;
    for (size_t i = 0; i < DG_COUNT(others) && code >= others[i]; i++)
        if (code == others[i])
            return true;
    return false;
}

static bool is_capital(char c)
{
    return c >= 'A' && c <= 'Z';
}

/* Each of the next three gives the length of what a text starts with, or 0. */

static size_t space_length(dg_span text)
{
    if (!text.length || (int8_t)*text.start > ' ')
        return 0;
    return *text.start == ' ' ? 1 : dg_space_length(text);
}

static size_t sign_length(dg_span text)
{
    if (text.length && (*text.start == '-' || *text.start == '+'))
        return 1;
    return text.length && *text.start == '\xE2' && starts_with(text, span_of("\u2212")) ? 3 : 0;
}

DG_INLINE size_t mark_length(dg_span text, uint64_t *id)
{
    size_t letters = 0;
    uint32_t code = '$';
    for (*id = 0; letters < dg_min(text.length, CODE_LETTERS) && is_capital(text.start[letters]);
         letters++)
        *id = *id << 8 | (uint8_t)text.start[letters];
    if (letters == CODE_LETTERS)
        return letters;
    const dg_span rest = span_after(text, letters);
    const size_t length = !rest.length ? 0 : *rest.start == '$' ? 1 : utf8_or_legacy(rest, &code);
    *id = length && is_currency_sign(code) ? *id << 32 | code : 0;
    return *id ? letters + length : 0;
}

static dg_span after_spaces(dg_span text)
{
    for (size_t length; (length = space_length(text));)
        text = span_after(text, length);
    return text;
}

/* Of a text that is not empty. */
static dg_span last_character(dg_span text)
{
    return span_after(text,
                      text.length - ((int8_t)span_end(text)[-1] < 0 ? utf8_last_length(text) : 1));
}

/* What a text has before `end`, without the spaces there. */
static dg_span before_spaces(dg_span text, const char *end)
{
    text = span_between(text.start, end);
    for (size_t length; text.length && (length = space_length(last_character(text)));)
        text.length -= length;
    return text;
}

typedef struct {
    bool has_sign, is_open;
    bool is_dash; /* after the point, as in 5,- which may mean no cents */
} signs;

/* Each of the next two takes one thing off its end of the number, and the spaces beside it. */

DG_INLINE bool take_from_front(amount *a, signs *s)
{
    const dg_span text = a->number;
    size_t length = s->has_sign ? 0 : *text.start == '(' ? 1 : sign_length(text);
    if (length) {
        *s = (signs){true, *text.start == '(', false};
        a->is_negative = *text.start != '+';
        a->number = after_spaces(span_after(text, length));
    } else if (!a->currency.id && (length = mark_length(text, &a->currency.id))) {
        a->number = after_spaces(span_after(text, length));
        a->currency.text = span_between(text.start, a->number.start);
        a->currency.is_before = true;
    }
    return length > 0;
}

static bool take_from_back(amount *a, signs *s)
{
    const dg_span text = a->number;
    dg_span end = last_character(text);
    if (s->is_open && *end.start == ')') {
        s->is_open = false;
        a->number = before_spaces(text, end.start);
        return true;
    }
    if (!s->has_sign && sign_length(end)) {
        s->has_sign = true;
        a->is_negative = *end.start != '+';
        a->number = before_spaces(text, end.start);
        s->is_dash = a->number.length && is_one_of(span_end(a->number)[-1], ".,");
        return true;
    }
    for (size_t i = 1; i < CODE_LETTERS && end.start > text.start && is_capital(end.start[-1]); i++)
        end = span_between(end.start - 1, span_end(text));
    uint64_t id;
    if (a->currency.id || mark_length(end, &id) != end.length)
        return false;
    a->number = before_spaces(text, end.start);
    a->currency = (currency){id, span_between(span_end(a->number), span_end(text)), false};
    return true;
}

/* The capitals that end a hexadecimal number are no code. */
static bool has_prefix(dg_span text)
{
    return text.length > 1 && *text.start == '0' && (text.start[1] | ('a' - 'A')) == 'x';
}

bool money_split(dg_span text, amount *a)
{
    signs s = {0};
    *a = (amount){.number = text};
    while (a->number.length && !is_decimal_digit(*a->number.start) && take_from_front(a, &s))
        ;
    while (a->number.length && !is_decimal_digit(span_end(a->number)[-1]) &&
           !has_prefix(a->number) && take_from_back(a, &s))
        ;
    return !s.is_open && !s.is_dash && !sign_length(a->number);
}
