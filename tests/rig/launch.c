/* Runs a command in surroundings that a shell cannot set up:
 *
 *   launch SIZE COMMAND...          each read of standard input gives at most SIZE bytes
 *   launch nonblocking COMMAND...   standard input and output do not wait
 *   launch deaf COMMAND...          SIGPIPE is ignored and blocked
 *   launch detached COMMAND...      there is no terminal that it could take over
 */
#include <fcntl.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

enum { MOST_BYTES = 1024, FAILURE = 125 };

/* Unlike a pipe, a packet socket never joins two writes, so the pieces do not depend on timing. */
static bool feed_in_pieces(size_t size)
{
    int ends[2];
    if (!size || size > MOST_BYTES || socketpair(AF_UNIX, SOCK_SEQPACKET, 0, ends) != 0)
        return false;
    const pid_t feeder = fork();
    if (feeder == 0) {
        char piece[MOST_BYTES];
        close(ends[0]);
        for (size_t count; (count = fread(piece, 1, size, stdin));)
            if (write(ends[1], piece, count) < 0)
                break;
        _exit(0);
    }
    return feeder > 0 && close(ends[1]) == 0 && dup2(ends[0], STDIN_FILENO) >= 0;
}

static bool never_wait(int descriptor)
{
    return fcntl(descriptor, F_SETFL, fcntl(descriptor, F_GETFL) | O_NONBLOCK) == 0;
}

static bool silence_sigpipe(void)
{
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, SIGPIPE);
    return signal(SIGPIPE, SIG_IGN) != SIG_ERR && sigprocmask(SIG_BLOCK, &set, NULL) == 0;
}

static bool set_up(const char *how)
{
    if (strcmp(how, "nonblocking") == 0)
        return never_wait(STDIN_FILENO) && never_wait(STDOUT_FILENO);
    if (strcmp(how, "deaf") == 0)
        return silence_sigpipe();
    if (strcmp(how, "detached") == 0)
        return setsid() >= 0;
    return feed_in_pieces(strtoul(how, NULL, 10));
}

int main(int argc, char **argv)
{
    if (argc > 2 && set_up(argv[1]))
        execvp(argv[2], argv + 2);
    perror("launch");
    return FAILURE;
}
