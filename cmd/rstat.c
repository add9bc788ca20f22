#include "compute/statistics.h"
#include "run/main.h"

static const option options[] = {
    {.name = "count", .help = "how many numbers there are"},
    {.name = "sum", .help = "their sum"},
    {.name = "min", .help = "the least"},
    {.name = "max", .help = "the greatest"},
    {.name = "mean", .help = "the arithmetic mean"},
    {.name = "median", .help = "the middle number, or the mean of the middle two"},
    {.name = "variance", .help = "the variance of the sample"},
    {.name = "stdev", .help = "its square root; this usually needs -s or --sig"},
    {.name = "population", .help = "the numbers are a whole population, not a sample"},
    {0},
};

/* In the order of the command line. */
static size_t read_statistics(statistic *wanted)
{
    size_t count = 0;
    for (size_t i = 0; given_name(i); i++)
        for (statistic which = 0; which < STATISTICS; which++)
            if (strcmp(given_name(i), statistic_names[which]) == 0)
                wanted[count++] = which;
    return count;
}

static void prepare(settings *s)
{
    statistic wanted[STATISTICS] = {STAT_COUNT, STAT_SUM, STAT_MIN, STAT_MAX, STAT_MEAN};
    size_t count = read_statistics(wanted);
    s->emit.labels_results = !count;
    if (!count && (s->compute.mode != MODE_TOTAL || given("by")))
        usage_error(
            "name a statistic, such as --mean: the summary is for one list of numbers only");
    s->format.arity = count = count ? count : STAT_MEAN + 1;
    for (size_t i = 0; i < count; i++) {
        s->format.forms[i] = wanted[i] == STAT_COUNT ? FORM_COUNT : FORM_RESULT;
        s->emit.names[i] = statistic_names[wanted[i]];
    }
    s->emit.results_are_fields = true;
    s->compute.op.reduce = statistics_reducer(wanted, count, given("population"));
}

static const tool rstat = {
    .name = "rstat",
    .help =
        "Print exact statistics of numbers, in the order of the options. With none\n"
        "named, print the count, sum, min, max and mean, each on a line with its name.\n",
    .examples =
        "  seq 4 | rstat --mean --stdev -s 3         # 2.500 1.291\n"
        "  rstat -b 16 --min --max ff 100 1a         # 1a 100\n"
        "  rstat --median --csv -f price --by item <orders.csv\n",
    .features = HAS_OUTPUT | HAS_ROUNDING | HAS_LISTS | HAS_GROUPS,
    .options = options,
    .prepare = prepare,
};

int main(int argc, char **argv)
{
    return tool_main(&rstat, argc, argv);
}
