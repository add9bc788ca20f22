/* The working is true, and ends in the result. Its equations are read back from the text; its
 * figures and tables, which have none, are checked from the steps that they are drawn from. */
#include "steps/steps.h"
#include "hand/step.h"
#include "support/equations.h"
#include "support/methods.h"
#include "support/support.h"

#include <ctype.h>

static dg_value term(dg_work *w, const dg_step *step, size_t i)
{
    CHECK(dg_same_base(step->term[i].base, step->base));
    return dg_digits_value(w, step->term[i]);
}

static dg_value power_at(dg_work *w, const dg_step *step, ptrdiff_t place)
{
    return dg_digits_value(w, dg_digits_shift(dg_digits_one(step->base), place));
}

/* The row is the product of the two factors in its note, in the place given. */
static void check_note(dg_work *w, const dg_step *step, ptrdiff_t place)
{
    const dg_value product = dg_value_mul(w, term(w, step, 1), term(w, step, 2));
    CHECK(is_same_value(w, term(w, step, 0), dg_value_mul(w, product, power_at(w, step, place))));
}

static bool is_row(const dg_step *step)
{
    return step->kind == DG_STEP_OPERAND || step->kind == DG_STEP_PARTIAL ||
           step->kind == DG_STEP_SHIFTED;
}

static int64_t carry_into(const dg_step *carries, ptrdiff_t place)
{
    const size_t i = carries ? (size_t)(place - carries->tally.low) : 0;
    if (!carries || i >= carries->tally.length)
        return 0;
    return carries->kind == DG_STEP_BORROWS ? -carries->tally.entry[i] : carries->tally.entry[i];
}

/* Each column, with its carry, makes the digit below the rule and the carry into the next. */
static void check_sum(const dg_step *carries, const dg_step *first, const dg_step *rule)
{
    const dg_step *const total = rule->next;
    if (total->next->kind == DG_STEP_CARRIES_BELOW)
        carries = total->next;
    ptrdiff_t end = dg_digits_end(total->term[0]);
    for (const dg_step *row = first; row != rule; row = row->next)
        end = dg_higher(end, dg_digits_end(row->term[0]));
    for (ptrdiff_t place = total->place; place <= end; place++) {
        int64_t column = carry_into(carries, place);
        for (const dg_step *row = first; row != rule; row = row->next)
            column += (row->sign == '-' ? -1 : 1) * (int64_t)dg_digits_at(row->term[0], place);
        CHECK(column == dg_digits_at(total->term[0], place) +
                            carry_into(carries, place + 1) * dg_base_value(rule->base));
    }
}

/* Likewise for the carries of a digit times x, which must leave a digit in each place. */
static void check_row_carries(const dg_step *carries, dg_digits digit, dg_digits x)
{
    for (ptrdiff_t place = 0; place <= dg_digits_end(x); place++) {
        const dg_signed_wide left =
            (dg_signed_wide)dg_digits_at(digit, digit.low) * dg_digits_at(x, place) +
            carry_into(carries, place) -
            (dg_signed_wide)carry_into(carries, place + 1) * dg_base_value(x.base);
        CHECK(left >= 0 && left < dg_base_size(x.base));
    }
}

/* Rows down to a rule. Returns the last step that belongs to them. */
static const dg_step *check_rows(dg_work *w, const dg_step *carries, const dg_step *first)
{
    const dg_step *rule = first;
    for (; is_row(rule); rule = rule->next)
        if (rule->kind != DG_STEP_OPERAND)
            check_note(w, rule, rule->kind == DG_STEP_PARTIAL ? rule->place : 0);
    CHECK(rule->kind == DG_STEP_RULE);
    if (first->next->sign != '*') {
        check_sum(carries, first, rule);
        return rule->next;
    }
    const dg_step *total = rule->next;
    if (total->kind == DG_STEP_OPERAND)
        check_row_carries(carries, first->next->term[0], first->term[0]);
    else
        total = check_rows(w, NULL, total);
    CHECK(is_same_value(w, term(w, total, 0),
                        dg_value_mul(w, term(w, first, 0), term(w, first->next, 0))));
    return total;
}

/* Under each rule stands the difference of the two rows above, followed by no more than the digits
 * that are brought down. Each written digit of a result that is found digit by digit has a row. */
static void check_tableau(dg_work *w, const dg_step *result)
{
    const dg_step *above = result->next;
    const ptrdiff_t stride = result->kind == DG_STEP_ROOT ? 2 : 1;
    ptrdiff_t due = dg_higher(dg_digits_end(result->term[0]) - 1, 0);
    for (; above->next->kind != DG_STEP_BREAK; above = above->next->next) {
        const dg_step *const row = above->next, *const below = row->next;
        const bool full = row->kind == DG_STEP_FULL_ROW;
        dg_digits before = above->term[0], after = below->term[0];
        if (!full && !row->base->negative) {
            before = above == result->next ? dg_digits_above(before, row->place) : before;
            after = dg_digits_above(after, row->place);
        }
        const bool adds = row->kind == DG_STEP_ADD_BACK || row->sign == '+';
        const dg_value left =
            (adds ? dg_value_add : dg_value_sub)(w, dg_digits_value(w, before), term(w, row, 0));
        CHECK(is_same_value(w, left, dg_digits_value(w, after)));
        if (row->term[2].base)
            check_note(w, row, full ? 0 : row->place);
        if (!full && !adds && row->place <= due * stride)
            CHECK(row->place == due-- * stride);
    }
    const bool by_digits = result->next->next->kind == DG_STEP_TAKE;
    CHECK(!by_digits || result->place > 0 || due == result->place - 1);
}

static void check_doubling(dg_work *w, const dg_step *step)
{
    const dg_value two = dg_value_from(w, 2, &step->base->radix);
    dg_value sum = dg_value_zero(&step->base->radix);
    for (; step && step->kind == DG_STEP_DOUBLE; step = step->next) {
        dg_value odd;
        const dg_value half =
            dg_value_divrem(w, term(w, step, 0), two, dg_base_grid(step->base, 0, DG_FLOOR), &odd);
        CHECK(dg_value_is_zero(odd) == !step->term[2].base);
        sum = dg_value_add(w, sum, dg_value_mul(w, odd, term(w, step, 1)));
        CHECK(!step->term[2].base || is_same_value(w, sum, term(w, step, 2)));
        if (dg_value_is_zero(half))
            continue;
        CHECK(is_same_value(w, term(w, step->next, 0), half));
        CHECK(is_same_value(w, term(w, step->next, 1), dg_value_mul(w, two, term(w, step, 1))));
    }
}

static void check_iterates(dg_work *w, const dg_step *heading)
{
    const dg_grid grid =
        dg_base_grid(heading->base, (size_t)dg_digits_places(heading->term[0]), DG_FLOOR);
    const dg_value n = term(w, heading->next, 0), two = dg_value_from(w, 2, grid.radix);
    for (const dg_step *step = heading->next->next; step->kind == DG_STEP_ITERATE;
         step = step->next) {
        const dg_value x = term(w, step, 0), q = term(w, step, 1);
        CHECK(is_same_value(w, q, dg_value_divrem(w, n, x, grid, NULL)));
        CHECK((dg_value_cmp(w, x, q) > 0) == (step->term[2].base != NULL));
        const dg_value mean = dg_value_divrem(w, dg_value_add(w, x, q), two, grid, NULL);
        CHECK(!step->term[2].base || is_same_value(w, mean, term(w, step, 2)));
    }
}

static void check_figures(dg_work *w, const dg_step *steps)
{
    const dg_step *carries = NULL;
    for (const dg_step *step = steps; step; step = step->next) {
        if (step->kind == DG_STEP_CARRIES && step->term[0].base)
            check_row_carries(step, step->term[0], step->term[1]);
        else if (is_row(step))
            step = check_rows(w, carries, step);
        else if (step->kind == DG_STEP_QUOTIENT || step->kind == DG_STEP_ROOT)
            check_tableau(w, step);
        else if (step->kind == DG_STEP_FRENCH)
            check_doubling(w, step->next);
        else if (step->kind == DG_STEP_ITERATING)
            check_iterates(w, step);
        carries = step->tally.length ? step : NULL;
    }
}

typedef struct {
    dg_work *w;
    const dg_base *base;
    dg_buffer text; /* of the last call that showed any */
    size_t relations;
} reading;

static bool read_steps(void *context, const dg_step *steps)
{
    reading *const r = context;
    r->text.length = 0;
    CHECK(steps_show(&r->text, steps));
    r->relations += check_equations(r->w, r->base, (dg_span){r->text.data, r->text.length});
    check_figures(r->w, steps);
    return true;
}

static const dg_base *in_capitals(dg_work *w, const dg_base *base)
{
    dg_base *const copy = dg_take(w, 1, sizeof *copy);
    *copy = *base;
    for (size_t i = 0; i < sizeof copy->glyph; i++)
        copy->glyph[i] = (char)toupper(copy->glyph[i]);
    return copy;
}

static const dg_base *readable_base(dg_work *w)
{
    static const char *const names[] = {"10", "10", "10",  "-10", "2",   "-2",        "3",
                                        "-3", "16", "-16", "60",  "-60", "4294967296"};
    return in_capitals(w, base_named(w, PICK(names)));
}

static size_t relations_read;

static void working_is_true_and_ends_in_the_result(dg_work *w)
{
    const exercise *const e = &PICK(ALL_EXERCISES);
    trial t;
    random_trial(w, &t, e, readable_base, 1 + below(one_in(8) ? 9 : 4));
    t.out = in_capitals(w, t.out);
    t.grid.radix = &t.out->radix;
    reading r = {.w = w, .base = t.hand.base};
    t.hand.show = read_steps;
    t.hand.context = &r;

    dg_work hand;
    dg_work_init(&hand);
    dg_value results[MOST_RESULTS];
    e->run(&hand, &t, true, results);
    const bool is_claim = e->kind == DG_HAND_CAST;
    if (dg_ok(&hand) && !is_claim && e->kind != DG_HAND_CONVERT) {
        results[0] = dg_hand_output(&hand, &t.hand, results[0], t.out, one_in(2) ? &t.grid : NULL);
        CHECK(dg_ok(&hand));
    }
    if (dg_ok(&hand) && !is_claim)
        CHECK(ends_in(w, r.base, (dg_span){r.text.data, r.text.length}, results[0], t.out));
    relations_read += r.relations;
    (void)dg_work_finish(&hand);
    dg_buffer_free(&r.text);
}

int main(void)
{
    enum { CASES = 4000 };
    RUN(working_is_true_and_ends_in_the_result, CASES);
    CHECK(relations_read > 3 * CASES);
    return 0;
}
