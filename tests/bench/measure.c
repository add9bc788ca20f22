/* measure CALLS SECONDS INPUT OUTPUT PROGRAM [ARGUMENT...]: runs the program CALLS times and prints
 * its mean wall time in microseconds and its peak memory in KiB. The status is 124 if a call takes
 * longer than SECONDS, and 1 if one fails. */
#include <fcntl.h>
#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static uint64_t now(void)
{
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return (uint64_t)t.tv_sec * 1000000000 + (uint64_t)t.tv_nsec;
}

static void redirect(int stream, const char *path, int flags)
{
    const int file = open(path, flags | O_CLOEXEC, 0666);
    if (file < 0 || dup2(file, stream) < 0) {
        perror(path);
        _exit(1);
    }
}

/* Returns the status as wait() gives it. */
static int run(uint32_t seconds, const char *input, const char *output, char *const *command)
{
    const pid_t child = fork();
    if (child == 0) {
        redirect(STDIN_FILENO, input, O_RDONLY);
        redirect(STDOUT_FILENO, output, O_WRONLY | O_CREAT | O_TRUNC);
        alarm(seconds);
        execv(command[0], command);
        perror(command[0]);
        _exit(1);
    }
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) < 0) {
        perror("measure");
        exit(1);
    }
    return status;
}

int main(int argc, char **argv)
{
    const uint64_t calls = argc > 5 ? strtoul(argv[1], NULL, 10) : 0;
    if (calls == 0) {
        fputs("usage: measure CALLS SECONDS INPUT OUTPUT PROGRAM [ARGUMENT...]\n", stderr);
        return 2;
    }
    const uint32_t seconds = (uint32_t)strtoul(argv[2], NULL, 10);
    const uint64_t start = now();
    for (uint64_t i = 0; i < calls; i++) {
        const int status = run(seconds, argv[3], argv[4], argv + 5);
        if (status != 0)
            return WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM ? 124 : 1;
    }
    const uint64_t elapsed = now() - start;
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    printf("%" PRIu64 " %ld\n", elapsed / calls / 1000, usage.ru_maxrss);
    return 0;
}
