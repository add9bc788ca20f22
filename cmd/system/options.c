#include "system/options.h"

#include "num/value.h"

#include <string.h>

static const char decimal_digits[] = "0123456789";

const char option_present[] = "";

/* By name if there is one, else by letter. Names are never abbreviated, so that a new option cannot
 * break a script. */
static const option *find(const option *const *tables, dg_span name, char letter)
{
    for (; *tables; tables++)
        for (const option *o = *tables; o->name; o++)
            if (letter
                    ? o->letter == letter
                    : strlen(o->name) == name.length && !memcmp(o->name, name.start, name.length))
                return o;
    return NULL;
}

/* `attached` is the rest of the word, if that is a value. Returns the last word that was used. */
static char **store(const option *o, const char *attached, char **word)
{
    if (attached && o->kind == FLAG)
        usage_error("--%s takes no value", o->name);
    if (!attached && o->kind == VALUE && !(attached = *++word))
        usage_error("--%s needs a value", o->name);
    *o->given = attached ? attached : option_present;
    return word;
}

static char **parse_name(char **word, const option *const *tables)
{
    const dg_span name = {*word + 2, strcspn(*word + 2, "=")};
    const option *const o = find(tables, name, '\0');
    if (!o)
        usage_error("unknown option %s", show(span_between(*word, span_end(name))).text);
    return store(o, *span_end(name) ? span_end(name) + 1 : NULL, word);
}

static char **parse_letters(char **word, const option *const *tables)
{
    for (const char *p = *word + 1; *p; p++) {
        const option *const o = find(tables, span_of(""), *p);
        if (!o && *p == 't')
            usage_error("there is no -t: -i sets the input base, and -o the output base");
        if (!o)
            usage_error("unknown option %s (if it is a number, put -- before it)",
                        show_string(*word).text);
        if (o->kind == VALUE)
            return store(o, p[1] ? p + 1 : NULL, word);
        store(o, NULL, word);
    }
    return word;
}

static bool is_option(const char *word)
{
    return word[0] == '-' && word[1] && word[1] != '.' && !strchr(decimal_digits, word[1]);
}

size_t options_parse(char **words, const option *const *tables)
{
    size_t count = 0;
    bool ended = false;
    for (char **word = words; *word; word++) {
        if (ended || !is_option(*word))
            words[count++] = *word;
        else if (strcmp(*word, "--") == 0)
            ended = true;
        else
            word = (*word)[1] == '-' ? parse_name(word, tables) : parse_letters(word, tables);
    }
    return count;
}

size_t option_count(const char *name, const char *value, size_t least)
{
    const size_t digits = strspn(value, decimal_digits);
    size_t count = 0;
    for (size_t i = 0; i < digits; i++)
        count = dg_min(10 * count + (size_t)(value[i] - '0'), 64 * DG_MOST_PLACES);
    if (!digits || value[digits] || count < least)
        usage_error("%s %s: expected a decimal count, %zu or more", name, show_string(value).text,
                    least);
    return count;
}

const char *option_character(const char *name, const char *value)
{
    uint32_t code;
    if (!value)
        return NULL;
    if (strcmp(value, "\\t") == 0)
        return "\t";
    if (dg_max(utf8_decode(span_of(value), &code), 1) != strlen(value) || strpbrk(value, "\r\n"))
        usage_error("%s %s: expected one character other than a line end", name,
                    show_string(value).text);
    return value;
}

uint32_t option_choice(const char *name, const char *value, const char *choices)
{
    const char *choice = choices;
    for (uint32_t i = 0; *choice; i++) {
        const size_t length = strcspn(choice, ",");
        if (strlen(value) == length && memcmp(value, choice, length) == 0)
            return i;
        choice += length + strspn(choice + length, ", ");
    }
    usage_error("%s %s: expected one of: %s", name, show_string(value).text, choices);
}
