#include "text/base.h"

#include <pthread.h>
#include <string.h>

static const char standard[] = "0123456789abcdefghijklmnopqrstuvwxyz";

static const struct {
    const char *name, *glyphs;
    bool either_case;
    const char *aliases; /* pairs: a character, and the digit it is read as */
} alphabets[] = {
    {"base58", "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz", false, ""},
    {"base62", "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz", false, ""},
    {"crockford", "0123456789ABCDEFGHJKMNPQRSTVWXYZ", true, "O0o0I1i1L1l1"},
};

static void set_glyphs(dg_base *base, const char *glyphs, size_t count, bool either_case)
{
    memset(base->worth, DG_NO_DIGIT, sizeof base->worth);
    memcpy(base->glyph, glyphs, count);
    for (size_t i = 0; i < count; i++) {
        const uint8_t c = (uint8_t)glyphs[i];
        base->worth[c] = (uint8_t)i;
        if (either_case && c > '9')
            base->worth[c ^ ('a' - 'A')] = (uint8_t)i;
    }
}

static void set_numeric(dg_base *base, uint64_t size, bool negative)
{
    const bool lettered = size < sizeof standard;
    base->radix = dg_radix_of(size);
    base->digit = dg_divisor_of(size);
    base->negative = negative;
    base->notation = lettered ? DG_STANDARD : DG_COLONS;
    set_glyphs(base, standard, lettered ? size : 10, true);
    for (uint64_t i = 0, place = 1; negative && i < base->radix.digits; i++, place *= size)
        base->odd_places += i % 2 * (size - 1) * place;
}

static const char *set_alphabet(dg_base *base, const char *glyphs, bool either_case)
{
    size_t count = 0;
    for (; glyphs[count]; count++) {
        if (glyphs[count] < ' ' || glyphs[count] > '~')
            return "the digits of a base must be printable ASCII characters";
        if (memchr(glyphs, glyphs[count], count))
            return "the digits of a base must all differ";
    }
    if (count < 2)
        return "a base needs at least 2 digits";
    base->radix = dg_radix_of(count);
    base->digit = dg_divisor_of(count);
    base->notation = DG_ALPHABET;
    set_glyphs(base, glyphs, count, either_case);
    return NULL;
}

static const char *parse_numeric(dg_base *base, const char *name)
{
    const uint64_t most = (uint64_t)1 << 32;
    const char *p = name + (*name == '-' || *name == '+');
    if (!*p || p[strspn(p, "0123456789")])
        return "a base is a decimal integer, base58, base62, crockford or digits=CHARS";
    uint64_t size = 0;
    for (; *p && size <= most; p++)
        size = 10 * size + (uint64_t)(*p - '0');
    if (size < 2 || size > most)
        return "a base lies between 2 and 4294967296, or between -2 and -4294967296";
    set_numeric(base, size, *name == '-');
    return NULL;
}

const char *dg_base_parse(dg_base *base, const char *name, size_t max_digits)
{
    static const char custom[] = "digits=";
    *base = (dg_base){.max_digits = dg_min(max_digits, DG_MOST_PLACES)};
    if (strncmp(name, custom, strlen(custom)) == 0)
        return set_alphabet(base, name + strlen(custom), false);
    for (size_t i = 0; i < DG_COUNT(alphabets); i++) {
        if (strcmp(name, alphabets[i].name) != 0)
            continue;
        set_alphabet(base, alphabets[i].glyphs, alphabets[i].either_case);
        for (const char *pair = alphabets[i].aliases; *pair; pair += 2)
            base->worth[(uint8_t)pair[0]] = base->worth[(uint8_t)pair[1]];
        return NULL;
    }
    return parse_numeric(base, name);
}

static const struct {
    char letter;
    uint64_t size;
} prefixes[] = {{0, 10}, {'x', 16}, {'o', 8}, {'b', 2}};

static dg_base common[DG_COUNT(prefixes)];

static void set_common(void)
{
    for (size_t i = 0; i < DG_COUNT(common); i++) {
        common[i].max_digits = DG_MOST_PLACES;
        set_numeric(&common[i], prefixes[i].size, false);
    }
}

static const dg_base *common_base(size_t i)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, set_common);
    return &common[i];
}

const dg_base *dg_base_decimal(void)
{
    return common_base(0);
}

const dg_base *dg_base_of_prefix(char letter)
{
    for (size_t i = 1; i < DG_COUNT(prefixes); i++)
        if ((letter | ('a' - 'A')) == prefixes[i].letter)
            return common_base(i);
    return NULL;
}

char dg_base_prefix(const dg_base *base)
{
    for (size_t i = 1; i < DG_COUNT(prefixes); i++)
        if (base->notation == DG_STANDARD && dg_base_value(base) == (int64_t)prefixes[i].size)
            return prefixes[i].letter;
    return 0;
}
