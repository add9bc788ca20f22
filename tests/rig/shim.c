/* A library to preload, which makes calls fail as the environment says:
 *
 *   SHIM_SHORT=N        reads and writes move at most N bytes, and every other one is interrupted
 *   SHIM_READS=N        reads after the first N fail
 *   SHIM_ALLOCATION=N   the Nth allocation fails
 *   SHIM_THREADS=N      only N threads can be started
 *   SHIM_CLOSE=1        closing standard output reports a full disk
 *
 * It notes what happened, a word to a line, in the file SHIM_LOG. */
#define _GNU_SOURCE

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

/* Declares `next`, the function that this library's one stands in for. */
#define NEXT(function)                                                                             \
    __typeof__(function) *next;                                                                    \
    *(void **)&next = dlsym(RTLD_NEXT, #function)

/* Or -1. */
static long setting(const char *name)
{
    const char *const value = getenv(name);
    return value ? strtol(value, NULL, 10) : -1;
}

static void note(const char *line)
{
    const char *const path = getenv("SHIM_LOG");
    const int log = path ? open(path, O_WRONLY | O_APPEND | O_CREAT, 0600) : -1;
    if (log >= 0) {
        syscall(SYS_write, log, line, strlen(line));
        syscall(SYS_close, log);
    }
}

__attribute__((constructor)) static void announce(void)
{
    note("loaded\n");
}

static int refuse(int error)
{
    errno = error;
    return -1;
}

static ssize_t transfer(long call, int descriptor, const void *bytes, size_t count)
{
    static _Thread_local bool interrupts;
    const long most = setting("SHIM_SHORT");
    interrupts = most > 0 && !interrupts;
    if (interrupts)
        return refuse(EINTR);
    return syscall(call, descriptor, bytes, count < (size_t)most ? count : (size_t)most);
}

static bool allocation_fails(void)
{
    static _Atomic long count;
    if (++count != setting("SHIM_ALLOCATION"))
        return false;
    note("allocation\n");
    errno = ENOMEM;
    return true;
}

/* The C library's headers have their own names for the parameters. */
/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name) */

ssize_t read(int descriptor, void *bytes, size_t count)
{
    static _Atomic long reads;
    const long most = setting("SHIM_READS");
    return most >= 0 && ++reads > most ? refuse(EIO) : transfer(SYS_read, descriptor, bytes, count);
}

ssize_t write(int descriptor, const void *bytes, size_t count)
{
    return transfer(SYS_write, descriptor, bytes, count);
}

int close(int descriptor)
{
    if (descriptor == STDOUT_FILENO && setting("SHIM_CLOSE") > 0)
        return refuse(ENOSPC);
    return (int)syscall(SYS_close, descriptor);
}

void *malloc(size_t size)
{
    NEXT(malloc);
    return allocation_fails() ? NULL : next(size);
}

void *calloc(size_t count, size_t size)
{
    NEXT(calloc);
    return allocation_fails() ? NULL : next(count, size);
}

void *aligned_alloc(size_t alignment, size_t size)
{
    NEXT(aligned_alloc);
    return allocation_fails() ? NULL : next(alignment, size);
}

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *),
                   void *argument)
{
    static _Atomic long threads;
    NEXT(pthread_create);
    const long most = setting("SHIM_THREADS");
    const bool refused = most >= 0 && ++threads > most;
    note(refused ? "no thread\n" : "thread\n");
    return refused ? EAGAIN : next(thread, attributes, run, argument);
}

/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
