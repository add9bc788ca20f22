#include "digits.h"

const char *dg_status_text(dg_status status)
{
    switch (status) {
    case DG_OK:
        return "success";
    case DG_NO_MEMORY:
        return "out of memory";
    case DG_BAD_ARGUMENT:
        return "invalid argument";
    case DG_BAD_BASE:
        return "invalid base";
    case DG_BAD_NUMBER:
        return "not a number";
    case DG_TOO_LARGE:
        return "too many digits";
    case DG_ZERO_DIVISOR:
        return "division by zero";
    case DG_NEGATIVE_ROOT:
        return "a negative number has no square root, nor any of even degree";
    case DG_NOT_INTEGER:
        return "not an integer";
    case DG_NO_INVERSE:
        return "no inverse for this modulus";
    case DG_UNWRITABLE:
        return "cannot be written with these digits";
    case DG_IRRATIONAL:
        return "the result is irrational";
    }
    return "unknown status";
}
