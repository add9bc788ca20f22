/* generate LINES TEMPLATE: writes the benchmark's inputs, the same ones every time.
 *
 * Each line is TEMPLATE with a random number in place of each of these:
 *     %Nd, %Nx   N decimal or hexadecimal digits, the first not 0
 *     %Nf        N decimal digits of any value
 *     %Nv        1 to N decimal digits, the first not 0
 *     %s         a minus sign, or nothing
 *     %Nu, %Nh   a value below 2^N, in decimal or hexadecimal
 *     %NU, %NO   a value of exactly N bits, in decimal; O makes it odd */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include <gmp.h> /* after stdio.h, to declare what takes a FILE */

static gmp_randstate_t state;

static void put_digits(size_t count, char kind)
{
    const uint32_t base = kind == 'x' ? 16 : 10;
    for (size_t i = 0; i < count; i++) {
        const uint32_t least = i == 0 && kind != 'f';
        putchar_unlocked("0123456789abcdef"[least + gmp_urandomm_ui(state, base - least)]);
    }
}

static void put_bits(mpz_t x, size_t count, char kind)
{
    mpz_urandomb(x, state, count);
    if (kind == 'U' || kind == 'O')
        mpz_setbit(x, count - 1);
    if (kind == 'O')
        mpz_setbit(x, 0);
    mpz_out_str(stdout, kind == 'h' ? 16 : 10, x);
}

static void put_line(mpz_t x, char *form)
{
    for (; *form; form++) {
        if (*form != '%') {
            putchar_unlocked(*form);
            continue;
        }
        const size_t count = strtoul(form + 1, &form, 10);
        if (*form == 'd' || *form == 'x' || *form == 'f')
            put_digits(count, *form);
        else if (*form == 'v')
            put_digits(1 + gmp_urandomm_ui(state, count), 'd');
        else if (*form == 's')
            fputs(gmp_urandomb_ui(state, 1) ? "-" : "", stdout);
        else if (*form)
            put_bits(x, count, *form);
        else
            break;
    }
    putchar_unlocked('\n');
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        fputs("usage: generate LINES TEMPLATE\n", stderr);
        return 2;
    }
    mpz_t x;
    mpz_init(x);
    gmp_randinit_mt(state);
    gmp_randseed_ui(state, 1);
    for (size_t lines = strtoul(argv[1], NULL, 10); lines > 0; lines--)
        put_line(x, argv[2]);
    return ferror(stdout) || fclose(stdout) != 0;
}
