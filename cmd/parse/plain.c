#include "parse/plain.h"

#include "parse/groups.h"
#include "parse/money.h"
#include "parse/number.h"
#include "text/short.h"

enum { ROUND = 64, SLOT = 64, MOST_EXPONENT_DIGITS = 3 };

/* What was cut from a cell. */
typedef struct {
    size_t cell;
    int32_t exponent;
    bool is_negative;
} trimming;

/* Plain texts of one base that wait to be read. */
typedef struct {
    const dg_syntax *syntax;
    size_t count;
    bool has_exponents;
    dg_span texts[ROUND];
    trimming trimmings[ROUND];
    currency mark; /* of an earlier amount; a column has few */
    char copies[DG_SHORT_PADDING + ROUND * SLOT + DG_SHORT_PADDING]; /* of those that had groups */
} queue;

/* What the settings allow, in a form that is quick to ask. */
typedef struct {
    const parse_settings *settings;
    const dg_syntax *syntax;
    size_t longest; /* of a text that is likely to be a word */
    bool has_missing;
    bool has_marks;    /* blanks, signs and underscores are no digits */
    bool is_decimal;   /* base 10, with '.' or ',' for a point if it has one */
    char point;        /* there */
    char thousands[4]; /* the bytes that may part regular groups there */
    char separator;    /* that may stand between any two digits, or 0 */
} rules;

static rules rules_of(const parse_settings *s)
{
    const dg_syntax *const syntax = s->layout->syntax;
    const dg_base *const base = syntax->base;
    rules r = {s,  syntax, DG_WORD_PLACES, s->missing != NULL, true, false, dg_plain_point(syntax),
               "", '\0'};
    for (const char *p = " +-_"; *p; p++)
        r.has_marks &= !dg_is_digit(base, *p) && *p != *syntax->point && *p != syntax->colon;
    if (!dg_has_colons(base)) /* room for groups, and for what stands around the digits */
        r.longest = dg_min(r.longest, s->powers->count * 4 / 3 + 8);
    r.is_decimal = dg_is_standard(base, 10) && is_one_of(*syntax->point, ".,") &&
                   !(syntax->separator && is_one_of(*syntax->separator, "eE"));
    if (syntax->separator && !syntax->separator[1] && !dg_has_colons(base))
        r.separator = *syntax->separator;
    if (is_one_of(r.separator, ",.' "))
        *r.thousands = r.separator;
    if (s->decimal && !s->are_operands)
        memcpy(r.thousands, s->decimal == '.' ? ",' " : ".' ", sizeof r.thousands);
    return r;
}

/* The spaces that 8 bytes start with. */
DG_INLINE size_t count_spaces(const char *p)
{
    const uint64_t others = dg_load64(p) ^ each_byte(' ');
    return (size_t)__builtin_ctzll(others | (uint64_t)1 << 63) / 8 + !others;
}

/* The padding of a column differs from row to row, so its usual lengths take no branch. */
DG_INLINE dg_span without_blanks(dg_span text)
{
    if (*text.start == ' ') {
        const size_t a = count_spaces(text.start), b = count_spaces(text.start + 8) & (0 - a / 8);
        text = span_after(
            text, dg_min(a + b + (count_spaces(text.start + 16) & (0 - b / 8)), text.length));
    }
    while (text.length && (*text.start == ' ' || *text.start == '\t'))
        text = span_after(text, 1);
    while (text.length && (span_end(text)[-1] == ' ' || span_end(text)[-1] == '\t'))
        text.length--;
    return text;
}

/* Of the usual e+05, and of any other with up to three digits. */
DG_INLINE void cut_exponent(dg_span *text, int32_t *exponent)
{
    const char *const end = span_end(*text);
    const uint32_t tail = dg_load32(end - 4);
    if (!(tail & 0x40404040) && (end[-5] | ('a' - 'A')) != 'e')
        return;
    const char *p = end - 2;
    int32_t size = 10 * (p[0] - '0') + (p[1] - '0');
    if (!is_decimal_digit(p[0]) || !is_decimal_digit(p[1]) || is_decimal_digit(p[-1])) {
        size = 0;
        p = end;
        for (int32_t unit = 1; end - p < MOST_EXPONENT_DIGITS && is_decimal_digit(p[-1]);
             unit *= 10)
            size += unit * (*--p - '0');
    }
    const int32_t is_negative = p[-1] == '-';
    const char *const letter = p - 1 - (is_negative | (p[-1] == '+'));
    if (p == end || letter <= text->start || (*letter | ('a' - 'A')) != 'e')
        return;
    *exponent = (size ^ -is_negative) + is_negative;
    *text = span_between(text->start, letter);
}

/* Of one to three digits and then threes. The reader will see to it that they are digits. */
DG_INLINE bool copy_thousands(const rules *r, dg_span *text, char *copy)
{
    const char *p = text->start, *const end = span_end(*text);
    const uint32_t not_digits = ((dg_load32(p) & 0xF0F0F0F0) ^ 0x30303030) | 1U << 31;
    const size_t first = (size_t)__builtin_ctz(not_digits) / 8;
    const char mark = p[first];
    if (!first || *p == '0' || first + 4 > text->length || !mark ||
        (mark != r->thousands[0] && mark != r->thousands[1] && mark != r->thousands[2]))
        return false;
    const uint32_t group = 0x30303000U | (uint8_t)mark;
    char *out = (char *)memcpy(copy, p, 4) + first;
    for (p += first; end - p >= 4 && (dg_load32(p) & 0xF0F0F0FF) == group; p += 4, out += 3)
        memcpy(out, p + 1, 4);
    if ((p < end && *p != r->point) || end - p > SLOT / 4)
        return false;
    memcpy(out, p, SLOT / 4);
    *text = span_between(copy, out + (end - p));
    return true;
}

/* Of any groups that underscores or the separator part, unless they call for a warning. */
static void copy_groups(const rules *r, const batch *b, dg_span *text, char *copy)
{
    const dg_base *const base = r->syntax->base;
    const doubt_kind kind = r->separator ? groups_doubt(r->syntax, *text) : DOUBT_KINDS;
    if ((kind != DOUBT_KINDS && batch_heeds(b, kind)) || dg_has_colons(base) ||
        r->settings->decimal)
        return;
    char *out = copy;
    for (const char *p = text->start; p < span_end(*text); p++) {
        *out = *p;
        out += !((*p == '_' || (*p == r->separator && *p)) && p > text->start &&
                 p + 1 < span_end(*text) && dg_is_digit(base, p[-1]) && dg_is_digit(base, p[1]));
    }
    *text = span_between(copy, out);
}

/* Whether the text, of less than SLOT bytes, may hold an underscore. */
DG_INLINE bool may_have_underscore(dg_span text)
{
    uint64_t found = 0;
    for (size_t i = 0; i < text.length; i += 8) {
        const uint64_t bytes = dg_load64(text.start + i) ^ each_byte('_');
        found |= (bytes - each_byte(1)) & ~bytes;
    }
    return found & each_byte(0x80);
}

/* A positive exponent may leave no places, and then adds zeros. That varies, and takes no branch.
 */
DG_INLINE bool apply(const dg_powers *powers, const trimming *t, const dg_word *plain,
                     dg_word *word)
{
    const int32_t places = (int32_t)plain->places - t->exponent, kept = places & ~(places >> 31);
    const uint32_t zeros = (uint32_t)(kept - places);
    dg_wide magnitude = (dg_wide)plain->units;
    if (kept > DG_WORD_PLACES || zeros >= powers->count ||
        !dg_wide_multiply(&magnitude, powers->at[zeros]))
        return false;
    dg_word_set(word, magnitude, t->is_negative, (uint32_t)kept);
    return true;
}

/* No text in it has a sign. A number whose prefix sets its base may have no places. */
static void read_queue(const rules *r, queue *q, batch *b)
{
    const uint32_t most_places = q->syntax->base == r->syntax->base ? DG_WORD_PLACES : 0;
    const dg_powers *const powers = r->settings->powers;
    const column cells = b->cells;
    const bool has_exponents = q->has_exponents;
    dg_word words[ROUND];
    uint8_t unread[ROUND];
    dg_words_read(q->syntax, q->texts, q->count, words, unread);
    for (size_t i = 0, count = q->count; i < count; i++) {
        const trimming *const t = &q->trimmings[i];
        if (unread[i] || words[i].places > most_places)
            continue;
        if (!has_exponents)
            dg_word_set(&cells.words[t->cell], dg_word_magnitude(&words[i]),
                        t->is_negative != (words[i].units < 0), words[i].places);
        else if (!apply(powers, t, &words[i], &cells.words[t->cell]))
            continue;
        cells.states[t->cell] = CELL_SHORT;
    }
    q->count = 0;
    q->has_exponents = false;
}

/* Cuts all that may stand around the digits of any base. */
DG_INLINE bool cut_sign(const rules *r, queue *q, batch *b, dg_span *text, trimming *t)
{
    if (*text->start == '=')
        *text = number_in_formula(r->syntax->base, *text);
    if (r->settings->reads_money) {
        amount a;
        if (!text->length || !money_split_like(*text, &q->mark, &a)) {
            amount any; /* a call that took the address of `a` would keep that out of registers */
            if (!money_split(*text, &any))
                return false;
            a = any;
            q->mark = a.currency;
        }
        b->currencies[t->cell] = a.currency;
        t->is_negative = a.is_negative;
        *text = a.number;
        return text->length;
    }
    t->is_negative = *text->start == '-';
    *text = span_after(*text, t->is_negative | (*text->start == '+'));
    return text->length && *text->start != '-';
}

/* A queue holds numbers of one base, so another prefix empties it first. */
DG_INLINE bool cut_prefix(const rules *r, queue *q, dg_syntax *prefixed, batch *b, dg_span *text)
{
    const bool may_have_one = *text->start == '0' && text->start[1] > '9';
    const dg_base *const base = may_have_one ? dg_prefix_at(r->syntax, *text) : NULL;
    const dg_syntax *const syntax = base ? prefixed : r->syntax;
    if (q->count == ROUND || syntax != q->syntax || (base && base != prefixed->base))
        read_queue(r, q, b);
    q->syntax = syntax;
    if (!base)
        return false;
    prefixed->base = base;
    *text = span_after(*text, 2);
    return true;
}

DG_INLINE void enqueue(const rules *r, queue *q, dg_syntax *prefixed, batch *b, size_t cell)
{
    dg_span text = without_blanks(b->texts[cell]);
    trimming t = {cell, 0, false};
    if ((!text.length && !r->settings->are_operands) ||
        (r->has_missing && number_is_missing(r->settings, text))) {
        b->cells.states[cell] = CELL_EMPTY;
        return;
    }
    if (text.length != b->texts[cell].length && b->texts == b->fields && !b->replaced[cell].start)
        b->replaced[cell] = text;
    if (!text.length || text.length > r->longest || !cut_sign(r, q, b, &text, &t))
        return;
    const bool has_prefix = cut_prefix(r, q, prefixed, b, &text);
    char *const copy = q->copies + DG_SHORT_PADDING + q->count * SLOT;
    if (has_prefix && *text.start == '-')
        return;
    if (!has_prefix && r->is_decimal)
        cut_exponent(&text, &t.exponent);
    if (!has_prefix && text.length < SLOT * 3 / 4 &&
        !(r->is_decimal && *r->thousands && copy_thousands(r, &text, copy)) &&
        (r->separator ? span_holds(text, (dg_span){&r->separator, 1}) : may_have_underscore(text)))
        copy_groups(r, b, &text, copy);
    q->has_exponents |= t.exponent != 0;
    q->texts[q->count] = text;
    q->trimmings[q->count++] = t;
}

static void read_trimmed(const parse_settings *s, batch *b, size_t first, size_t last)
{
    const rules r = rules_of(s);
    dg_syntax prefixed = *r.syntax;
    queue q;
    q.syntax = r.syntax;
    q.count = 0;
    q.has_exponents = false;
    q.mark = (currency){0};
    for (size_t i = first; r.has_marks && (i = end_of_run(b->cells.states, i, last)) < last;)
        for (; i < last && b->cells.states[i] != CELL_SHORT; i++)
            if (b->cells.states[i] == CELL_UNREAD)
                enqueue(&r, &q, &prefixed, b, i);
    read_queue(&r, &q, b);
}

/* Where a text that is missing looks like a number, each cell has to be compared with it. */
static bool may_read_directly(const parse_settings *s, const batch *b, size_t first)
{
    dg_word word;
    for (const char *p = s->missing; p && *p; p++)
        if (dg_is_digit(s->layout->syntax->base, *p))
            return false;
    return !b->texts[first].length || dg_word_read(s->layout->syntax, b->texts[first], &word);
}

void plain_read(const parse_settings *s, batch *b, size_t first, size_t last)
{
    size_t unread = last - first;
    if (s->reads_money)
        for (size_t i = first; i < last; i++)
            b->currencies[i].id = 0;
    if (may_read_directly(s, b, first))
        unread = dg_words_read(s->layout->syntax, b->texts + first, unread, b->cells.words + first,
                               b->cells.states + first);
    else
        memset(b->cells.states + first, CELL_UNREAD, unread);
    if (unread)
        read_trimmed(s, b, first, last);
}
