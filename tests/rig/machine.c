/* A library to preload, which makes up a machine. It has MACHINE_PROCESSORS processors, and its
 * /proc and /sys are in the working directory. Each thread that starts is a line on standard error.
 */
#define _GNU_SOURCE

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>

/* The C library's headers have their own names for the parameters. */
/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name) */

int sched_getaffinity(pid_t process, size_t size, cpu_set_t *mask)
{
    (void)process;
    const char *const setting = getenv("MACHINE_PROCESSORS");
    const size_t count = setting ? strtoul(setting, NULL, 10) : 1;
    if (size * 8 < count) {
        errno = EINVAL;
        return -1;
    }
    CPU_ZERO_S(size, mask);
    for (size_t i = 0; i < count; i++)
        CPU_SET_S(i, size, mask);
    return 0;
}

/* The tools open files only to read them. */
int open(const char *path, int flags, ...)
{
    return openat(AT_FDCWD, path + (*path == '/'), flags);
}

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *),
                   void *argument)
{
    __typeof__(pthread_create) *next;
    *(void **)&next = dlsym(RTLD_NEXT, "pthread_create");
    fputs("thread\n", stderr);
    return next(thread, attributes, run, argument);
}

/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
