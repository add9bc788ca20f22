/* Which operation has which methods. */
#include "hand/algorithms.h"

enum { MOST_METHODS = 5 };

static const struct {
    const char *names;
    dg_method methods[MOST_METHODS]; /* in the order of the names */
} OPERATIONS[] = {
    [DG_HAND_CONVERT] = {"divide, horner, negate, powers, topdown",
                         {DG_BY_DIVIDE, DG_BY_HORNER, DG_BY_NEGATE, DG_BY_POWERS, DG_BY_TOPDOWN}},
    [DG_HAND_ADD] = {"classical, negative", {DG_BY_CLASSICAL, DG_BY_NEGATIVE}},
    [DG_HAND_SUB] = {"classical, negative, shift, negate",
                     {DG_BY_CLASSICAL, DG_BY_NEGATIVE, DG_BY_SHIFT, DG_BY_NEGATING}},
    [DG_HAND_NEGATE] = {"classical, shift", {DG_BY_CLASSICAL, DG_BY_SHIFT}},
    [DG_HAND_MUL] = {"classical, columns, french, karatsuba, accumulate",
                     {DG_BY_CLASSICAL, DG_BY_COLUMNS, DG_BY_FRENCH, DG_BY_KARATSUBA,
                      DG_BY_ACCUMULATING}},
    [DG_HAND_DIV] = {"school, classical, halving, nonrestoring",
                     {DG_BY_SCHOOL, DG_BY_CLASSICAL, DG_BY_HALVING, DG_BY_NONRESTORING}},
    [DG_HAND_SQRT] = {"newton, longhand", {DG_BY_NEWTON, DG_BY_LONGHAND}},
    [DG_HAND_GCD] = {"euclid", {DG_BY_EUCLID}},
    [DG_HAND_POW] = {"squaring", {DG_BY_SQUARING}},
    [DG_HAND_CAST] = {"casting", {DG_BY_CASTING}},
};

const char *dg_method_names(dg_operation operation)
{
    return OPERATIONS[operation].names;
}

bool dg_method_find(dg_operation operation, const char *name, dg_method *method)
{
    const char *listed = OPERATIONS[operation].names;
    *method = DG_BY_DEFAULT;
    for (size_t i = 0; name && *listed; i++) {
        const size_t length = strcspn(listed, ",");
        if (strlen(name) == length && memcmp(name, listed, length) == 0) {
            *method = OPERATIONS[operation].methods[i];
            return true;
        }
        listed += length + strspn(listed + length, ", ");
    }
    return !name;
}

const char *dg_method_unfit(dg_method method, const dg_base *in, const dg_base *out)
{
    const int64_t b = dg_base_value(in);
    if (!dg_has_plain_digits(in) || !dg_has_plain_digits(out))
        return "a mixed, balanced or bijective base has no textbook methods";
    if (method == DG_BY_NEGATIVE && b > 0)
        return "the method 'negative' needs a negative input base";
    if (method == DG_BY_NEGATING && b > 0)
        return "the method 'negate' needs a negative input base";
    if (method == DG_BY_SCHOOL && b < 0)
        return "the method 'school' needs a positive input base";
    if (method == DG_BY_SHIFT && b != -2)
        return "the method 'shift' needs the input base -2";
    if (method == DG_BY_NEGATE && dg_base_value(out) != -b)
        return "the method 'negate' needs bases of one size and opposite signs, such as 10 and -10";
    return NULL;
}

dg_method dg_method_for(const dg_hand *hand, dg_operation operation, const dg_base *out)
{
    const dg_method *const methods = OPERATIONS[operation].methods;
    for (size_t i = 0; i < MOST_METHODS && hand->method != DG_BY_DEFAULT; i++)
        if (methods[i] == hand->method && !dg_method_unfit(hand->method, hand->base, out))
            return hand->method;
    const dg_base *const decimal = dg_base_decimal();
    if (operation == DG_HAND_CONVERT && dg_same_base(out, decimal) &&
        !dg_same_base(hand->base, decimal))
        return DG_BY_POWERS;
    return methods[dg_method_unfit(methods[0], hand->base, out) ? 1 : 0];
}
