#include "options/results.h"

#include "compute/compute.h"

static dg_rounding read_mode(const tool *t, bool has_count)
{
    static const dg_rounding modes[] = {DG_NEAREST, DG_EVEN, DG_FLOOR, DG_CEIL,
                                        DG_TRUNC,   DG_CHOP, DG_AWAY,  DG_EUCLID};
    if (given("round"))
        return modes[read_choice("--round", given("round"), rounding_names(t->features))];
    return has_count ? DG_NEAREST : DG_FLOOR;
}

static void read_rounding(settings *s, const tool *t)
{
    const char *const count = given_one_of("scale sig"), *const scale = given("scale");
    dg_grid *const grid = &s->compute.words.grid;
    *grid = dg_base_grid(&s->out, 0, read_mode(t, count != NULL));
    grid->significant = given_count("sig", 1, 0);
    if (scale && *scale == '-' && is_decimal_digit(scale[1]))
        grid->zeros = read_count("scale", scale + 1, 0);
    else
        grid->places = s->style.places = given_count("scale", 0, 0);
    s->compute.rounds = count || given("round");
    if ((grid->places || grid->zeros || grid->significant) && !dg_has_places(&s->out))
        usage_error("--%s: the output base has no places to round to", count);
    if (grid->significant && s->out.negative)
        usage_error("--sig needs a positive output base");
}

void results_read_options(settings *s, const tool *t)
{
    compute_settings *const c = &s->compute;
    read_rounding(s, t);
    c->has_modulus = given("mod");
    c->shows_result = !given("rem");
    c->shows_remainder = given("rem") || given("with-rem");
    if (given("rem") && given("with-rem"))
        usage_error("choose one of -r and -R");
    if (c->shows_remainder && c->has_modulus)
        usage_error("division with --mod leaves no remainder");
    s->format.arity = (size_t)c->shows_result + c->shows_remainder;
    if (c->shows_remainder)
        s->format.forms[c->shows_result] = FORM_EXACT;
    s->emit.bad_status = EXIT_BAD_NUMBER;
}

static void finish_format(settings *s)
{
    format_settings *const f = &s->format;
    const compute_settings *const c = &s->compute;
    dg_style styles[DG_COUNT(f->writers)] = {s->style, dg_style_of(&s->out)};
    styles[FORM_EXACT].point = s->style.point;
    f->grid = c->rounds ? &c->words.grid : NULL;
    f->is_by_row = c->mode == MODE_ROWS;
    f->failure_is_fatal = c->mode == MODE_RUNNING || c->mode == MODE_TOTAL;
    for (size_t k = 0; k < f->arity; k++) {
        const result_form form = f->forms[k];
        if (form == FORM_COUNT)
            styles[form] = dg_style_of(dg_base_decimal());
        if (form <= FORM_COUNT)
            dg_word_writer_init(&f->writers[form], &styles[form],
                                form == FORM_RESULT ? f->grid : NULL);
    }
}

static void note_bytes(emit_settings *e, const char *bytes)
{
    for (; *bytes; bytes++)
        e->may_hold[(uint8_t)*bytes] = true;
}

static void finish_emit(settings *s)
{
    emit_settings *const e = &s->emit;
    const format_settings *const f = &s->format;
    const bool has_fields = s->table.columns.count || s->is_free_text;
    e->mode = compute_collects(&s->compute) ? EMIT_NOTHING
              : *f->forms == FORM_TRUTH     ? EMIT_MATCHES
              : has_fields && !f->is_by_row ? EMIT_SPLICED
                                            : EMIT_RESULTS;
    e->layout = &s->table.layout;
    e->is_by_row = f->is_by_row;
    e->drops_header = e->mode == EMIT_RESULTS && f->is_by_row && s->table.chooses_fields;
    e->has_line_ends = s->is_free_text;
    e->has_keys = s->compute.has_keys;
    e->ends_working = s->compute.shows_steps;
    e->has_truths = *f->forms >= FORM_VERDICT;
    e->max_digits = s->out.max_digits;
    for (size_t k = 0; e->mode == EMIT_SPLICED && s->parse.reads_money && k < f->arity; k++)
        e->amounts |= (uint32_t)(f->forms[k] <= FORM_EXACT) << k;
    note_bytes(e, "0123456789-+/() abcdefghijklmnopqrstuvwxyz");
    note_bytes(e, s->out.glyph);
    note_bytes(e, (const char[]){s->style.point, s->style.colon,
                                 dg_has_colons(&s->out) ? ';' : '\0', '\0'});
    note_bytes(e, s->style.group ? s->style.group_mark : "");
}

void results_finish(settings *s)
{
    const dg_grid *const grid = &s->compute.words.grid;
    settings_limit(s, "scale", dg_max(dg_max(grid->places, s->style.places), grid->zeros) + 1);
    settings_limit(s, "sig", grid->significant);
    finish_format(s);
    finish_emit(s);
}
