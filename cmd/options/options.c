#include "options/options.h"

#include "compute/compute.h"
#include "compute/fold.h"
#include "limb/tuning.h"
#include "options/help.h"
#include "options/input.h"
#include "options/operands.h"
#include "options/results.h"
#include "scan/scan.h"

#include <stdlib.h>

static void read_base(dg_base *base, const char *name, size_t max_digits)
{
    const char *const problem = dg_base_parse(base, name, max_digits);
    if (problem)
        usage_error("invalid base %s: %s", show_string(name).text, problem);
}

static void read_bases(settings *s)
{
    const size_t max_digits = given_count("max-digits", 1, DG_DEFAULT_MAX_DIGITS);
    read_base(&s->in, given("base") ? given("base") : "10", max_digits);
    s->out = s->in;
    if (given("from"))
        read_base(&s->in, given("from"), max_digits);
    if (given("to"))
        read_base(&s->out, given("to"), max_digits);
    s->syntax = dg_syntax_of(&s->in);
    s->syntax.any_prefix = !given("base") && !given("from");
    s->style = dg_style_of(&s->out);
    s->compute.in = &s->in;
    s->compute.out = &s->out;
}

static void read_method(settings *s, const tool *t)
{
    compute_settings *const c = &s->compute;
    const char *const name = given("method");
    c->shows_steps = given("steps");
    c->by_hand = c->shows_steps || name;
    if (!c->by_hand)
        return;
    if (!dg_method_find(t->by_hand, name, &c->method))
        usage_error("unknown method %s; the methods are: %s", show_string(name).text,
                    dg_method_names(t->by_hand));
    const char *const problem = dg_method_unfit(c->method, &s->in, &s->out);
    if (problem && name)
        usage_error("%s; the methods are: %s", problem, dg_method_names(t->by_hand));
    if (problem)
        usage_error("%s", problem);
}

static compute_mode combining_mode(const settings *s, bool applies)
{
    if (given("lines") && s->argument_count)
        usage_error("-l takes its numbers from standard input, and no operands: %s",
                    show_string(s->arguments[0]).text);
    if (given("running") && (given("lines") || applies))
        usage_error("--running needs one list of numbers: not -l, '-' or a single operand");
    if (applies)
        return MODE_APPLY;
    return given("lines") ? MODE_ROWS : given("running") ? MODE_RUNNING : MODE_TOTAL;
}

static void read_mode(settings *s, const tool *t)
{
    compute_settings *const c = &s->compute;
    size_t placeholders = 0;
    for (size_t i = 0; i < s->argument_count; i++)
        placeholders += is_placeholder(s, s->arguments[i]);
    const bool is_single = s->argument_count == 1;
    c->mode = t->features & HAS_LISTS ? combining_mode(s, is_single || placeholders) : MODE_EACH;
    c->in_order = c->by_hand || c->mode == MODE_RUNNING;
    s->reads_input = !s->argument_count || c->mode == MODE_APPLY || (is_single && placeholders);
}

static void read_resources(settings *s)
{
    enum { MOST_THREADS = 1024 };
    static const dg_cpu levels[] = {DG_CPU_PORTABLE, DG_CPU_AVX2, DG_CPU_AVX512, DG_CPU_IFMA,
                                    DG_CPU_NEON};
    const char *const kernel = getenv("DIGITS_KERNEL");
    if (kernel && *kernel)
        dg_tuning.cpu =
            levels[read_choice("DIGITS_KERNEL", kernel, "portable, avx2, avx512, ifma, neon")];
    s->threads = (uint32_t)dg_min(given_count("threads", 1, 0), MOST_THREADS);
    s->shows_progress = given("progress");
    s->is_quiet = given("quiet");
}

/* What the tool has not chosen otherwise. */
static void finish_operation(settings *s)
{
    compute_settings *const c = &s->compute;
    const bool is_one_radix = s->in.radix.base == s->out.radix.base;
    dg_powers_init(&s->powers[0], s->in.radix.base);
    if (!is_one_radix)
        dg_powers_init(&s->powers[1], s->out.radix.base);
    c->words.from = &s->powers[0];
    c->words.to = &s->powers[!is_one_radix];
    if (!c->op.reduce.add)
        c->op.reduce = fold_reducer(&c->op);
    if (c->has_keys)
        groups_seed();
}

void options_read(settings *s, const tool *t, char **words)
{
    memset(s, 0, offsetof(settings, powers));
    s->arguments = words;
    s->argument_count = command_line_parse(words, t->options, t->features);
    if (given("help"))
        help_and_exit(t);
    if (given("version"))
        version_and_exit(t);
    s->compute.op = t->operation;
    read_bases(s);
    read_method(s, t);
    read_mode(s, t);
    read_resources(s);
    input_read_options(s);
    results_read_options(s, t);
    if (t->prepare)
        t->prepare(s);
    input_finish(s, t->features);
    finish_operation(s);
    results_finish(s);
    operands_read(s);
}

void options_free(settings *s)
{
    operands_free(s);
    table_free(&s->table);
}
