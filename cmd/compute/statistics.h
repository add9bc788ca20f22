/* The reducer of rstat. */
#ifndef STATISTICS_H
#define STATISTICS_H

#include "compute/context.h"

typedef enum {
    STAT_COUNT,
    STAT_SUM,
    STAT_MIN,
    STAT_MAX,
    STAT_MEAN,
    STAT_MEDIAN,
    STAT_VARIANCE,
    STAT_STDEV,
    STATISTICS
} statistic;

extern const char *const statistic_names[STATISTICS];

/* One for a process. Its results are the `count` statistics in that order; they differ. */
reducer statistics_reducer(const statistic *wanted, size_t count, bool of_population);

#endif
