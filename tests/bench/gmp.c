/* The benchmark's peer: the filter that a careful programmer would write with GMP. It reuses its
 * numbers and buffers, and does nothing that the job does not need.
 *
 *     gmp conv FROM TO | root | cube-root | factorial   one result for each line
 *     gmp all OPERATION                                 one result for all lines
 *     gmp pairs OPERATION [MODULUS]                     one result for each line of two numbers
 *     gmp version */
#define _GNU_SOURCE /* fputs_unlocked */

#include <gmp.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef void operation(mpz_ptr r, mpz_srcptr a, mpz_srcptr b);

static int input_base = 10, output_base = 10;
static mpz_t x, y, result, modulus;

static _Noreturn void die(const char *why)
{
    fprintf(stderr, "gmp: %s\n", why);
    exit(1);
}

static char *next_line(void)
{
    static char *line;
    static size_t capacity;
    const ssize_t length = getline(&line, &capacity, stdin);
    if (length <= 0)
        return NULL;
    if (line[length - 1] == '\n')
        line[length - 1] = '\0';
    return line;
}

static void parse(mpz_ptr r, const char *text)
{
    if (mpz_set_str(r, text, input_base) != 0)
        die("bad number");
}

static bool next_number(mpz_ptr r)
{
    const char *const line = next_line();
    if (line)
        parse(r, line);
    return line != NULL;
}

static void put(mpz_srcptr a, char end)
{
    static char *text;
    static size_t capacity;
    const size_t size = mpz_sizeinbase(a, output_base) + 2;
    if (size > capacity) {
        free(text);
        capacity = 2 * size;
        text = malloc(capacity);
    }
    if (!text)
        die("out of memory");
    fputs_unlocked(mpz_get_str(text, output_base, a), stdout);
    putchar_unlocked(end);
}

static void power(mpz_ptr r, mpz_srcptr a, mpz_srcptr b)
{
    mpz_powm(r, a, b, modulus);
}

/* These two write all of their results but the last. */
static void bezout(mpz_ptr r, mpz_srcptr a, mpz_srcptr b)
{
    mpz_t g, s;
    mpz_inits(g, s, NULL);
    mpz_gcdext(g, s, r, a, b);
    put(g, ' ');
    put(s, ' ');
    mpz_clears(g, s, NULL);
}

static void ratio(mpz_ptr r, mpz_srcptr a, mpz_srcptr b)
{
    mpq_t q;
    mpq_init(q);
    mpq_set_num(q, a);
    mpq_set_den(q, b);
    mpq_canonicalize(q);
    put(mpq_numref(q), '/');
    mpq_get_den(r, q);
    mpq_clear(q);
}

static operation *operation_named(const char *name)
{
    static const struct {
        const char *name;
        operation *apply;
    } known[] = {{"add", mpz_add}, {"mul", mpz_mul},   {"div", mpz_fdiv_q}, {"gcd", mpz_gcd},
                 {"pow", power},   {"bezout", bezout}, {"ratio", ratio}};
    for (size_t i = 0; i < sizeof known / sizeof known[0]; i++)
        if (strcmp(name, known[i].name) == 0)
            return known[i].apply;
    die("no such operation");
}

static void cube_root(mpz_ptr r, mpz_srcptr a)
{
    mpz_root(r, a, 3);
}

static void factorial(mpz_ptr r, mpz_srcptr n)
{
    mpz_fac_ui(r, mpz_get_ui(n));
}

static void each_line(void (*apply)(mpz_ptr r, mpz_srcptr a))
{
    while (next_number(x)) {
        if (apply)
            apply(result, x);
        put(apply ? result : x, '\n');
    }
}

static void all_lines(operation *apply)
{
    if (!next_number(result))
        die("no numbers");
    while (next_number(x))
        apply(result, result, x);
    put(result, '\n');
}

static void each_pair(operation *apply)
{
    for (char *line = next_line(); line; line = next_line()) {
        char *const blank = strchr(line, ' ');
        if (!blank)
            die("a line needs two numbers");
        *blank = '\0';
        parse(x, line);
        parse(y, blank + 1);
        apply(result, x, y);
        put(result, '\n');
    }
}

int main(int argc, char **argv)
{
    static char input[1 << 18], output[1 << 18];
    setvbuf(stdin, input, _IOFBF, sizeof input);
    setvbuf(stdout, output, _IOFBF, sizeof output);
    mpz_inits(x, y, result, modulus, NULL);

    const char *const mode = argc > 1 ? argv[1] : "";
    if (strcmp(mode, "conv") == 0 && argc == 4) {
        input_base = (int)strtol(argv[2], NULL, 10);
        output_base = (int)strtol(argv[3], NULL, 10);
        each_line(NULL);
    } else if (strcmp(mode, "root") == 0) {
        each_line(mpz_sqrt);
    } else if (strcmp(mode, "cube-root") == 0) {
        each_line(cube_root);
    } else if (strcmp(mode, "factorial") == 0) {
        each_line(factorial);
    } else if (strcmp(mode, "all") == 0 && argc == 3) {
        all_lines(operation_named(argv[2]));
    } else if (strcmp(mode, "pairs") == 0 && argc >= 3) {
        parse(modulus, argc > 3 ? argv[3] : "1");
        each_pair(operation_named(argv[2]));
    } else if (strcmp(mode, "version") == 0) {
        puts(gmp_version);
    } else {
        die("bad usage");
    }
    return ferror(stdout) || fclose(stdout) != 0;
}
