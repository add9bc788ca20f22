/* Marks between the digits of a number: those that --decimal allows, and where --separator skips
 * one that may mean something. */
#ifndef GROUPS_H
#define GROUPS_H

#include "batch/batch.h"
#include "text/syntax.h"

typedef enum { GROUPS_NONE, GROUPS_REGULAR, GROUPS_IRREGULAR } grouping;

/* Judges the marks among the first digits of a number whose point is `decimal`. They are regular if
 * they are all alike, the last group has three digits, earlier ones two or three, and the first
 * one to three and no 0 in front. Stores where those digits end. */
grouping groups_judge(const dg_base *base, dg_span text, char decimal, const char **end);

/* Copies a number without the marks before `end`, and returns the end of the copy. */
char *groups_remove(const dg_base *base, char *out, dg_span text, const char *end);

/* DOUBT_DECIMAL or DOUBT_SEPARATOR if the syntax's separator is skipped in such a place of a
 * number, and else DOUBT_KINDS. */
doubt_kind groups_doubt(const dg_syntax *syntax, dg_span text);

/* Whether it is a ratio with a space in its first term, as 99 127/128 is. */
bool groups_may_be_mixed_number(dg_span text);

#endif
