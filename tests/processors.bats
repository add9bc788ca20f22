#!/usr/bin/env bats
# How many threads the tools start on made-up machines. tests/unit/platform.c has more of those.

load common
load rig/rig

setup() {
    needs_shim
    [[ ${CPPFLAGS-} != *DG_POSIX_ONLY* ]] || skip "needs Linux's extensions"
    rig_build machine.c machine.so -shared -fPIC -ldl
    cd "$BATS_TEST_TMPDIR" || return
    mkdir -p proc/self sys/fs/cgroup/cpu
    seq 100000 >numbers
}

# helpers PROCESSORS [OPTION...]: how many threads a long job starts beside the first.
helpers() {
    MACHINE_PROCESSORS=$1 LD_PRELOAD=$BATS_RUN_TMPDIR/machine.so \
        risqrt -s 6 "${@:2}" <numbers 2>&1 >/dev/null | awk '/^thread$/ { n++ } END { print n + 0 }'
}

@test "the default is a thread for each processor, on a machine with over 1024 too" {
    prints 0 helpers 1
    prints 4 helpers 5
    prints 7 helpers 2000 # the most that lines can use
}

@test "a container's quota lowers the default, but not --threads" {
    echo 0::/ >proc/self/cgroup
    echo 250000 100000 >sys/fs/cgroup/cpu.max
    prints 2 helpers 2000
    prints 1 helpers 2
    prints 5 helpers 2000 --threads 6
    echo 1:cpu,cpuacct:/ >proc/self/cgroup
    echo 100000 | tee sys/fs/cgroup/cpu/cpu.cfs_{quota,period}_us
    prints 0 helpers 2000
}

@test "a cap on memory allows a helper for each 32 MiB" {
    prints 0 eval '(ulimit -v 30000 && helpers 8)'
    prints 3 eval '(ulimit -v 100000 && helpers 8 --threads 8)'
}
