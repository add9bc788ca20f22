#!/usr/bin/env bash
# make sanitize-address: every test under AddressSanitizer and UndefinedBehaviorSanitizer.
# make sanitize-thread: under ThreadSanitizer, tests/threads.bats and the unit programs whose tests
# mention threads.
set -euo pipefail

export SANITIZER=$1
mkdir -p "$BUILD/sanitize-$SANITIZER"
own=$(cd "$BUILD/sanitize-$SANITIZER" && pwd)
reports=$own/reports

# The tests start thousands of processes, and each is a third quicker with the sanitizers linked
# in. clang does that unasked.
static=''
[[ $($CC --version) == *clang* ]] || static='-static-libasan -static-libubsan -static-libtsan'

# test_with SANITIZERS [VARIABLE=VALUE...]
test_with() {
    make --no-print-directory test BUILD="$own" LDFLAGS="$static" \
        CFLAGS="-O1 -g1 -fno-omit-frame-pointer -fsanitize=$1 -fno-sanitize-recover=all" "${@:2}"
}

# The only ones that ThreadSanitizer runs, and so the only ones built for it.
threaded_units() {
    awk -v own="$own" '$1 == "@test" { wanted = /thread/ }
        wanted && $1 == "unit" { printf "%s/tests/%s ", own, $2 }' tests/unit.bats
}

# Reports go to files: a test that expects a failure, or runs a pipeline, could hide them.
options="log_path='$reports/report':exitcode=99:allocator_may_return_null=1:halt_on_error=1"
export ASAN_OPTIONS=$options TSAN_OPTIONS=$options UBSAN_OPTIONS=$options:print_stacktrace=1
rm -rf "$reports"
mkdir -p "$reports"

status=0
if [[ $SANITIZER == address ]]; then
    test_with address,undefined || status=1
else
    test_with thread UNITS="$(threaded_units)" TESTS=tests/threads.bats || status=1
    test_with thread UNITS="$(threaded_units)" TESTS=tests/unit.bats ONLY=thread || status=1
fi
while read -r report; do
    cat "$report" >&2
    status=1
done < <(grep -rlE 'SUMMARY|runtime error' "$reports")
exit "$status"
