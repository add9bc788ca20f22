#include "claim/verdict.h"
#include "run/main.h"

#include <errno.h>
#include <inttypes.h>

static const option options[] = {
    {.name = "cast", .value = "[=N]", .help = "only cast out N, or |base - 1|: nines in base 10"},
    {0},
};

static bool only_casts;
static uint64_t moduli[1 + VERDICT_PRIMES];
static size_t modulus_count;

static bool holds(context *c, const claim *stated)
{
    if (c->hand)
        return dg_hand_check(c->work, c->hand, stated->sign, stated->term, moduli, modulus_count) &&
               (only_casts || verdict_on_size(stated));
    bool agrees = only_casts || verdict_on_size(stated);
    for (size_t i = 0; i < modulus_count; i++)
        agrees = agrees && verdict_modulo(stated, moduli[i]);
    return agrees && verdict_on_remainder(c->work, stated);
}

static void check(context *c, dg_span text, dg_value *results)
{
    const claim stated = claim_read(c, text);
    *results = dg_value_from(c->work, context_ok(c) && holds(c, &stated), &c->settings->in->radix);
}

/* The working starts with casting out even without --cast, and in base 2 then takes threes. */
static uint64_t number_to_cast_out(const dg_base *base)
{
    const uint64_t below = (uint64_t)imaxabs(dg_base_value(base) - 1),
                   above = (uint64_t)imaxabs(dg_base_value(base) + 1);
    if (!dg_has_plain_digits(base))
        usage_error("--cast: a mixed, balanced or bijective base has nothing to cast out");
    if (!only_casts)
        return below > 1 ? below : above;
    if (given_bare("cast") && below == 1)
        usage_error("--cast: casting out ones, in base 2, checks nothing; try --cast=3");
    const uint64_t n = given_bare("cast") ? below : given_count("cast", 2, 0);
    if (!dg_can_cast_out(base, n))
        usage_error("--cast: in this base N must divide %ju or %ju", (uintmax_t)below,
                    (uintmax_t)above);
    return n;
}

static void prepare(settings *s)
{
    only_casts = given("cast");
    *s->format.forms = FORM_VERDICT;
    s->syntax.hyphen_is_minus = true;
    if (only_casts || s->compute.shows_steps)
        moduli[modulus_count++] = number_to_cast_out(&s->in);
    for (size_t i = 0; !only_casts && i < VERDICT_PRIMES; i++)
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
