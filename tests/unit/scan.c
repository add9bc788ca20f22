/* The scan stage finds the same rows, cells, keys and doubts with its index as its general routine
 * does alone. Most rows are regular, and the others have what the index must stop at. */
#include "scan/scan.h"
#include "scan/header.h"
#include "scan/rows.h"
#include "support/command.h"
#include "support/support.h"

#include <stdio.h>

typedef struct {
    const char *options, *delimiter;
} table_kind;

static const table_kind TABLES[] = {
    {"", ""},
    {"-l", " "},
    {"-f|2", " "},
    {"-f|1,3|1", "  "},
    {"-f|2-|-l", "\t"},
    {"--header|-f|b", "   "},
    {"--header|-f|c|--by|a", "\t"},
    {"-d|,|-f|2", ","},
    {"-d|,|-f|3,1|1", ","},
    {"-d|,|-l", ", "},
    {"-d|;|-f|2-", ";"},
    {"-d| |-f|3", " "},
    {"-d|\t|-f|2|1", "\t"},
    {"-d|,|-f|3|--by|1", ","},
    {"-d|,|-f|3|--by|2,1|--missing|NA", ","},
    {"--csv|-f|b,c", ";"},
    {"--csv|-f|c|--by|a", ","},
    {"--csv|-f|2|1", ","},
    {"--tsv|-f|b", "\t"},
    {"-b|digits=#\" 1|-f|2", "\t"},
};

static void append(dg_buffer *text, const char *piece)
{
    CHECK(dg_buffer_append(text, piece, strlen(piece)));
}

static void append_field(dg_buffer *text, const char *delimiter, uint64_t oddness)
{
    static const char *const regular[] = {"1",    "25",    "-3.75",
                                          "name", "\"7\"", "123456789012345678"};
    static const char *const odd[] = {"",    " ",   "\t",       "\"", "\"\"",     "#",
                                      "# ",  "\\",  "\r",       "\n", "\r\n",     "\v",
                                      " \"", "\" ", "\xC2\xA0", "x",  "sep=",     "\xEF\xBB\xBF",
                                      ",",   ";",   "a",        "\f", "\"a\"\"\""};
    if (!one_in(oddness)) {
        append(text, PICK(regular));
        return;
    }
    const bool is_quoted = one_in(2);
    append(text, is_quoted ? "\"" : "");
    for (size_t pieces = one_in(30) ? 90 : below(4); pieces; pieces--)
        append(text, one_in(4) ? delimiter : one_in(3) ? PICK(regular) : PICK(odd));
    append(text, is_quoted ? "\"" : "");
}

static void append_row(dg_buffer *text, const char *delimiter, size_t fields, bool is_header,
                       uint64_t oddness)
{
    for (size_t i = 0; i < fields; i++) {
        append(text, i ? delimiter : "");
        if (is_header)
            append(text, (char[]){(char)('a' + i), '\0'});
        else
            append_field(text, delimiter, oddness);
    }
}

/* The first line may serve as a header, and may come again. */
static void make_table(dg_buffer *text, const char *delimiter)
{
    static const char *const ends[] = {"\n", "\n", "\r\n", "\r"};
    static const uint64_t rates[] = {2, 10, 60, 1000};
    const char *const end = PICK(ends);
    const uint64_t oddness = PICK(rates), rows = 1 + below(one_in(8) ? 900 : 60);
    const bool has_names = *delimiter, is_indented = *delimiter == ' ' && one_in(3);
    for (size_t row = 0; row < rows; row++) {
        const bool is_header = has_names && (!row || one_in(4 * oddness));
        const size_t fields = !has_names ? 1 : row && one_in(oddness) ? below(7) : 3;
        append(text, is_header && is_indented ? "      " : "");
        append_row(text, delimiter, fields, is_header, oddness);
        append(text, row && one_in(oddness) ? PICK(ends) : end);
    }
    text->length -= rows > 1 && one_in(4);
}

static void record_span(dg_buffer *log, char label, dg_span span, const char *origin)
{
    char entry[64];
    snprintf(entry, sizeof entry, " %c%td+%zu", label, span.start - origin, span.length);
    append(log, entry);
}

/* A blank line may pass as data, as its cell is empty. A batch may have spare empty cells. */
static void record_row(dg_buffer *log, const settings *s, const batch *b, size_t row,
                       const char *origin)
{
    const dg_span text = b->row_texts[row];
    const bool is_blank = !s->table.columns.count && !trimmed(&s->table.layout, text).length;
    const uint8_t kind = is_blank ? ROW_BLANK : b->kinds[row];
    record_span(log, (char)('A' + kind), text, origin);
    for (size_t k = 0; kind == ROW_DATA && k < b->width; k++) {
        const size_t cell = row * b->width + k;
        if (b->texts[cell].length)
            record_span(log, (char)('a' + k), b->texts[cell], origin);
        if (b->texts[cell].length && b->texts == b->fields && b->replaced[cell].start)
            record_span(log, '=', b->replaced[cell], origin);
    }
    if (kind == ROW_DATA && s->table.keys.count)
        CHECK(dg_buffer_append(log, b->keys[row].start, b->keys[row].length));
    for (doubt_kind d = 0; d < DOUBT_KINDS; d++)
        if (b->pending_doubts >> d & 1 && b->doubts[d].row == row)
            append(log, (char[]){' ', '?', (char)('0' + d), '\0'});
    append(log, "\n");
}

static size_t scan_generally(scanner *s, const block *input, size_t done, batch *b)
{
    CHECK(batch_start(b, 1));
    if (!s->table->columns.count)
        b->texts = b->row_texts;
    return done + rows_add(s, span_after(input->text, done), false, b);
}

/* Returns the number of lines. */
static uint64_t record_scan(dg_buffer *log, const char *options, const block *input,
                            bool is_general)
{
    static command c;
    static scanner s;
    static batch b;
    command_read(&c, options);
    table *const t = &c.settings.table;
    scanner_init(&s, t);
    CHECK(batch_init(&b, BATCH_CELLS, 1, false));
    uint64_t lines = 0;
    for (size_t done = 0; done < input->text.length; lines += b.lines) {
        if (!t->has_header)
            done += header_scan(&s, span_after(input->text, done), true, &b);
        else
            done = (is_general && t->is_open ? scan_generally : scan)(&s, input, done, &b);
        for (size_t row = 0; row < b.rows; row++)
            record_row(log, &c.settings, &b, row, input->text.start);
        b.failure_count = b.pending_doubts = 0;
    }
    CHECK(dg_buffer_append(log, "", 1));
    batch_free(&b);
    scanner_free(&s);
    options_free(&c.settings);
    return lines;
}

static void note_difference(const char *a, const char *b)
{
    size_t line = 0, i = 0;
    for (; a[i] && a[i] == b[i]; i++)
        line = a[i] == '\n' ? i + 1 : line;
    note("indexed:%.60s", a + line);
    note("general:%.60s", b + line);
}

static void scans_agree(dg_work *w)
{
    (void)w;
    const table_kind kind = PICK(TABLES);
    dg_buffer text = {0}, indexed = {0}, general = {0};
    block input = {0};
    make_table(&text, kind.delimiter);
    CHECK(block_fill(&input, (dg_span){text.data, text.length}));
    const uint64_t lines = record_scan(&indexed, kind.options, &input, false);
    const uint64_t general_lines = record_scan(&general, kind.options, &input, true);
    note_difference(indexed.data, general.data);
    CHECK(strcmp(indexed.data, general.data) == 0 && lines == general_lines);
    dg_buffer_free(&text);
    dg_buffer_free(&indexed);
    dg_buffer_free(&general);
    dg_buffer_free(&input.store);
}

/* Wherever a read ends, the block is cut where a walk through its records stops. */
static void cuts_agree(dg_work *w)
{
    (void)w;
    static command c;
    const table_kind kind = PICK(TABLES);
    dg_buffer text = {0};
    block input = {0};
    make_table(&text, kind.delimiter);
    command_read(&c, kind.options);
    const layout *const l = &c.settings.table.layout;
    for (size_t i = 0; i < 10; i++) {
        CHECK(block_fill(&input, (dg_span){text.data, 1 + below(text.length)}));
        size_t size = 0;
        for (record r;
             record_find(l, span_after(input.text, size), false, &(record_search){0}, &r);)
            size += r.size;
        CHECK(records_size(l, input.text, &(record_search){0}) == size);
    }
    options_free(&c.settings);
    dg_buffer_free(&text);
    dg_buffer_free(&input.store);
}

int main(void)
{
    FOR_EACH_KERNEL(level)
    {
        RUN(scans_agree, 1500);
        RUN(cuts_agree, 500);
    }
    return 0;
}
