#!/usr/bin/env bash
# make sanitize-address: every test under AddressSanitizer and UndefinedBehaviorSanitizer.
# make sanitize-thread: under ThreadSanitizer, tests/threads.bats and the unit programs whose tests
# mention threads.
set -euo pipefail

export SANITIZER=$1
own=$(realpath -m "$BUILD/sanitize-$SANITIZER")
reports=$own/reports

# test_with SANITIZERS [VARIABLE=VALUE...]
test_with() {
    make --no-print-directory test BUILD="$own" \
        CFLAGS="-O1 -g -fno-omit-frame-pointer -fsanitize=$1 -fno-sanitize-recover=all" "${@:2}"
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
    test_with thread TESTS=tests/threads.bats || status=1
    test_with thread TESTS=tests/unit.bats ONLY=thread || status=1
fi
while read -r report; do
    cat "$report" >&2
    status=1
done < <(grep -rlE 'SUMMARY|runtime error' "$reports")
exit "$status"
