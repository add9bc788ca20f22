#include "system/io.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

/* After a call that failed: waits until it is worth repeating, if it ever will be. */
static bool may_retry(int descriptor, short event)
{
    struct pollfd waiting = {descriptor, event, 0};
    return errno == EINTR || (errno == EAGAIN && (poll(&waiting, 1, -1) >= 0 || errno == EINTR));
}

static uint64_t input_left = UINT64_MAX;
static char *ahead; /* input that has been read; the last `input_left` bytes are still to give */
static size_t ahead_size;

ssize_t io_read(void *bytes, size_t most)
{
    most = most < input_left ? most : input_left;
    if (ahead) {
        memcpy(bytes, ahead + ahead_size - input_left, most);
        input_left -= most;
        return (ssize_t)most;
    }
    for (;;) {
        const ssize_t count = read(STDIN_FILENO, bytes, most);
        input_left -= count > 0 ? (uint64_t)count : 0;
        if (count >= 0 || !may_retry(STDIN_FILENO, POLLIN))
            return count;
    }
}

/* The parent may have left the signal ignored or blocked. */
static void raise_sigpipe(void)
{
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, SIGPIPE);
    signal(SIGPIPE, SIG_DFL);
    pthread_sigmask(SIG_UNBLOCK, &set, NULL);
    raise(SIGPIPE);
}

bool io_write(int descriptor, const void *bytes, size_t count)
{
    for (const char *p = bytes; count;) {
        const ssize_t written = write(descriptor, p, count);
        if (written >= 0) {
            p += written;
            count -= (size_t)written;
        } else if (!may_retry(descriptor, POLLOUT)) {
            if (errno == EPIPE && descriptor == STDOUT_FILENO)
                raise_sigpipe();
            return false;
        }
    }
    return true;
}

uint64_t io_input_size(void)
{
    struct stat file;
    if (fstat(STDIN_FILENO, &file) != 0 || !S_ISREG(file.st_mode))
        return 0;
    const off_t at = lseek(STDIN_FILENO, 0, SEEK_CUR);
    return at >= 0 && at < file.st_size ? (uint64_t)(file.st_size - at) : 0;
}

static bool is_input_file(int descriptor)
{
    struct stat in, out;
    return fstat(descriptor, &out) == 0 && S_ISREG(out.st_mode) && fstat(STDIN_FILENO, &in) == 0 &&
           in.st_dev == out.st_dev && in.st_ino == out.st_ino;
}

bool io_output_feeds_input(void)
{
    return is_input_file(STDOUT_FILENO) && io_input_size() > 0;
}

bool io_output_appends(void)
{
    struct stat file;
    return fcntl(STDOUT_FILENO, F_GETFL) & O_APPEND || fstat(STDOUT_FILENO, &file) != 0 ||
           lseek(STDOUT_FILENO, 0, SEEK_CUR) >= file.st_size;
}

bool io_read_ahead(void)
{
    const size_t size = io_input_size();
    char *const bytes = malloc(size + 1);
    ssize_t count = bytes ? 1 : -1;
    while (count > 0 && ahead_size < size &&
           (count = io_read(bytes + ahead_size, size - ahead_size)) > 0)
        ahead_size += (size_t)count;
    ahead = bytes;
    input_left = ahead_size;
    return count >= 0;
}

void io_keep_messages_from_input(void)
{
    if (!ahead && is_input_file(STDERR_FILENO))
        input_left = io_input_size();
}

uint64_t io_now(void)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000000000 + (uint64_t)now.tv_nsec;
}
