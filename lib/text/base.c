#include "text/base.h"

#include <pthread.h>
#include <string.h>

static const char standard[] = "0123456789abcdefghijklmnopqrstuvwxyz", figures[] = "0123456789";

static const struct alphabet {
    const char *name, *glyphs;
    const char *aliases; /* pairs: a character, and the digit it is read as */
    dg_notation notation;
    bool either_case, hyphens;
} alphabets[] = {
    {"base58", "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz", "", DG_ALPHABET, false,
     false},
    {"base62", "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz", "", DG_ALPHABET,
     false, false},
    {"crockford", "0123456789ABCDEFGHJKMNPQRSTVWXYZ", "O0o0I1i1L1l1", DG_ALPHABET, true, true},
    {"balanced3", "T01", "", DG_BALANCED, true, false},
    {"bijective26", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "", DG_BIJECTIVE, true, false},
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

static void set_named(dg_base *base, const struct alphabet *named)
{
    set_alphabet(base, named->glyphs, named->either_case);
    for (const char *pair = named->aliases; *pair; pair += 2)
        base->worth[(uint8_t)pair[0]] = base->worth[(uint8_t)pair[1]];
    base->notation = named->notation;
    base->hyphens = named->hyphens;
}

/* The number that `length` decimal digits spell, if it lies between 2 and 2^32; else 0. */
static uint64_t size_from(const char *digits, size_t length)
{
    const uint64_t most = (uint64_t)1 << 32;
    uint64_t size = 0;
    for (size_t i = 0; i < length && size <= most; i++)
        size = 10 * size + (uint64_t)(digits[i] - '0');
    return size < 2 || size > most ? 0 : size;
}

static const char *parse_numeric(dg_base *base, const char *name)
{
    const char *const p = name + (*name == '-' || *name == '+');
    const size_t length = strspn(p, figures);
    if (!length || p[length])
        return "a base is a decimal integer, base58, base62, crockford, balanced3, bijective26, "
               "hms, dhms, mixed=A:B:... or digits=CHARS";
    const uint64_t size = size_from(p, length);
    if (!size)
        return "a base lies between 2 and 4294967296, or between -2 and -4294967296";
    set_numeric(base, size, *name == '-');
    return NULL;
}

static const char *parse_mixed(dg_base *base, const char *list)
{
    dg_mixed *const mixed = &base->mixed;
    set_numeric(base, 10, false);
    base->notation = DG_MIXED;
    do {
        const size_t length = strspn(list, figures);
        if (!length || (list[length] && list[length] != ':'))
            return "mixed= takes the sizes of the places after the first, as in mixed=24:60:60";
        const uint64_t size = size_from(list, length);
        if (!size)
            return "the size of a place lies between 2 and 4294967296";
        if (mixed->count == DG_MOST_SIZES)
            return "mixed= takes at most 32 sizes";
        uint8_t width = 1;
        for (uint64_t top = size - 1; top >= 10; top /= 10)
            width++;
        mixed->sizes[mixed->count] = size;
        mixed->widths[mixed->count++] = width;
        mixed->length += 1U + width;
        list += length;
    } while (*list++);
    return NULL;
}

const char *dg_base_parse(dg_base *base, const char *name, size_t max_digits)
{
    static const char custom[] = "digits=", mixed[] = "mixed=";
    *base = (dg_base){.max_digits = dg_min(max_digits, DG_MOST_PLACES)};
    if (strncmp(name, custom, strlen(custom)) == 0)
        return set_alphabet(base, name + strlen(custom), false);
    if (strncmp(name, mixed, strlen(mixed)) == 0)
        return parse_mixed(base, name + strlen(mixed));
    if (strcmp(name, "hms") == 0)
        return parse_mixed(base, "60:60");
    if (strcmp(name, "dhms") == 0) {
        base->hyphens = true;
        return parse_mixed(base, "24:60:60");
    }
    for (size_t i = 0; i < DG_COUNT(alphabets); i++) {
        if (strcmp(name, alphabets[i].name) == 0) {
            set_named(base, &alphabets[i]);
            return NULL;
        }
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
        if (dg_is_standard(base, (int64_t)prefixes[i].size))
            return prefixes[i].letter;
    return 0;
}
