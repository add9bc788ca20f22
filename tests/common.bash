# What every test file gets with `load common`: the tools under test on PATH, and assertions.
#
#   seq 100 | prints 5050 radd
#   refuses 1 'division by zero' rdiv 1 0
#
#   printf '1\nx\n' | capture rnegate
#   assert_status 1
#   assert_stdout -1
#   assert_stderr_has 'line 2' "'x'"
#
# From the environment: BUILD, the build directory; EMULATOR, the command that runs its programs if
# they are not native; SANITIZER, set if they are instrumented.

bats_require_minimum_version 1.5.0

ROOT=$(cd "${BASH_SOURCE[0]%/*}/.." && pwd)
BUILD=${BUILD:-build}
[[ $BUILD == /* ]] || BUILD=$ROOT/$BUILD
# Its bin/ and tests/ hold the programs or, under an emulator, scripts that start them.
PROGRAMS=$BUILD${EMULATOR:+/emulated}
PATH=$PROGRAMS/bin:$PATH
export ROOT BUILD PROGRAMS

# fail LINE...
fail() {
    printf '%s\n' "$@" >&2
    return 1
}

# needs COMMAND...: skips the test unless all are installed.
needs() {
    local name
    for name; do
        command -v "$name" >/dev/null || skip "needs $name"
    done
}

# Skips a test that limits or measures memory or time, or preloads a library: it would only test
# the sanitizer or the emulator.
needs_plain_build() {
    [[ -z ${SANITIZER-} ]] || skip "not under a sanitizer"
    [[ -z ${EMULATOR-} ]] || skip "not under an emulator"
}

# capture COMMAND...: runs it and keeps what it did for the assertions below. Unlike `run` it keeps
# every byte, and works at the end of a pipeline.
capture() {
    local -i code=0
    printf '%s\n' "$*" >"$BATS_TEST_TMPDIR/command"
    "$@" >"$BATS_TEST_TMPDIR/stdout" 2>"$BATS_TEST_TMPDIR/stderr" || code=$?
    echo "$code" >"$BATS_TEST_TMPDIR/status"
}

# mismatch EXPECTATION: fails, showing the captured run.
mismatch() {
    local part
    for part in command status stdout stderr; do
        printf '%s: %s\n' "$part" "$(head -c 2000 "$BATS_TEST_TMPDIR/$part" | cat -v)"
    done >&2
    fail "expected ${1:0:2000}"
}

assert_status() {
    [[ $(<"$BATS_TEST_TMPDIR/status") == "$1" ]] || mismatch "status $1"
}

# assert_stream stdout|stderr [LINE...]: the stream is exactly these lines, each ended by LF.
assert_stream() {
    local stream=$1 expected='' actual=''
    shift
    (($# == 0)) || printf -v expected '%s\n' "$@"
    # This read succeeds only if it meets a NUL, which no expected line can hold.
    if IFS= read -r -d '' actual <"$BATS_TEST_TMPDIR/$stream" || [[ $actual != "$expected" ]]; then
        mismatch "$stream: ${expected:-(nothing)}"
    fi
}

assert_stdout() {
    assert_stream stdout "$@"
}

assert_stderr() {
    assert_stream stderr "$@"
}

# assert_stderr_has WORDS...: each occurs literally.
assert_stderr_has() {
    local words
    for words; do
        [[ $(<"$BATS_TEST_TMPDIR/stderr") == *"$words"* ]] || mismatch "on stderr: $words" || return
    done
}

# prints TEXT COMMAND...: it succeeds without a message and writes TEXT and LF (nothing, for '').
prints() {
    local - && set +T # bats would trace the helpers, which takes as long as the command
    capture "${@:2}"
    assert_status 0 && assert_stdout ${1:+"$1"} && assert_stream stderr
}

# refuses STATUS WORDS COMMAND...: it writes no result, says WORDS and exits with STATUS.
refuses() {
    local - && set +T
    capture "${@:3}"
    assert_status "$1" && assert_stream stdout && assert_stderr_has "$2"
}
