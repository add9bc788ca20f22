/* A line of /proc/self/cgroup is ID:CONTROLLERS:PATH, with no controllers in version 2. A container
 * may be shown the host's path while its own group is mounted at the top. Climbing the path finds
 * its quota all the same. */
#include "system/cgroup.h"

#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { PATH_BYTES = 4096, NUMBERS_BYTES = 64 };

/* Reads the start of a file as a string, which is empty if that fails. */
static void read_file(const char *directory, const char *name, char *text, size_t size)
{
    char path[PATH_BYTES];
    const bool fits = (size_t)snprintf(path, sizeof path, "%s/%s", directory, name) < sizeof path;
    const int file = fits ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    const ssize_t length = file >= 0 ? pread(file, text, size - 1, 0) : 0;
    text[length > 0 ? length : 0] = '\0';
    if (file >= 0)
        close(file);
}

/* A quota is so many microseconds in each period, or else "max" or -1. */
static uint32_t group_quota(const char *directory, bool version2)
{
    char text[NUMBERS_BYTES], *rest;
    read_file(directory, version2 ? "cpu.max" : "cpu.cfs_quota_us", text, sizeof text);
    const int64_t quota = strtoll(text, &rest, 10);
    if (quota <= 0)
        return UINT32_MAX;
    if (!version2)
        read_file(directory, "cpu.cfs_period_us", text, sizeof text);
    const int64_t period = strtoll(version2 ? rest : text, NULL, 10);
    const int64_t count = period > 0 ? (quota - 1) / period + 1 : UINT32_MAX;
    return count < UINT32_MAX ? (uint32_t)count : UINT32_MAX;
}

static uint32_t least_quota(const char *root, const char *path, bool version2)
{
    char directory[PATH_BYTES];
    const size_t length = (size_t)snprintf(directory, sizeof directory, "%s/sys/fs/cgroup%s%s",
                                           root, version2 ? "" : "/cpu", path);
    uint32_t least = UINT32_MAX;
    if (length >= sizeof directory)
        return least;
    char *const below_mount = directory + length - strlen(path);
    for (char *end = directory + length; end; end = strrchr(below_mount, '/')) {
        *end = '\0';
        const uint32_t quota = group_quota(directory, version2);
        least = quota < least ? quota : least;
    }
    return least;
}

static bool lists_cpu(char *controllers)
{
    char *rest;
    for (char *name = strtok_r(controllers, ",", &rest); name; name = strtok_r(NULL, ",", &rest))
        if (strcmp(name, "cpu") == 0)
            return true;
    return false;
}

uint32_t cgroup_processors(const char *root)
{
    char groups[PATH_BYTES], *rest;
    read_file(root, "proc/self/cgroup", groups, sizeof groups);
    uint32_t least = UINT32_MAX;
    for (char *line = strtok_r(groups, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        char *const first = strchr(line, ':');
        char *const second = first ? strchr(first + 1, ':') : NULL;
        if (!second)
            continue;
        *second = '\0';
        const bool version2 = second == first + 1;
        if (version2 || lists_cpu(first + 1)) {
            const uint32_t quota = least_quota(root, second + 1, version2);
            least = quota < least ? quota : least;
        }
    }
    return least;
}
