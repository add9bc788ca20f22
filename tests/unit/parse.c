/* The parse stage gives the same values, failures and doubts with its short loops as its general
 * routine does alone. The texts are numbers as people write them, some with a character changed. */
#include "parse/parse.h"
#include "support/command.h"
#include "support/support.h"

#include <stdio.h>

enum { CELLS = 80, SLOT = 256 };

typedef struct {
    const char *options;
    const char *digits; /* to draw from */
    char point, separator;
} number_kind;

static const char DECIMAL[] = "01234567890";

static const number_kind NUMBERS[] = {
    {"", DECIMAL, '.', '_'},
    {"-i|10", DECIMAL, '.', '_'},
    {"-m|7", "10", '.', '_'},
    {"--separator|,", DECIMAL, '.', ','},
    {"--separator|,|-q", DECIMAL, '.', ','},
    {"--separator| ", DECIMAL, '.', ' '},
    {"--separator|-", DECIMAL, '.', '-'},
    {"--separator|.|--point|,", DECIMAL, ',', '.'},
    {"--point|:", DECIMAL, ':', '_'},
    {"--decimal|.", DECIMAL, '.', ','},
    {"--decimal|,", DECIMAL, ',', '.'},
    {"--decimal|,", DECIMAL, ',', '\''},
    {"--money", DECIMAL, '.', ','},
    {"--money|--decimal|,", DECIMAL, ',', ' '},
    {"--missing|NA,-", DECIMAL, '.', '_'},
    {"--missing|-1,00", "01", '.', '_'},
    {"-i|16", "0123456789abcdefBE", '.', '_'},
    {"-i|16|--separator|:", "0123456789abcdef", '.', ':'},
    {"-i|2", "01", '.', '_'},
    {"-i|-10", DECIMAL, '.', '_'},
    {"-i|-2|--separator| ", "01", '.', ' '},
    {"-i|36", "019axzE", '.', '_'},
    {"-i|60", "0135:", ';', '_'},
    {"-i|-60", "0135:", '.', ':'},
    {"-i|hms", "0135:", '.', '_'},
    {"-i|crockford", "019OILZ", '.', '-'},
    {"-i|balanced3", "T01", '.', '_'},
    {"-i|digits=-+_ .0", "-+_ .0", '.', '_'},
};

static char *put(char *out, const char *piece)
{
    return stpcpy(out, piece);
}

static char *put_digits(char *out, const number_kind *kind, size_t count, size_t group)
{
    for (; count; count--) {
        *out++ = kind->digits[below(strlen(kind->digits))];
        if (group && count > 1 && (count - 1) % group == 0)
            *out++ = kind->separator;
    }
    return out;
}

/* Each bit of `forms` allows one part beside the digits. */
static char *put_number(char *out, const number_kind *kind, uint64_t forms)
{
    static const char *const signs[] = {"-", "-", "+", "", "--", "\xE2\x88\x92"};
    static const char *const prefixes[] = {"0x", "0x", "0X",  "0b", "0o",
                                           "$",  "-$", "R$ ", "(",  "=\""};
    static const char *const suffixes[] = {")", "\"", "-", " EUR", " \xE2\x82\xAC", "h"};
    static const char *const exponents[] = {"e+05", "e-03", "E2", "e-17", "e38", "e+100", "e-200"};
    static const char *const edges[] = {"9223372036854775807", "18446744073709551615",
                                        "170141183460469231731687303715884105727"};
    const uint64_t some = below(256), parts = forms & (some | below(256));
    out = put(out, parts & 1 ? PICK(signs) : "");
    out = put(out, parts & 2 ? PICK(prefixes) : "");
    if (kind->digits == DECIMAL && one_in(12)) {
        out = put(out, PICK(edges));
        out[-1] = (char)(out[-1] + (int)below(3));
    } else {
        const size_t group = !(parts & 4) ? 0 : one_in(4) ? 1 + below(4) : 3;
        out = put_digits(out, kind, one_in(30) ? 0 : 1 + below(one_in(6) ? 45 : 10), group);
    }
    if (parts & 8) {
        *out++ = kind->point;
        const size_t group = parts & 4 && one_in(8) ? 3 : 0;
        out = put_digits(out, kind, below(one_in(6) ? 25 : 4), group);
    }
    out = put(out, parts & 16 ? PICK(exponents) : "");
    return put(out, parts & 32 && one_in(2) ? PICK(suffixes) : "");
}

static dg_span make_text(char *start, const number_kind *kind, uint64_t forms)
{
    static const char changes[] = " \t-+_.,:;'/e0x9:@`gN\x80";
    const size_t padding = forms & 64 ? below(30) : 0;
    char *out = put_number((char *)memset(start, ' ', padding) + padding, kind, forms);
    out = put(out, forms & 64 && one_in(2) ? " " : "");
    if (out > start && forms & 128 && one_in(3)) {
        const size_t at = below((size_t)(out - start));
        start[at] = changes[below(sizeof changes - 1)];
    }
    *out = changes[below(sizeof changes - 1)]; /* what follows a cell is not its business */
    return span_between(start, out);
}

/* What became of a cell. */
typedef struct {
    dg_held number;
    dg_span replaced;
    uint64_t currency;
    uint32_t doubts;
    uint8_t kind;
    bool is_empty;
} outcome;

static void note_outcome(dg_work *w, const settings *s, const batch *b, size_t cell, outcome *o)
{
    const uint8_t state = b->cells.states[cell];
    o->kind = b->kinds[cell];
    o->doubts = 0;
    for (doubt_kind kind = 0; kind < DOUBT_KINDS; kind++)
        o->doubts |= b->doubts[kind].row == cell ? b->pending_doubts & 1U << kind : 0;
    o->is_empty = state == CELL_EMPTY;
    if (o->is_empty)
        return;
    dg_hold(w, &o->number,
            state == CELL_SHORT ? dg_word_value(w, &b->cells.words[cell], &s->in.radix)
                                : b->cells.values[cell]);
    o->replaced = b->replaced[cell].start ? b->replaced[cell] : b->texts[cell];
    o->currency = s->parse.reads_money ? b->currencies[cell].id : 0;
}

/* Returns the number of short cells. */
static size_t parse_all(dg_work *w, const settings *s, const dg_span *texts, outcome *outcomes)
{
    static batch b;
    static workspace ws;
    workspace_init(&ws);
    CHECK(batch_init(&b, CELLS, 1, s->is_quiet) && batch_start(&b, 1));
    for (size_t i = 0; i < CELLS; i++) {
        batch_add_row(&b, texts[i], ROW_DATA);
        b.fields[i] = texts[i];
        b.replaced[i].start = NULL;
    }
    size_t words = 0;
    for (size_t row = 0; row < CELLS; b.failure_count = 0) {
        for (const size_t end = parse(&s->parse, &ws, &b, row); row < end; row++) {
            note_outcome(w, s, &b, row, &outcomes[row]);
            words += b.cells.states[row] == CELL_SHORT;
        }
    }
    batch_free(&b);
    dg_work_finish(&ws.work);
    return words;
}

static bool are_same(dg_work *w, const outcome *a, const outcome *b)
{
    return a->kind == b->kind && a->doubts == b->doubts && a->is_empty == b->is_empty &&
           (a->is_empty ||
            (dg_value_cmp(w, a->number.value, b->number.value) == 0 &&
             a->replaced.start == b->replaced.start && a->replaced.length == b->replaced.length &&
             a->currency == b->currency));
}

static size_t short_cells;

static void parses_agree(dg_work *w)
{
    static command c;
    static char room[(CELLS + 2) * SLOT];
    const number_kind kind = PICK(NUMBERS);
    const uint64_t forms = below(256);
    dg_span texts[CELLS];
    for (size_t i = 0; i < CELLS; i++)
        texts[i] = make_text(room + (i + 1) * SLOT, &kind, forms);
    static outcome quick[CELLS], general[CELLS];
    command_read(&c, kind.options);
    short_cells += parse_all(w, &c.settings, texts, quick);
    c.settings.parse.powers = NULL;
    CHECK(parse_all(w, &c.settings, texts, general) == 0);
    for (size_t i = 0; i < CELLS; i++) {
        if (!are_same(w, &quick[i], &general[i]))
            note("text '%.*s'", (int)texts[i].length, texts[i].start);
        CHECK(are_same(w, &quick[i], &general[i]));
    }
    options_free(&c.settings);
}

int main(void)
{
    enum { CASES = 2000 };
    FOR_EACH_KERNEL(level)
    {
        short_cells = 0;
        RUN(parses_agree, CASES);
        CHECK(short_cells > CASES * CELLS / 4);
    }
    return 0;
}
