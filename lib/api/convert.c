/* Numbers to and from the machine's own forms, and a number's two terms. */
#include "api/num.h"
#include "nat/binary.h"
#include "num/ieee.h"
#include "text/base.h"

#include <float.h>
#include <string.h>

_Static_assert(sizeof(double) == sizeof(uint64_t) && DBL_MANT_DIG == 53, "double is not binary64");

dg_status dg_from_int64(dg_num *r, int64_t value)
{
    dg_work w;
    dg_work_init(&w);
    const dg_value x = dg_value_from(&w, value, &dg_base_decimal()->radix);
    return dg_deliver(&w, &r, &x, 1);
}

dg_status dg_to_int64(int64_t *value, const dg_num *x)
{
    dg_work w;
    dg_work_init(&w);
    const dg_value whole = dg_value_integer(&w, x->held.value);
    uint64_t magnitude;
    if (!dg_nat_fits(whole.top, &magnitude) || magnitude > (uint64_t)INT64_MAX + whole.negative)
        dg_fail(&w, DG_TOO_LARGE);
    if (dg_ok(&w))
        *value = (int64_t)(whole.negative ? 0 - magnitude : magnitude);
    return dg_work_finish(&w);
}

dg_status dg_from_double(dg_num *r, double value)
{
    dg_work w;
    dg_work_init(&w);
    uint64_t pattern;
    memcpy(&pattern, &value, sizeof pattern);
    const dg_value x = dg_value_from_ieee(&w, pattern, 64, &dg_base_decimal()->radix);
    return dg_deliver(&w, &r, &x, 1);
}

dg_status dg_to_double(double *value, const dg_num *x, dg_rounding mode)
{
    if (!dg_is_rounding(mode))
        return DG_BAD_ARGUMENT;
    dg_work w;
    dg_work_init(&w);
    const uint64_t pattern = dg_value_to_ieee(&w, x->held.value, 64, mode);
    if (dg_ok(&w))
        memcpy(value, &pattern, sizeof *value);
    return dg_work_finish(&w);
}

dg_status dg_from_bytes(dg_num *r, const uint8_t *bytes, size_t count)
{
    dg_work w;
    dg_work_init(&w);
    const dg_value x = dg_value_of(dg_nat_from_bytes(&w, bytes, count, &dg_binary), false);
    return dg_deliver(&w, &r, &x, 1);
}

dg_status dg_to_bytes(uint8_t **bytes, size_t *count, const dg_num *x)
{
    dg_work w;
    dg_work_init(&w);
    size_t length;
    const uint8_t *const found =
        dg_nat_to_bytes(&w, dg_value_integer(&w, x->held.value).top, &length);
    uint8_t *const copy = found ? dg_allocate(dg_max(length, 1)) : NULL;
    if (copy) {
        *bytes = memcpy(copy, found, length);
        *count = length;
    } else {
        dg_fail(&w, DG_NO_MEMORY);
    }
    return dg_work_finish(&w);
}

dg_status dg_to_ratio(dg_num *numerator, dg_num *denominator, const dg_num *x)
{
    dg_work w;
    dg_work_init(&w);
    const dg_value lowest = dg_value_reduce(&w, x->held.value);
    const dg_value terms[] = {dg_value_of(lowest.top, lowest.negative),
                              dg_value_of(dg_value_bottom(lowest), false)};
    return dg_deliver(&w, (dg_num *const[]){numerator, denominator}, terms, 2);
}
