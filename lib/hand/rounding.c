#include "hand/rounding.h"

typedef struct {
    dg_exact low, high, taken;
    dg_value halfway;
} neighbours;

static neighbours neighbours_of(dg_work *w, dg_choice c)
{
    const dg_value other = (c.side > 0 ? dg_value_add : dg_value_sub)(w, c.rounded, c.unit);
    const dg_value two = dg_value_from(w, 2, dg_value_radix(c.rounded));
    const dg_exact taken = dg_spell_exact(w, c.base, c.rounded, c.places);
    const dg_exact left = dg_spell_exact(w, c.base, other, c.places);
    return (neighbours){c.side > 0 ? taken : left, c.side > 0 ? left : taken, taken,
                        dg_value_div(w, dg_value_add(w, c.rounded, other), two)};
}

static bool looks_halfway(dg_choice c)
{
    return c.mode == DG_NEAREST || c.mode == DG_EVEN;
}

/* `order` is the sign of the comparison that the step makes. */
static void show_halfway(dg_work *w, dg_trace *trace, dg_step step, dg_value halfway,
                         dg_exact shown, int order)
{
    step.sign = "<=>"[(order > 0) + (order >= 0)];
    DG_SHOW_EXACT(trace, step, dg_spell_exact(w, trace->base, halfway, 0), shown);
}

static void show_taken(dg_trace *trace, dg_choice c, dg_exact taken)
{
    const dg_step step = {.kind = DG_STEP_ROUNDED, .count = c.mode};
    DG_SHOW_EXACT(trace, step, taken);
}

void dg_show_quotient_rounded(dg_work *w, dg_trace *trace, dg_digits a, dg_digits d, dg_choice c)
{
    const neighbours n = neighbours_of(w, c);
    DG_SHOW_EXACT(trace, DG_STEP(DG_STEP_QUOTIENT_BETWEEN, a, d), n.low, n.high);
    if (looks_halfway(c)) {
        const dg_value product = dg_value_mul(w, n.halfway, dg_digits_value(w, d));
        show_halfway(w, trace, DG_STEP(DG_STEP_QUOTIENT_HALFWAY, a, d), n.halfway,
                     dg_spell_exact(w, a.base, product, 0),
                     dg_value_cmp(w, product, dg_digits_value(w, a)));
    }
    show_taken(trace, c, n.taken);
}

void dg_show_root_rounded(dg_work *w, dg_trace *trace, dg_digits x, dg_choice c)
{
    const neighbours n = neighbours_of(w, c);
    const dg_digits two = dg_digits_from(w, x.base, 2);
    DG_SHOW_EXACT(trace, DG_STEP(DG_STEP_ROOT_BETWEEN, x, two), n.low, n.high);
    if (looks_halfway(c)) {
        const dg_value square = dg_value_mul(w, n.halfway, n.halfway);
        show_halfway(w, trace, DG_STEP(DG_STEP_ROOT_HALFWAY, x, two), n.halfway,
                     dg_spell_exact(w, x.base, square, 0),
                     dg_value_cmp(w, square, dg_digits_value(w, x)));
    }
    show_taken(trace, c, n.taken);
}

static void show_value_rounded(dg_work *w, dg_trace *trace, dg_value x, const dg_base *from,
                               dg_choice c)
{
    const neighbours n = neighbours_of(w, c);
    const dg_exact exact = dg_spell_exact(w, from, x, 0);
    DG_SHOW_EXACT(trace, DG_BARE(DG_STEP_VALUE_BETWEEN), n.low, n.high, exact);
    if (looks_halfway(c))
        show_halfway(w, trace, DG_BARE(DG_STEP_VALUE_HALFWAY), n.halfway, exact,
                     dg_value_cmp(w, x, n.halfway));
    show_taken(trace, c, n.taken);
}

dg_value dg_traced_round(dg_work *w, dg_trace *trace, dg_value x, const dg_base *from,
                         const dg_base *to, const dg_grid *grid)
{
    const dg_value rounded = grid ? dg_value_round(w, x, *grid) : x;
    const int side = trace ? dg_value_cmp(w, x, rounded) : 0;
    if (!trace || (!side && dg_same_base(from, to)))
        return rounded;
    const dg_grid plain = grid ? dg_grid_plain(w, *grid, x, 1) : dg_base_grid(to, 0, DG_NEAREST);
    if (plain.places + plain.zeros > DG_HAND_LONGEST) {
        dg_show_bare(trace, DG_STEP_GAP);
    } else if (side) {
        const dg_value unit =
            dg_value_shift(w, dg_value_one(&to->radix), plain.zeros, plain.places);
        show_value_rounded(w, trace, x, from,
                           (dg_choice){rounded, unit, side, plain.mode, to, plain.places});
    } else {
        dg_show_equals(trace, dg_spell_exact(w, from, x, 0),
                       dg_spell_exact(w, to, x, plain.places));
    }
    return rounded;
}
