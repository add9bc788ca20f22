/* The processor time that Linux's control groups allow, as in a container. */
#ifndef CGROUP_H
#define CGROUP_H

#include <stdint.h>

/* The least quota of this process's group and of the groups above it, in processors, rounded up;
 * UINT32_MAX if there is none. /proc and /sys are looked for under `root`, which is "" but in
 * tests. */
uint32_t cgroup_processors(const char *root);

#endif
