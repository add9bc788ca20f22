#include "system/io.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

/* After a call that failed: waits until it is worth repeating, if it ever will be. */
static bool may_retry(int descriptor, short event)
{
    struct pollfd waiting = {descriptor, event, 0};
    return errno == EINTR || (errno == EAGAIN && (poll(&waiting, 1, -1) >= 0 || errno == EINTR));
}

ssize_t io_read(void *bytes, size_t most)
{
    for (;;) {
        const ssize_t count = read(STDIN_FILENO, bytes, most);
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

bool io_output_feeds_input(void)
{
    struct stat in, out;
    if (fstat(STDOUT_FILENO, &out) != 0 || !S_ISREG(out.st_mode) || fstat(STDIN_FILENO, &in) != 0 ||
        in.st_dev != out.st_dev || in.st_ino != out.st_ino)
        return false;
    const bool appends = fcntl(STDOUT_FILENO, F_GETFL) & O_APPEND;
    const off_t written_at = appends ? out.st_size : lseek(STDOUT_FILENO, 0, SEEK_CUR);
    return lseek(STDIN_FILENO, 0, SEEK_CUR) < written_at;
}

uint64_t io_now(void)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000000000 + (uint64_t)now.tv_nsec;
}
