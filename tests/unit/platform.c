/* What differs between systems, on made-up machines. It writes in the working directory. */
#include "system/platform.h"
#include "limb/bytes.h"
#include "support/support.h"
#include "system/cgroup.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/types.h>

#define NO_QUOTA UINT32_MAX
#define V1 "sys/fs/cgroup/cpu/"
#define V2 "sys/fs/cgroup/"

static const struct {
    uint32_t processors;
    const char *groups, *files[4][2];
} MACHINES[] = {
    {NO_QUOTA, "", {{V2 "cpu.max", "100000 100000\n"}}},
    {NO_QUOTA, "0::/\n", {{NULL}}},
    {NO_QUOTA, "0::/\n", {{V2 "cpu.max", "max 100000\n"}}},
    {NO_QUOTA, "0::/\n", {{V2 "cpu.max", "100000 0\n"}}},
    {NO_QUOTA, "0::/\n", {{V2 "cpu.max", "99999999999999999999999 1\n"}}},
    {NO_QUOTA, "0::/a\n", {{V2 "b/cpu.max", "100000 100000\n"}}},
    {1, "0::/\n", {{V2 "cpu.max", "1000 100000\n"}}},
    {2, "0::/\n", {{V2 "cpu.max", "200000 100000\n"}}},
    {3, "no colons\n:\n0::/a:b", {{V2 "a:b/cpu.max", "250000 100000\n"}}},
    {4, "0::/a/b\n", {{V2 "a/cpu.max", "4000 1000\n"}, {V2 "a/b/cpu.max", "8000 1000\n"}}},
    {5, "0::/a/b\n", {{V2 "a/cpu.max", "max 1000\n"}, {V2 "a/b/cpu.max", "5000 1000\n"}}},
    {NO_QUOTA, "1:cpu:/\n", {{V1 "cpu.cfs_quota_us", "-1\n"}, {V1 "cpu.cfs_period_us", "1000\n"}}},
    {NO_QUOTA,
     "2:cpuset:/a\n1:cpu:/\n",
     {{V1 "a/cpu.cfs_quota_us", "1000\n"}, {V1 "a/cpu.cfs_period_us", "1000\n"}}},
    {6,
     "2:memory:/b\n1:cpuacct,cpu:/a\n0::/\n",
     {{V1 "a/cpu.cfs_quota_us", "5001\n"}, {V1 "a/cpu.cfs_period_us", "1000\n"}}},
    {7,
     "1:cpu,cpuacct:/docker/the-hosts-name\n",
     {{V1 "cpu.cfs_quota_us", "7000\n"}, {V1 "cpu.cfs_period_us", "1000\n"}}},
};

static void write_file(const char *root, const char *name, const char *text)
{
    char path[256];
    snprintf(path, sizeof path, "%s/%s", root, name);
    for (char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        CHECK(mkdir(path, 0700) == 0 || errno == EEXIST);
        *slash = '/';
    }
    FILE *const file = fopen(path, "w");
    CHECK(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

static void check_quotas(void)
{
    for (size_t i = 0; i < DG_COUNT(MACHINES); i++) {
        char root[32];
        begin_case("machine", i);
        snprintf(root, sizeof root, "machine-%zu", i);
        write_file(root, "proc/self/cgroup", MACHINES[i].groups);
        for (size_t k = 0; MACHINES[i].files[k][0]; k++)
            write_file(root, MACHINES[i].files[k][0], MACHINES[i].files[k][1]);
        CHECK(cgroup_processors(root) == MACHINES[i].processors);
    }
    CHECK(cgroup_processors("no-machine") == NO_QUOTA);
}

#if defined __linux__ && !defined DG_POSIX_ONLY
static size_t mask_bytes; /* of the made-up kernel, which allows one processor in each byte */

/* Stands in for the C library's. */
int sched_getaffinity(pid_t process, size_t size, void *mask);
int sched_getaffinity(pid_t process, size_t size, void *mask)
{
    (void)process;
    errno = EINVAL;
    if (size < mask_bytes)
        return -1;
    memset(mask, 0, size);
    memset(mask, 1, mask_bytes);
    return 0;
}

static void check_affinity(void)
{
    for (mask_bytes = 1; mask_bytes <= 2048; mask_bytes *= 2)
        CHECK(platform_processors() == dg_min(mask_bytes, cgroup_processors("")));
    mask_bytes = SIZE_MAX;
}
#else
static void check_affinity(void)
{
}
#endif

static void check_random(size_t count)
{
    char a[1001] = {0}, b[1001] = {0};
    CHECK(platform_random(a, count) && platform_random(b, count));
    CHECK(memcmp(a, b, 16) != 0 && memcmp(a + count - 16, b + count - 16, 16) != 0);
    CHECK(a[count] == 0);
}

static void check_bytes(void)
{
    char text[] = "\x01\x02\x03\x04\x05\x06\x07\x08\x89\x02";
    CHECK(platform_find_last(text, 2, 10) == text + 9 && platform_find_last(text, 1, 9) == text);
    CHECK(platform_find_last(text, '\x89', 10) == text + 8 && !platform_find_last(text, 1, 0));
    CHECK(dg_load16(text + 1) == 0x0302 && dg_load32(text + 1) == 0x05040302);
    CHECK(dg_load64(text + 1) == 0x8908070605040302);
    dg_store64(text + 1, 0x6968676665646362);
    CHECK(memcmp(text + 1, "bcdefghi", 8) == 0);
}

int main(void)
{
    check_quotas();
    begin_case("platform", 0);
    check_affinity();
    CHECK(platform_processors() >= 1);
    check_random(16);
    check_random(1000);
    check_bytes();
    return 0;
}
