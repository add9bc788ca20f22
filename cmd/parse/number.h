/* The general routine of the parse stage: any one text becomes a value. */
#ifndef NUMBER_H
#define NUMBER_H

#include "batch/batch.h"
#include "parse/settings.h"

/* Reads a text without blanks around it. If it is no number, the cause says how to mend that. */
dg_value number_read(const parse_settings *s, workspace *ws, dg_span text, currency *mark);

/* For other stages. The settings must outlive it. */
number_reader number_reader_of(const parse_settings *s);

/* Whether a text is one of those that --missing lists. */
static inline bool number_is_missing(const parse_settings *s, dg_span text)
{
    for (const char *p = s->missing; p;) {
        p += *p == ' ';
        const char *end = p;
        while (*end && *end != ',')
            end++;
        if (text.length && *p == *text.start && span_equals(span_between(p, end), text))
            return true;
        p = *end ? end + 1 : NULL;
    }
    return false;
}

/* The text inside a spreadsheet's ="00123", whose quotes may be doubled; else the text as it is. */
dg_span number_in_formula(const dg_base *base, dg_span text);

#endif
