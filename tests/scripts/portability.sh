#!/usr/bin/env bash
# make portability [LEGS=names]: the tests with other compilers, libraries and processors.
# On Debian it needs: clang musl-tools gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user.
set -euo pipefail

test_with() {
    make --no-print-directory test "$@"
}

run_leg() {
    local own=BUILD=$BUILD/portability-$1
    case $1 in
    gcc | clang) test_with "$own" CC="$1" ;;
    musl) test_with "$own" CC=musl-gcc ;;
    aarch64)
        test_with "$own" CC=aarch64-linux-gnu-gcc AR=aarch64-linux-gnu-ar \
            EMULATOR='qemu-aarch64 -L /usr/aarch64-linux-gnu'
        ;;
    nehalem) test_with EMULATOR='qemu-x86_64 -cpu Nehalem' ;; # the default binaries, without AVX
    *) echo "no such leg: $1" >&2 && return 1 ;;
    esac
}

(($#)) || set -- gcc clang musl aarch64 nehalem
summary=''
for leg; do
    echo "== $leg"
    if run_leg "$leg"; then summary+="$leg: passed"$'\n'; else summary+="$leg: FAILED"$'\n'; fi
done
printf '%s' "$summary"
[[ $summary != *FAILED* ]]
