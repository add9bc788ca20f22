#include "filter/help.h"

#include "limb/memory.h"

#include <stdlib.h>

static const char operands[] =
    "With no NUMBER, all lines of input give one result. With one, each line x gives\n"
    "x op NUMBER. With several, they give one result; - stands for each line.\n";
static const char lines[] = "  -l, --lines        the numbers on each line give one result\n";
static const char running[] = "  --running          print the result so far after each number\n";
static const char remainders[] =
    "  -r, --rem          the remainder alone   -R, --with-rem     result and rest\n";
static const char bases[] =
    "  -i, --from BASE    -o, --to BASE    -b, --base BASE for both (default 10)\n"
    "      BASE: 2 to 2^32, -2 to -2^32, base58, base62, crockford or digits=CHARS\n";
static const char scale[] = "  -s, --scale N      round to N places";
static const char modulus[] = "     -m, --mod M        work modulo M";
static const char input[] =
    "  -f, --field LIST   only these fields     -d, --delimiter C  C parts fields\n"
    "  --separator C      skip C amid digits    --point C          C is the point\n"
    "  --header[=N]       pass over N lines     --invalid abort|fail|warn|ignore\n";
static const char others[] =
    "  --steps (show the working)  --max-digits N  -j, --threads N  --progress\n";

static dg_buffer text;

static void add_if(bool wanted, const char *const *parts)
{
    for (; wanted && *parts; parts++)
        if (!dg_buffer_append(&text, *parts, strlen(*parts)))
            die_of_memory();
}

#define ADD_IF(wanted, ...) add_if(wanted, (const char *const[]){__VA_ARGS__, NULL})

static _Noreturn void write_and_exit(void)
{
    output_write(text.data, text.length);
    output_close();
    _Exit(EXIT_OK);
}

const char *rounding_names(const tool *t)
{
    return t->features & HAS_EUCLID ? "nearest, even, floor, ceil, trunc, chop, euclid"
                                    : "nearest, even, floor, ceil, trunc, chop";
}

void help_and_exit(const tool *t)
{
    const bool combines = operation_combines(&t->operation), rounds = t->features & HAS_RESULTS;
    ADD_IF(true, "usage: ", t->name, " [OPTION]... [", rounds ? "NUMBER" : "CLAIM", "]...   or   ",
           t->name, " --help | --version\n");
    const char *const own = strchr(t->help, '\n') + 1;
    if (!dg_buffer_append(&text, t->help, (size_t)(own - t->help)))
        die_of_memory();
    ADD_IF(combines, operands);
    ADD_IF(true, "\n", own);
    ADD_IF(combines, lines);
    ADD_IF(t->features & HAS_RUNNING, running);
    ADD_IF(t->features & HAS_REMAINDER, remainders);
    ADD_IF(true, bases);
    ADD_IF(rounds, scale, t->features & HAS_MODULUS ? modulus : "", "\n");
    ADD_IF(rounds, "  --round MODE       ", rounding_names(t), "\n");
    ADD_IF(true, input);
    ADD_IF(rounds, "  --method NAME      as on paper: ", dg_method_names(t->by_hand), "\n");
    ADD_IF(true, others, "\nExamples (more in ", t->name, "(1) and digits(7)):\n", t->examples);
    write_and_exit();
}

void version_and_exit(const tool *t)
{
    ADD_IF(true, t->name, " (digits) " DG_VERSION "\n");
    write_and_exit();
}
