#include "options/input.h"

#include "options/characters.h"
#include "parse/number.h"

static void read_number_marks(settings *s)
{
    given_without("decimal", "separator point");
    given_without("money", "separator point");
    s->syntax.separator = given_character("separator");
    if (given("point"))
        s->syntax.point = given_character("point");
    const char *const decimal = given("decimal") ? given("decimal") : given("money") ? "." : NULL;
    if (!decimal)
        return;
    if (strcmp(decimal, ".") != 0 && strcmp(decimal, ",") != 0)
        usage_error("--decimal %s: expected . or ,", show_string(decimal).text);
    if (given("money") && !dg_is_standard(&s->in, 10))
        usage_error("--money reads amounts in base 10");
    s->syntax.point = decimal;
    s->style.point = s->parse.decimal = *decimal;
}

static void read_layout(settings *s)
{
    static const char candidates[] = ",;\t|";
    table *const t = &s->table;
    const char *const delimiter = given("tsv") ? "\t" : given_character("delimiter");
    t->is_csv = given_one_of("csv tsv");
    if (given("tsv") && given("delimiter") && *given_character("delimiter") != '\t')
        usage_error("--tsv has tabs for its delimiter; with another, use --csv");
    t->layout = (layout){.syntax = &s->syntax,
                         .is_delimited = delimiter || t->is_csv,
                         .delimiter = span_of(delimiter ? delimiter : ""),
                         .candidates = t->is_csv && !delimiter ? candidates : NULL,
                         .has_quotes = (delimiter || t->is_csv) && !given("tsv"),
                         .is_strict = t->is_csv};
    t->may_name_delimiter = t->is_csv;
    t->is_settled = given("tsv");
    t->finds_header = given("header") ? given_bare("header") : t->is_csv;
    t->header_lines = t->finds_header ? 1 : given_count("header", 0, 0);
    s->footer_lines = given_bare("footer") ? 1 : given_count("footer", 0, 0);
}

void input_read_options(settings *s)
{
    read_number_marks(s);
    read_layout(s);
    if (given("invalid"))
        s->emit.invalid = read_choice("--invalid", given("invalid"), invalid_names);
}

static void refuse_without_input(const settings *s)
{
    static const char *const names[] = {"field", "csv", "tsv", "by", "header", "footer"};
    for (size_t i = 0; !s->reads_input && i < DG_COUNT(names); i++)
        if (given(names[i]))
            usage_error(
                "--%s concerns standard input, which is not read with arguments such as %s; %s",
                names[i], show_string(s->arguments[0]).text,
                i < 4    ? "to read a file, use < file"
                : i == 4 ? "a count needs its sign, as in --header=2"
                         : "a count needs its sign, as in --footer=2");
}

static void read_list(const table *t, column_list *columns, const char *name, const char *list)
{
    const dg_status status = columns_parse(columns, list);
    if (status == DG_NO_MEMORY)
        die_of_memory();
    if (status != DG_OK)
        usage_error("--%s %s: expected a list such as 2 or 1,3-5, counted from 1", name,
                    show_string(list).text);
    if (columns->beyond.length && !t->header_lines) /* where it cannot be a name */
        usage_error("--%s %s: no line can have so many fields", name, show_string(list).text);
    if (columns->has_names && !t->header_lines)
        usage_error(
            "--%s %s: names need --header or --csv (and a number such as -ff needs -- before it)",
            name, show_string(list).text);
}

static void check_several_fields(const settings *s, uint32_t features, const char *list)
{
    const compute_mode mode = s->compute.mode;
    if (s->emit.labels_results)
        usage_error("--field %s: the summary is for one field; name a statistic, such as --mean",
                    show_string(list).text);
    if (mode == MODE_SORT)
        usage_error("--field %s: lines are sorted by one field", show_string(list).text);
    if (mode == MODE_TOTAL ? !(features & HAS_GROUPS) : mode > MODE_APPLY && mode != MODE_ROWS)
        usage_error("--field %s: such a total takes one field; -l combines the fields of each line",
                    show_string(list).text);
}

static void read_columns(settings *s, uint32_t features)
{
    table *const t = &s->table;
    const compute_mode mode = s->compute.mode;
    const char *const list = given("field")      ? given("field")
                             : mode == MODE_ROWS ? "-"
                             : t->is_csv         ? "1"
                                                 : NULL;
    if (t->layout.is_delimited && !list)
        usage_error("--delimiter parts fields, so it needs -f%s",
                    features & HAS_LISTS ? " or -l" : "");
    if (given("by") && (mode != MODE_TOTAL || !given("field")))
        usage_error(
            "--by groups the totals of fields: it needs -f, and no -l, --running or operand");
    if (given("by"))
        read_list(t, &t->keys, "by", given("by"));
    if (!list)
        return;
    read_list(t, &t->columns, "field", list);
    if (t->columns.count > 1 || t->columns.at->first != t->columns.at->last)
        check_several_fields(s, features, list);
    t->chooses_fields = given("field");
    t->wants_one_column = !given("field") && mode != MODE_ROWS;
    t->replaces_fields = mode != MODE_TOTAL && mode != MODE_ROWS;
    t->has_fixed_width = mode == MODE_TOTAL;
}

static void finish_parsing(settings *s, uint32_t features)
{
    parse_settings *const p = &s->parse;
    const compute_settings *const c = &s->compute;
    p->layout = &s->table.layout;
    p->powers = c->by_hand || s->in.max_digits < DG_SHORT_LEAST_LIMIT ? NULL : &s->powers[0];
    p->reads_money = given("money");
    p->missing = given("missing");
    p->are_operands = !s->reads_input;
    p->keeps_text = c->op.each_text;
    p->splits_lines = s->table.columns.count;
    p->may_combine_lines = features & HAS_LISTS;
    s->probe = *p;
    s->probe.is_silent = true;
    p->is_silent = s->emit.invalid == INVALID_IGNORE;
    p->needs_integers = c->op.needs_integers || c->has_modulus;
}

void input_finish(settings *s, uint32_t features)
{
    table *const t = &s->table;
    compute_settings *const c = &s->compute;
    refuse_without_input(s);
    read_columns(s, features);
    characters_check(s);
    finish_parsing(s, features);
    t->finds_header &= t->columns.count > 0;
    t->allows_short_rows = given("missing");
    t->has_decimal_point = (given("point") || s->parse.decimal) && *s->syntax.point != ',';
    t->reads_amounts = t->is_csv || s->parse.reads_money;
    t->reader = number_reader_of(&s->probe);
    c->layout = &t->layout;
    c->reader = number_reader_of(&s->parse);
    c->reads_money = s->parse.reads_money;
    c->has_keys = t->keys.count;
    c->may_have_total_row =
        t->columns.count && !c->has_keys && !s->is_quiet && (s->footer_lines || !given("footer"));
}
