#!/usr/bin/env bash
# make portability [LEGS=names] [TESTS=files]: the tests with other compilers, libraries and
# processors. A leg that lacks a program fails, and names the Debian packages to install.
set -euo pipefail

# needs PACKAGES FILE_OR_COMMAND...
needs() {
    local name
    for name in "${@:2}"; do
        [[ $name == /* && -e $name ]] || command -v "$name" >/dev/null || {
            echo "this leg needs $name: apt-get install $1" >&2
            return 1
        }
    done
}

test_with() {
    make --no-print-directory test "$@"
}

# cross_test PROCESSOR DEBIAN_ARCHITECTURE SETTING...
cross_test() {
    local target=$1-linux-gnu
    needs "gcc-$target libc6-dev-$2-cross qemu-user" "$target-gcc" "/usr/$target/include/stdio.h" \
        "qemu-$1" &&
        test_with CC="$target-gcc" AR="$target-ar" EMULATOR="qemu-$1 -L /usr/$target" "${@:3}"
}

run_leg() {
    local own=BUILD=$BUILD/portability-$1
    case $1 in
    gcc | clang) needs "$1" "$1" && test_with "$own" CC="$1" ;;
    musl) needs musl-tools musl-gcc && test_with "$own" CC=musl-gcc ;;
    # None of Linux's extensions: the headers declare none, and calling one is an error.
    posix) test_with "$own" CPPFLAGS='-DDG_POSIX_ONLY -Werror=implicit-function-declaration' ;;
    aarch64) cross_test aarch64 arm64 "$own" ;;
    s390x) cross_test s390x s390x "$own" ;; # big-endian
    # The default binaries, without AVX.
    nehalem) needs qemu-user qemu-x86_64 && test_with EMULATOR='qemu-x86_64 -cpu Nehalem' ;;
    *) echo "no such leg: $1" >&2 && return 1 ;;
    esac
}

(($#)) || set -- gcc clang musl posix aarch64 s390x nehalem
summary=''
for leg; do
    echo "== $leg"
    if run_leg "$leg"; then summary+="$leg: passed"$'\n'; else summary+="$leg: FAILED"$'\n'; fi
done
printf '%s' "$summary"
[[ $summary != *FAILED* ]]
