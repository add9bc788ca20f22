#!/usr/bin/env bats
# The Makefile and the runner of these tests, on a small tree with the same layout.

load common

setup() {
    needs_plain_build
    cd "$BATS_TEST_TMPDIR" || return
    mkdir -p cmd/part lib/part tests/scripts
    cp "$ROOT/Makefile" .
    cp "$ROOT/lib/digits.h" lib
    cp "$ROOT/tests/scripts/test.sh" tests/scripts
    echo 'const int dg_zero = 0;' >lib/part/zero.c
    echo 'const int one = 1;' >cmd/part/one.c
    echo 'int main(void) { return 0; }' >cmd/rnew.c
}

# As a user runs it: bats puts its own programs first on PATH.
user_make() {
    PATH=${PATH/"$BATS_LIBEXEC:"/} make "$@"
}

# test_file NAME COMMAND...: a file with a test for each command.
test_file() {
    local command
    for command in "${@:2}"; do
        printf '@%s "%s" { %s; }\n' test "$1: ${command%% *}" "$command"
    done >"tests/$1.bats"
}

@test "a new tool is built, with a short line a file; V=1 shows the commands, and -s nothing" {
    user_make >log
    build/bin/rnew
    grep -qx 'cc cmd/rnew.c' log
    prints '' awk 'length > 40' log
    rm -r build
    user_make V=1 >log
    grep -q -e '-std=c11 .* cmd/rnew.c$' log
    rm -r build
    prints '' user_make -s
}

@test "BUILD comes from the command line, never from the environment" {
    mkdir precious build other
    BUILD=precious user_make -s clean
    BUILD=precious user_make -s -e clean
    [[ -d precious && ! -e build && -d other ]]
    user_make -s clean BUILD=other
    [[ ! -e other ]]
    refuses 2 'one directory' user_make clean BUILD='precious other'
    refuses 2 'one directory' user_make clean BUILD=
}

@test "make check is make test, and neither takes its settings from the environment" {
    test_file a true
    TESTS=none ONLY=none EMULATOR=false \
        prints $'ok 1 a: true\n1..1\n# 1 tests, 0 failed' user_make -s check
}

@test "files are compiled side by side, unless there are several goals" {
    # Each call waits for another to have started.
    cat >compiler <<'END'
#!/bin/sh
touch "started.$$"
for _ in $(seq "$PATIENCE"); do
    [ "$(echo started.*)" = "started.$$" ] || exec cc "$@"
    sleep 0.1
done
exit 1
END
    chmod +x compiler
    PATIENCE=2 refuses 2 Error user_make -s JOBS=2 CC=./compiler clean all
    rm started.*
    PATIENCE=2 refuses 2 Error user_make -s JOBS=2 CC=./compiler -j 1
    rm started.*
    PATIENCE=600 user_make -s JOBS=2 CC=./compiler
}

@test "test files run side by side, and are counted as one run" {
    mkfifo pipe
    test_file a 'timeout 60 cat pipe'
    test_file b 'timeout 60 tee pipe </dev/null' true
    user_make -s test JOBS=2 >log
    prints $'ok 1\nok 2\nok 3\n1..3\n# 3' cut -d ' ' -f 1,2 log
}

@test "a failed test fails the run, and so do a broken file and a run of no tests" {
    test_file a true false
    capture user_make -s test
    assert_status 2
    grep -qx 'not ok 2 a: false' "$BATS_TEST_TMPDIR/stdout"
    user_make -s test ONLY='true$'
    run -2 user_make -s test ONLY=neither
    run -2 user_make -s test ONLY=true TESTS='tests/a.bats tests/missing.bats'
}
