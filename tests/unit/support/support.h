/* What every test program uses. */
#ifndef SUPPORT_H
#define SUPPORT_H

#include "cases.h"
#include "check.h"
#include "random.h"
#include "reference.h"

#endif
