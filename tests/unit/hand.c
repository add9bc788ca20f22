/* The textbook methods find their digits without the engine, so each is a second opinion on the
 * other. Every method must give the engine's value and status. Half of the cases also go to the
 * layout, whose steps must not change the result. */
#include "limb/memory.h"
#include "steps/steps.h"
#include "support/methods.h"
#include "support/support.h"

static void solve(dg_work *w, const exercise *e, const trial *t, bool by_hand, dg_value *results)
{
    dg_work_init(w);
    for (size_t i = 0; i < MOST_RESULTS; i++)
        results[i] = dg_value_of(dg_nat_zero(&t->out->radix), false);
    e->run(w, t, by_hand, results);
    note("%s: %s", by_hand ? "by hand" : "the engine", dg_status_text(w->status));
    if (dg_ok(w))
        note_value(by_hand ? "by hand" : "the engine", results[0]);
}

static void methods_agree_with_the_engine(dg_work *w)
{
    const exercise *const e = &PICK(ALL_EXERCISES);
    dg_buffer text = {0};
    trial t;
    random_trial(w, &t, e, random_base, 1 + below(one_in(8) ? 23 : 5));
    t.hand.show = one_in(2) ? steps_show : NULL;
    t.hand.context = &text;

    dg_work engine, hand;
    dg_value expected[MOST_RESULTS], found[MOST_RESULTS];
    solve(&engine, e, &t, false, expected);
    solve(&hand, e, &t, true, found);
    for (size_t i = 0; i < MOST_RESULTS && dg_ok(&engine) && dg_ok(&hand); i++)
        CHECK(is_same_value(w, found[i], expected[i]));
    CHECK(hand.status == engine.status);
    (void)dg_work_finish(&hand);
    (void)dg_work_finish(&engine);
    dg_buffer_free(&text);
}

int main(void)
{
    RUN(methods_agree_with_the_engine, 8000);
    return 0;
}
