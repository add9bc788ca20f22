#include "claim/verdict.h"
#include "run/main.h"

#include <errno.h>

static const option options[] = {
    {.name = "cast", .help = "only cast out |base - 1|: nines in base 10"},
    {0},
};

static bool casts;
static uint64_t moduli[VERDICT_PRIMES];
static size_t modulus_count;

static bool holds(context *c, const claim *stated)
{
    bool agrees = !c->hand || dg_hand_check(c->work, c->hand, stated->sign, stated->term);
    agrees = agrees && (casts || verdict_on_size(stated));
    for (size_t i = 0; i < modulus_count; i++)
        agrees = agrees && verdict_modulo(stated, moduli[i]);
    return agrees && verdict_on_remainder(c->work, stated);
}

static void check(context *c, dg_span text, dg_value *results)
{
    const claim stated = claim_read(c, text);
    *results = dg_value_from(c->work, context_ok(c) && holds(c, &stated), &c->settings->in->radix);
}

static void prepare(settings *s)
{
    casts = given("cast");
    *s->format.forms = FORM_VERDICT;
    const char *const problem = casts ? dg_method_unfit(DG_BY_CASTING, &s->in, &s->out) : NULL;
    if (problem)
        usage_error("--cast: %s", problem);
    s->syntax.hyphen_is_minus = true;
    if (casts)
        moduli[modulus_count++] = s->in.negative ? s->in.radix.base + 1 : s->in.radix.base - 1;
    while (!casts && modulus_count < VERDICT_PRIMES)
        if (!verdict_draw_prime(&moduli[modulus_count++]))
            die(EXIT_SYSTEM, "cannot read random bytes: %s", strerror(errno));
}

static const tool rcheck = {
    .name = "rcheck",
    .operands = "[CLAIM]...",
    .help =
        "Say whether each claim, or each line of input, is ok or wrong.\n"
        "A claim is 'A + B = C' (or -, *, ^), or 'A / B = Q R', all in integers.\n",
    .examples =
        "  rcheck '123 * 456 = 56088'                # ok\n"
        "  echo '100 / 7 = 14 2' | rcheck            # ok\n"
        "  rcheck -b 16 --cast 'ff + 1 = 100'        # ok\n",
    .features = HAS_STEPS,
    .options = options,
    .by_hand = DG_HAND_CAST,
    .operation = {.each_text = check, .needs_integers = true},
    .prepare = prepare,
};

int main(int argc, char **argv)
{
    return tool_main(&rcheck, argc, argv);
}
