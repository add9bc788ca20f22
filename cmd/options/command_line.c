#include "options/command_line.h"

#include "num/value.h"
#include "text/script.h"

enum { MOST_OPTIONS = 64 }; /* more than any tool has */

static const char decimal_digits[] = "0123456789";
static const char bare[] = "";

/* In the order in which they first came. */
static struct {
    const option *option;
    const char *value;
} found[MOST_OPTIONS + 1];

typedef struct {
    const option *own;
    uint32_t features;
} tool_options;

/* By letter if there is one, else by name. Names are never abbreviated, so that a new option cannot
 * break a script. */
static const option *find(tool_options options, dg_span name, char letter)
{
    const option *o = NULL;
    while ((o = next_option(o, options.own, options.features)))
        if (letter ? o->letter == letter : span_equals(span_of(o->name), name))
            break;
    return o;
}

/* `attached` is the rest of the word, if that is a value. Returns the last word that was used. */
static char **store(const option *o, const char *attached, char **word)
{
    if (attached && !o->value)
        usage_error("--%s takes no value", o->name);
    if (!attached && option_needs_value(o) && !(attached = *++word))
        usage_error("--%s needs a value", o->name);
    size_t i = 0;
    while (found[i].option && found[i].option != o)
        i++;
    found[i].option = o;
    found[i].value = attached ? attached : bare;
    return word;
}

static char **parse_name(char **word, tool_options options)
{
    const dg_span name = {*word + 2, strcspn(*word + 2, "=")};
    const option *const o = find(options, name, '\0');
    if (!o)
        usage_error("unknown option %s", show(span_between(*word, span_end(name))).text);
    return store(o, *span_end(name) ? span_end(name) + 1 : NULL, word);
}

static char **parse_letters(char **word, tool_options options)
{
    for (const char *p = *word + 1; *p; p++) {
        const option *const o = find(options, span_of(""), *p);
        if (!o && *p == 't')
            usage_error("there is no -t: -i sets the input base, and -o the output base");
        if (!o)
            usage_error("unknown option %s (if it is a number, put -- before it)",
                        show_string(*word).text);
        if (option_needs_value(o))
            return store(o, p[1] ? p + 1 : NULL, word);
        store(o, NULL, word);
    }
    return word;
}

static bool is_option(const char *word)
{
    return word[0] == '-' && word[1] && word[1] != '.' && !is_decimal_digit(word[1]) &&
           !((uint8_t)word[1] >= 0x80 && dg_has_script_digit(span_of(word)));
}

size_t command_line_parse(char **words, const option *own, uint32_t features)
{
    const tool_options options = {own, features};
    size_t count = 0;
    bool ended = false;
    memset(found, 0, sizeof found);
    for (char **word = words; *word; word++) {
        if (ended || !is_option(*word))
            words[count++] = *word;
        else if (strcmp(*word, "--") == 0)
            ended = true;
        else
            word = (*word)[1] == '-' ? parse_name(word, options) : parse_letters(word, options);
    }
    return count;
}

const char *given(const char *name)
{
    for (size_t i = 0; found[i].option; i++)
        if (strcmp(found[i].option->name, name) == 0)
            return found[i].value;
    return NULL;
}

bool given_bare(const char *name)
{
    return given(name) == bare;
}

const char *given_name(size_t i)
{
    return found[i].option ? found[i].option->name : NULL;
}

static bool is_listed(const char *name, const char *names)
{
    for (size_t length; (length = strcspn(names, " ")); names += length + (names[length] == ' '))
        if (span_equals((dg_span){names, length}, span_of(name)))
            return true;
    return false;
}

const char *given_one_of(const char *names)
{
    const char *one = NULL;
    for (size_t i = 0; found[i].option; i++) {
        const char *const name = found[i].option->name;
        if (one && is_listed(name, names))
            usage_error("choose one of --%s and --%s", one, name);
        one = is_listed(name, names) ? name : one;
    }
    return one;
}

void given_without(const char *name, const char *others)
{
    for (size_t i = 0; given(name) && found[i].option; i++)
        if (is_listed(found[i].option->name, others))
            usage_error("--%s does not go with --%s", name, found[i].option->name);
}

size_t read_count(const char *name, const char *value, size_t least)
{
    const size_t digits = strspn(value, decimal_digits);
    size_t count = 0;
    for (size_t i = 0; i < digits; i++)
        count = dg_min(10 * count + (size_t)(value[i] - '0'), 64 * DG_MOST_PLACES);
    if (!digits || value[digits] || count < least)
        usage_error("--%s %s: expected a decimal count, %zu or more", name, show_string(value).text,
                    least);
    return count;
}

size_t given_count(const char *name, size_t least, size_t fallback)
{
    return given(name) ? read_count(name, given(name), least) : fallback;
}

const char *read_character(const char *name, const char *value)
{
    uint32_t code;
    if (strcmp(value, "\\t") == 0)
        return "\t";
    if (dg_max(utf8_decode(span_of(value), &code), 1) != strlen(value) || strpbrk(value, "\r\n"))
        usage_error("--%s %s: expected one character other than a line end", name,
                    show_string(value).text);
    return value;
}

const char *given_character(const char *name)
{
    return given(name) ? read_character(name, given(name)) : NULL;
}

uint32_t read_choice(const char *label, const char *value, const char *choices)
{
    const char *choice = choices;
    for (uint32_t i = 0; *choice; i++) {
        const size_t length = strcspn(choice, ",");
        if (span_equals(span_of(value), (dg_span){choice, length}))
            return i;
        choice += length + strspn(choice + length, ", ");
    }
    usage_error("%s %s: expected one of: %s", label, show_string(value).text, choices);
}
