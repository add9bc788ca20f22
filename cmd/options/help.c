/* Completion reads this text: an option starts its line, and the values that it can have follow in
 * brackets on a line of their own. */
#include "options/help.h"

#include <stdio.h>
#include <stdlib.h>

enum { HELP_COLUMN = 24 };

static const char *const headings[HEADINGS] = {
    "Options", "Bases", "Rounding", "Tables", "Reading numbers", "Showing the working", "Running"};

static const char bases[] =
    "  A BASE is 2 to 36, or 37 to 4294967296 with colons between digits (4:13:34),\n"
    "  or the negative of one of those; or base58, base62, crockford, digits=CHARS,\n"
    "  hms, dhms, mixed=A:B:..., balanced3 or bijective26.\n";

static const char lists[] =
    "\nWith no NUMBER, all lines of input give one result. With one, each line gives a\n"
    "result, as if its number stood before NUMBER. With more, they give one result;\n"
    "a - among them stands for the number of each line in turn.\n";

static dg_buffer text;

static void add(const char *const *parts)
{
    for (; *parts; parts++)
        if (!dg_buffer_append(&text, *parts, strlen(*parts)))
            die_of_memory();
}

#define ADD(...) add((const char *const[]){__VA_ARGS__, NULL})

static _Noreturn void write_and_exit(void)
{
    stdout_write(text.data, text.length);
    stdout_close();
    _Exit(EXIT_OK);
}

static const char *choices_of(const tool *t, const option *o)
{
    if (strcmp(o->name, "round") == 0)
        return rounding_names(t->features);
    if (strcmp(o->name, "method") == 0)
        return dg_method_names(t->by_hand);
    return strcmp(o->name, "invalid") == 0 ? invalid_names : NULL;
}

static void add_option(const tool *t, const option *o)
{
    char letter[] = "    ", names[2 * HELP_COLUMN], padded[2 * HELP_COLUMN + 1];
    if (o->letter)
        snprintf(letter, sizeof letter, "-%c, ", o->letter);
    snprintf(names, sizeof names, "  %s--%s%s%s", letter, o->name, option_needs_value(o) ? " " : "",
             o->value ? o->value : "");
    snprintf(padded, sizeof padded, "%-*s ", HELP_COLUMN - 1, names);
    ADD(padded, o->help, "\n");
    snprintf(padded, sizeof padded, "%*s(", HELP_COLUMN, "");
    if (choices_of(t, o))
        ADD(padded, choices_of(t, o), ")\n");
}

static void add_heading(const tool *t, heading h)
{
    bool is_empty = true;
    for (const option *o = NULL; (o = next_option(o, t->options, t->features));) {
        if (o->heading != h || !o->help)
            continue;
        if (is_empty)
            ADD("\n", headings[h], ":\n");
        is_empty = false;
        add_option(t, o);
    }
    if (h == FOR_BASES)
        ADD(bases);
}

void help_and_exit(const tool *t)
{
    ADD("usage: ", t->name, " [OPTION]... ", t->operands ? t->operands : "[NUMBER]...", "\n",
        t->help);
    if (t->features & HAS_LISTS && !t->operation.only_two)
        ADD(lists);
    for (heading h = 0; h < HEADINGS; h++)
        add_heading(t, h);
    ADD("\nExamples (more in ", t->name, "(1) and digits(7)):\n", t->examples);
    write_and_exit();
}

void version_and_exit(const tool *t)
{
    ADD(t->name, " (digits) " DG_VERSION "\n");
    write_and_exit();
}
