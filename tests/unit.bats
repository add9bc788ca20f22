#!/usr/bin/env bats
# The C test programs of tests/unit, one test each. `make sanitize` repeats under ThreadSanitizer
# those whose title mentions threads.

load common

unit() {
    "$PROGRAMS/tests/$1"
}

@test "every program in tests/unit has a test here" {
    local source name missing=()
    shopt -s nullglob
    for source in "$ROOT"/tests/unit/*.c; do
        name=$(basename "$source" .c)
        grep -qx " *unit $name" "$BATS_TEST_FILENAME" || missing+=("$name")
    done
    ((${#missing[@]} == 0)) || fail "tests/unit.bats does not run: ${missing[*]}"
}
