#include "filter/quick.h"

static bool is_canonical(const settings *s)
{
    const dg_style *const style = &s->style;
    return !s->rounds && !style->width && !style->group && !style->ratio && !style->prefix &&
           !style->pad && style->colon == ':' && !dg_is_digit(&s->out, '-') &&
           !dg_is_digit(&s->out, '.');
}

static bool read_operands(quick *q, const settings *s)
{
    if (s->operand_count > QUICK_TERMS)
        return false;
    for (size_t i = 0; i < s->operand_count; i++)
        if (!s->operands[i].is_input &&
            !dg_word_of(&q->operands[i], s->operands[i].number.value, &s->in.radix))
            return false;
    return true;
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
    q->writes = s->mode != MODE_TOTAL && (op->word_each || op->word_combine || op->word_finish) &&
                is_canonical(s) && read_operands(q, s) &&
                (!modulus || dg_word_of(&q->modulus, *modulus, &s->in.radix));
}

DG_INLINE bool make_writable(const quick *q, dg_word *x)
{
    return q->has_modulus ? dg_word_mod(x, &q->modulus, 0) : !x->places || q->keeps_places;
}

/* A sum or a product has places if any term has, so make_writable() sees every fraction. */
bool quick_row(const quick *q, const dg_word *words, size_t count, dg_word *result)
{
    const operation *const op = &q->settings->op;
    const uint64_t base = q->settings->in.radix.base;
    if (count < 2 || (op->finish && !op->word_finish))
        return false;
    const size_t first = op->finish ? 1 : 0;
    dg_word rest = words[first];
    for (size_t i = first + 1; i < count; i++)
        if (!op->word_combine || !op->word_combine(&rest, &words[i], base))
            return false;
    *result = op->finish ? words[0] : rest;
    return (!op->finish || op->word_finish(result, &rest, base)) && make_writable(q, result);
}

static size_t apply(const quick *q, dg_word *words, size_t count)
{
    const settings *const s = q->settings;
    dg_word terms[QUICK_TERMS];
    memcpy(terms, q->operands, s->operand_count * sizeof *terms);
    for (size_t i = 0; i < count; i++) {
        for (size_t k = 0; k < s->operand_count; k++)
            if (s->operands[k].is_input)
                terms[k] = words[i];
        if (!quick_row(q, terms, s->operand_count, &words[i]))
            return i;
    }
    return count;
}

size_t quick_results(const quick *q, dg_word *words, size_t count)
{
    if (q->settings->mode == MODE_APPLY)
        return apply(q, words, count);
    bool (*const each)(dg_word *) = q->settings->op.word_each;
    size_t i = 0;
    while (i < count && each(&words[i]) && make_writable(q, &words[i]))
        i++;
    return i;
}
