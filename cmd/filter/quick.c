#include "filter/quick.h"

#include "text/recode.h"

static bool is_canonical(const settings *s)
{
    const dg_style *const style = &s->style;
    return dg_has_plain_digits(&s->out) && !s->rounds && !style->width && !style->group &&
           !style->ratio && !style->prefix && !style->pad && style->colon == ':' &&
           !dg_is_digit(&s->out, '-') && !dg_is_digit(&s->out, '.');
}

/* Operations on integers give integers, so this is all that needs checking beforehand. */
static size_t count_writable(const quick *q, const dg_word *words, size_t count)
{
    size_t i = q->keeps_places ? count : 0;
    while (i < count && !words[i].places)
        i++;
    return i;
}

static bool read_operands(quick *q, const settings *s)
{
    if (s->operand_count > QUICK_TERMS)
        return false;
    for (size_t i = 0; i < s->operand_count; i++)
        if (!s->operands[i].is_input &&
            !dg_word_of(&q->operands[i], s->operands[i].number.value, &s->in.radix))
            return false;
    return count_writable(q, q->operands, s->operand_count) == s->operand_count;
}

void quick_init(quick *q, const settings *s)
{
    const operation *const op = &s->op;
    const dg_value *const modulus = settings_modulus(s);
    *q = (quick){.settings = s,
                 .has_modulus = modulus != NULL,
                 .keeps_places = !modulus && dg_places_carry_over(&s->in, &s->out)};
    if (s->in_order || s->in.max_digits < 2 * DG_WORD_DIGITS)
        return;
    q->adds = s->mode == MODE_TOTAL && op->word_combine;
    q->writes = s->mode != MODE_TOTAL &&
                (op->keeps_value || op->word_each || op->word_combine || op->word_finish) &&
                is_canonical(s) && read_operands(q, s) &&
                (!modulus || dg_word_of(&q->modulus, *modulus, &s->in.radix));
    q->recodes = q->writes && op->keeps_value && !modulus && dg_can_recode(&s->in, &s->out);
}

static void reduce(const quick *q, dg_word *words, size_t count)
{
    for (size_t i = 0; q->has_modulus && i < count; i++)
        dg_word_mod(&words[i], &q->modulus, 0);
}

static bool combine(const settings *s, const dg_word *words, size_t count, dg_word *result)
{
    const operation *const op = &s->op;
    const uint64_t base = s->in.radix.base;
    const size_t first = op->finish ? 1 : 0;
    if (count < 2 || (op->finish && !op->word_finish))
        return false;
    dg_word rest = words[first];
    for (size_t i = first + 1; i < count; i++)
        if (!op->word_combine || !op->word_combine(&rest, &words[i], base))
            return false;
    *result = op->finish ? words[0] : rest;
    return !op->finish || op->word_finish(result, &rest, base);
}

bool quick_row(const quick *q, const dg_word *words, size_t count, dg_word *result)
{
    if (count_writable(q, words, count) < count || !combine(q->settings, words, count, result))
        return false;
    reduce(q, result, 1);
    return true;
}

/* The usual case, x op N, in place. */
static size_t apply_one(const quick *q, dg_word *words, size_t count)
{
    const operation *const op = &q->settings->op;
    dg_word_operation *const apply = op->finish ? op->word_finish : op->word_combine;
    const uint64_t base = q->settings->in.radix.base;
    size_t i = 0;
    while (apply && i < count && apply(&words[i], &q->operands[1], base))
        i++;
    return i;
}

static size_t apply_any(const quick *q, dg_word *words, size_t count)
{
    const settings *const s = q->settings;
    dg_word terms[QUICK_TERMS];
    memcpy(terms, q->operands, s->operand_count * sizeof *terms);
    for (size_t i = 0; i < count; i++) {
        for (size_t k = 0; k < s->operand_count; k++)
            if (s->operands[k].is_input)
                terms[k] = words[i];
        if (!combine(s, terms, s->operand_count, &words[i]))
            return i;
    }
    return count;
}

size_t quick_results(const quick *q, dg_word *words, size_t count)
{
    const settings *const s = q->settings;
    count = count_writable(q, words, count);
    if (s->mode == MODE_EACH)
        count = s->op.word_each ? s->op.word_each(words, count) : count;
    else if (s->operand_count == 2 && !s->operands[1].is_input)
        count = apply_one(q, words, count);
    else
        count = apply_any(q, words, count);
    reduce(q, words, count);
    return count;
}
