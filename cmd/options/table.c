#include "options/table.h"

static const option shared[] = {
    {"lines", NULL, "the numbers of each line give one result", 'l', FOR_TOOL, HAS_LISTS},
    {"running", NULL, "print the result so far after each number", 0, FOR_TOOL, HAS_RUNNING},
    {"by", "LIST", "one result for each different text in these fields", 0, FOR_TOOL, HAS_GROUPS},
    {"rem", NULL, "print the remainder instead of the result", 'r', FOR_TOOL, HAS_REMAINDER},
    {"with-rem", NULL, "print the result, a space and the remainder", 'R', FOR_TOOL, HAS_REMAINDER},
    {"mod", "M", "work with integers modulo M", 'm', FOR_TOOL, HAS_MODULUS},

    {"from", "BASE", "read numbers in this base (default 10)", 'i', FOR_BASES, 0},
    {"to", "BASE", "write numbers in this base (default 10)", 'o', FOR_BASES, HAS_OUTPUT},
    {"to", "BASE", NULL, 'o', FOR_BASES, 0},
    {"base", "BASE", "use this base for all numbers, read or written", 'b', FOR_BASES, 0},

    {"scale", "N", "round to N places; a negative N is left of the point", 's', FOR_ROUNDING,
     HAS_ROUNDING},
    {"sig", "N", "round to N significant digits", 0, FOR_ROUNDING, HAS_ROUNDING},
    {"round", "MODE", "round this way, not to nearest; alone, to an integer", 0, FOR_ROUNDING,
     HAS_ROUNDING},

    {"field", "LIST", "use these fields: 2, 1,3-5, or names from the header", 'f', FOR_TABLES, 0},
    {"csv", NULL, "the input has a header, and commas, ; | or tabs", 0, FOR_TABLES, 0},
    {"tsv", NULL, "the input has a header and tabs, and no quoting", 0, FOR_TABLES, 0},
    {"delimiter", "C", "C parts the fields, and not blanks", 'd', FOR_TABLES, 0},
    {"header", "[=N]", "the first line, or N lines, hold no numbers", 0, FOR_TABLES, 0},
    {"footer", "[=N]", "the last line, or N lines, hold no numbers", 0, FOR_TABLES, 0},
    {"missing", "LIST", "these texts, such as NA,-, hold no number", 0, FOR_TABLES, 0},

    {"decimal", "C", "the point is C (. or ,), and digits may be grouped", 0, FOR_NUMBERS, 0},
    {"money", NULL, "read amounts such as -$1,200.50, (85.00) and 12 EUR", 0, FOR_NUMBERS, 0},
    {"separator", "C", "skip C wherever it stands between digits", 0, FOR_NUMBERS, 0},
    {"point", "C", "read C as the point", 0, FOR_NUMBERS, 0},
    {"invalid", "MODE", "what to do after a bad number", 0, FOR_NUMBERS, 0},
    {"max-digits", "N", "refuse longer numbers (default 250000000)", 0, FOR_NUMBERS, 0},

    {"steps", NULL, "write the working to standard error", 0, FOR_WORKING, HAS_STEPS},
    {"method", "NAME", "compute as on paper, by this method", 0, FOR_WORKING, HAS_METHODS},

    {"quiet", NULL, "give no warnings about doubtful input", 'q', FOR_RUNNING, 0},
    {"threads", "N", "use at most N threads", 'j', FOR_RUNNING, 0},
    {"progress", NULL, "report how much input has been read", 0, FOR_RUNNING, 0},
    {"help", NULL, "print this help", 'h', FOR_RUNNING, 0},
    {"version", NULL, "print the version", 0, FOR_RUNNING, 0},
    {0},
};

const option *next_option(const option *o, const option *own, uint32_t features)
{
    const option *const last = &shared[sizeof shared / sizeof *shared - 1];
    for (o = o ? o + 1 : own ? own : shared; o != last; o = o->name ? o + 1 : shared)
        if (o->name && (o->features & features) == o->features)
            return o;
    return NULL;
}

const char invalid_names[] = "abort, fail, warn, ignore";

const char *rounding_names(uint32_t features)
{
    return features & HAS_EUCLID ? "nearest, even, floor, ceil, trunc, chop, away, euclid"
                                 : "nearest, even, floor, ceil, trunc, chop, away";
}
