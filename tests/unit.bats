#!/usr/bin/env bats
# The C test programs of tests/unit, one test each. `make sanitize` repeats under ThreadSanitizer
# those whose title mentions threads.

load common

unit() {
    [[ $1 != memory* || $OSTYPE != darwin* ]] || skip "needs a linker that can wrap malloc"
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

@test "sums, shifts, products and powers agree with the slow reference" {
    unit naturals
}

@test "quotients and roots leave the right remainder, and long division adds back" {
    unit division
}

@test "gcds, cofactors and modular powers are right" {
    unit modular
}

@test "a change of base keeps the value" {
    unit rebase
}

@test "every transform kernel agrees with the portable one, on maximal digits too" {
    unit ntt
}

@test "arithmetic on fractions and ratios is exact" {
    unit rationals
}

@test "each rounding mode meets its inequality, with an exact remainder" {
    unit rounding
}

@test "a rational root is exact, and its neighbours are irrational" {
    unit roots
}

@test "bytes and bitwise operations agree with the slow reference" {
    unit bits
}

@test "IEEE 754 patterns are read exactly and written correctly rounded" {
    unit ieee
}

@test "any expansion is read, and the shortest is written" {
    unit expansions
}

@test "what is written reads back the same, in every base and dress" {
    unit notation
}

@test "arithmetic on words agrees with the general path" {
    unit words
}

@test "the readers and writers of short numbers agree with the general ones" {
    unit short
}

@test "the scan stage finds the same with its index as without" {
    unit scan
}

@test "the parse stage reads the same with its short loops as without" {
    unit parse
}

@test "mixed, balanced and bijective bases read what they write, and their twins agree" {
    unit bases
}

@test "the public calls keep their statuses, and results may be operands" {
    unit api
}

@test "threads change no result, and may share objects" {
    unit threads
}

@test "the library's helpers leave a program's signals, cancellation and forks alone" {
    unit embedding
}

@test "no rounding mode changes a result, on any kernel or thread" {
    unit floats
}

@test "every call fits a stack of 64 KiB" {
    [[ -z ${SANITIZER-} ]] || skip "a sanitizer enlarges frames"
    unit stack
}

@test "flags that let the compiler regroup and fuse leave the transform exact" {
    needs_plain_build
    cd "$BATS_TEST_TMPDIR"
    # shellcheck disable=SC2086 # CC and LDFLAGS are lists of words
    ${CC:-cc} -std=c11 -D_POSIX_C_SOURCE=200809L -O2 -ffast-math -funsafe-math-optimizations \
        -ffp-contract=fast -pthread -I"$ROOT/lib" ${LDFLAGS-} -o ntt "$ROOT"/lib/ntt/*.c \
        "$BUILD"/obj/{tests/unit/ntt.o,libsupport.a} "$BUILD/libdigits.a"
    ./ntt
}

@test "processors are counted past 1024 and within a quota; the other platform calls" {
    cd "$BATS_TEST_TMPDIR"
    unit platform
}

@test "each failed allocation gives a status, leaks nothing and changes nothing" {
    unit memory
}

@test "the textbook methods agree with the engine" {
    unit hand
}

@test "the working of the textbook methods is true, and ends in the result" {
    unit steps
}

@test "the working of the tools is true, and ends in what they print" {
    unit working
}
