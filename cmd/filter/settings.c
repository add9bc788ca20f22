#include "filter/settings.h"

#include "filter/help.h"
#include "filter/marks.h"
#include "limb/tuning.h"

#include <sched.h>
#include <stdlib.h>

static struct {
    const char *from, *to, *base, *max_digits, *separator, *point;
    const char *field, *delimiter, *header, *invalid;
    const char *scale, *round, *mod, *rem, *with_rem, *lines, *running;
    const char *method, *steps, *threads, *progress, *help, *version;
} given;

static const option everywhere[] = {
    {"from", 'i', VALUE, &given.from},
    {"to", 'o', VALUE, &given.to},
    {"base", 'b', VALUE, &given.base},
    {"max-digits", 0, VALUE, &given.max_digits},
    {"separator", 0, VALUE, &given.separator},
    {"point", 0, VALUE, &given.point},
    {"field", 'f', VALUE, &given.field},
    {"delimiter", 'd', VALUE, &given.delimiter},
    {"header", 0, OPTIONAL_VALUE, &given.header},
    {"invalid", 0, VALUE, &given.invalid},
    {"steps", 0, FLAG, &given.steps},
    {"threads", 'j', VALUE, &given.threads},
    {"progress", 0, FLAG, &given.progress},
    {"help", 'h', FLAG, &given.help},
    {"version", 0, FLAG, &given.version},
    {0},
};
static const option rounding[] = {{"scale", 's', VALUE, &given.scale},
                                  {"round", 0, VALUE, &given.round},
                                  {"method", 0, VALUE, &given.method},
                                  {0}};
static const option modulus[] = {{"mod", 'm', VALUE, &given.mod}, {0}};
static const option remainders[] = {
    {"rem", 'r', FLAG, &given.rem}, {"with-rem", 'R', FLAG, &given.with_rem}, {0}};
static const option running[] = {{"running", 0, FLAG, &given.running}, {0}};
static const option lines[] = {{"lines", 'l', FLAG, &given.lines}, {0}};
static const option none[] = {{0}};

static size_t parse(const tool *t, char **words)
{
    const option *const tables[] = {t->options ? t->options : none,
                                    everywhere,
                                    t->features & HAS_RESULTS ? rounding : none,
                                    t->features & HAS_MODULUS ? modulus : none,
                                    t->features & HAS_REMAINDER ? remainders : none,
                                    t->features & HAS_RUNNING ? running : none,
                                    operation_combines(&t->operation) ? lines : none,
                                    NULL};
    const size_t count = options_parse(words, tables);
    if (given.help)
        help_and_exit(t);
    if (given.version)
        version_and_exit(t);
    return count;
}

static void read_base(dg_base *base, const char *name, size_t max_digits)
{
    const char *const problem = dg_base_parse(base, name, max_digits);
    if (problem)
        usage_error("invalid base %s: %s", show_string(name).text, problem);
}

static void read_bases(settings *s)
{
    const size_t max_digits = given.max_digits ? option_count("--max-digits", given.max_digits, 1)
                                               : DG_DEFAULT_MAX_DIGITS;
    read_base(&s->in, given.base ? given.base : "10", max_digits);
    s->out = s->in;
    if (given.from)
        read_base(&s->in, given.from, max_digits);
    if (given.to)
        read_base(&s->out, given.to, max_digits);
    s->syntax = dg_syntax_of(&s->in);
    s->syntax.any_prefix = !given.base && !given.from;
    s->style = dg_style_of(&s->out);
}

static void read_layout(settings *s)
{
    s->syntax.separator = option_character("--separator", given.separator);
    s->point_is_declared = given.point != NULL;
    if (given.point)
        s->syntax.point = option_character("--point", given.point);
    const char *const delimiter = option_character("--delimiter", given.delimiter);
    if (delimiter && !given.field && !given.lines)
        usage_error("--delimiter parts fields, so it needs -f%s",
                    operation_combines(&s->op) ? " or -l" : "");
    s->layout = (layout){&s->syntax, span_of(delimiter ? delimiter : "")};
    s->field_list = given.field;
    if (given.header)
        s->headers = given.header == option_present ? 1 : option_count("--header", given.header, 0);
    if (given.invalid)
        s->invalid = option_choice("--invalid", given.invalid, "abort, fail, warn, ignore");
}

static void read_results(settings *s, const tool *t)
{
    dg_rounding mode = given.scale ? DG_NEAREST : DG_FLOOR;
    if (given.round)
        mode = option_choice("--round", given.round, rounding_names(t));
    s->rounds = given.scale || given.round;
    s->style.places = given.scale ? option_count("--scale", given.scale, 0) : 0;
    s->grid = dg_base_grid(&s->out, s->style.places, mode);
    s->modulus_text = given.mod;
    s->shows_result = !given.rem;
    s->shows_remainder = given.rem || given.with_rem;
    if (given.rem && given.with_rem)
        usage_error("choose one of -r and -R");
    if (s->shows_remainder && given.mod)
        usage_error("division with --mod leaves no remainder");
}

static void read_method(settings *s, const tool *t)
{
    s->shows_steps = given.steps != NULL;
    s->by_hand = given.steps || given.method;
    if (!dg_method_find(t->by_hand, given.method, &s->method))
        usage_error("unknown method %s; the methods are: %s", show_string(given.method).text,
                    dg_method_names(t->by_hand));
    const char *const problem = s->by_hand ? dg_method_unfit(s->method, &s->in, &s->out) : NULL;
    if (problem && given.method)
        usage_error("%s; the methods are: %s", problem, dg_method_names(t->by_hand));
    if (problem)
        usage_error("%s", problem);
}

static size_t count_placeholders(const settings *s)
{
    size_t count = 0;
    for (size_t i = 0; i < s->argument_count; i++)
        count += is_placeholder(&s->in, s->arguments[i]);
    return count;
}

static run_mode combining_mode(const settings *s, bool applies)
{
    if (given.lines && s->argument_count)
        usage_error("-l takes its numbers from standard input, and no operands: %s",
                    show_string(s->arguments[0]).text);
    if (given.running && (given.lines || applies))
        usage_error("--running needs one list of numbers: not -l, '-' or a single operand");
    if (applies)
        return MODE_APPLY;
    return given.lines ? MODE_ROWS : given.running ? MODE_RUNNING : MODE_TOTAL;
}

static void refuse_without_input(const settings *s, const char *name, const char *hint)
{
    if (!s->reads_input)
        usage_error("%s concerns standard input, which is not read with arguments such as %s; %s",
                    name, show_string(s->arguments[0]).text, hint);
}

static void read_mode(settings *s)
{
    const size_t count = s->argument_count, placeholders = count_placeholders(s);
    s->mode =
        operation_combines(&s->op) ? combining_mode(s, count == 1 || placeholders) : MODE_EACH;
    s->reads_input = count == 0 || s->mode == MODE_APPLY || (count == 1 && placeholders);
    s->in_order = s->by_hand || s->mode == MODE_RUNNING;
    if (given.field)
        refuse_without_input(s, "-f", "to read a file, use < file");
    if (given.header)
        refuse_without_input(s, "--header", "a count needs its sign, as in --header=2");
}

static void read_resources(settings *s)
{
    enum { MOST_THREADS = 1024 };
    const char *const kernel = getenv("DIGITS_KERNEL");
    if (kernel && *kernel)
        dg_tuning.cpu = option_choice("DIGITS_KERNEL", kernel, "portable, avx2, avx512, ifma");
    cpu_set_t available;
    if (given.threads)
        s->threads = (uint32_t)dg_min(option_count("--threads", given.threads, 1), MOST_THREADS);
    else if (sched_getaffinity(0, sizeof available, &available) == 0)
        s->threads = (uint32_t)CPU_COUNT(&available);
    dg_set_threads(s->threads);
    s->shows_progress = given.progress != NULL;
}

void settings_limit(const settings *s, const char *name, size_t digits)
{
    if (digits > s->out.max_digits)
        die(EXIT_BAD_NUMBER, "%s asks for more than %zu digits; --max-digits sets the limit", name,
            s->out.max_digits);
}

void settings_read(settings *s, const tool *t, char **words)
{
    *s = (settings){.op = t->operation, .arguments = words, .threads = 1};
    s->argument_count = parse(t, s->arguments);
    read_bases(s);
    read_layout(s);
    read_results(s, t);
    read_method(s, t);
    read_mode(s);
    read_resources(s);
    if (t->prepare)
        t->prepare(s);
    marks_check(s);
    settings_limit(s, "--scale", s->style.places + 1);
}
