#include "check.h"

#include "limb/tuning.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_VALUES = 8, MOST_LIMBS_SHOWN = 8 };

static _Thread_local struct {
    const char *name;
    uint64_t seed;
    char notes[2048];
    const char *labels[MOST_VALUES];
    dg_value values[MOST_VALUES];
    size_t count;
} current = {.name = "examples"};

void begin_case(const char *name, uint64_t seed)
{
    current.name = name;
    current.seed = seed;
    current.notes[0] = '\0';
    current.count = 0;
}

void note(const char *format, ...)
{
    char line[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    const size_t used = strlen(current.notes);
    snprintf(current.notes + used, sizeof current.notes - used, "  %s\n", line);
}

void note_value(const char *label, dg_value x)
{
    if (current.count < MOST_VALUES) {
        current.labels[current.count] = label;
        current.values[current.count++] = x;
    }
}

/* Raw limbs, because the library's own writer may be what is broken. */
static void print_limbs(dg_nat x)
{
    fprintf(stderr, "[%zu limbs:", x.length);
    for (size_t i = 1; i <= dg_min(x.length, MOST_LIMBS_SHOWN); i++)
        fprintf(stderr, " %" PRIu64, x.limbs[x.length - i]);
    fputs(x.length > MOST_LIMBS_SHOWN ? " ...]" : "]", stderr);
}

static void print_value(const char *label, dg_value x)
{
    fprintf(stderr, "  %s = %s", label, x.negative ? "-" : "");
    print_limbs(x.top);
    fputs(" / ", stderr);
    print_limbs(dg_value_bottom(x));
    fprintf(stderr, " / %" PRIu64 "^%zu\n", dg_value_radix(x)->base, x.places);
}

void check_failed(const char *file, int line, const char *condition)
{
    fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
    fprintf(stderr, "  %s, seed %" PRIu64 ", kernel %d, karatsuba %zu, arena %zu\n%s", current.name,
            current.seed, (int)dg_cpu_level(), dg_tuning.karatsuba, dg_tuning.arena, current.notes);
    for (size_t i = 0; i < current.count; i++)
        print_value(current.labels[i], current.values[i]);
    abort();
}
