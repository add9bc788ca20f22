#!/usr/bin/env bash
# make test [TESTS=files] [ONLY=regex] [EMULATOR=command]: runs bats with these arguments.
set -euo pipefail

# Unpacks the system's bats package into the build directory, which needs no root.
fetch_bats() (
    mkdir -p "$1" && cd "$1" && apt-get download bats && dpkg -x bats_*.deb .
)

# Gives each program a script of the same name that starts it under the emulator.
wrap_programs() {
    local program
    mkdir -p "$BUILD"/emulated/{bin,tests}
    for program in "$BUILD"/{bin,tests}/*; do
        local wrapper=$BUILD/emulated/${program#"$BUILD"/}
        printf '#!/bin/sh\nexec %s %q "$@"\n' "$EMULATOR" "$(realpath "$program")" >"$wrapper"
        chmod +x "$wrapper"
    done
}

if ! bats=$(command -v bats); then
    bats=$BUILD/bats/usr/bin/bats
    if [[ ! -x $bats ]] && ! fetch_bats "$BUILD/bats"; then
        echo "make test needs bats 1.8 or later on PATH. Install the package 'bats'" \
            "(Debian, Ubuntu: apt-get update && apt-get install bats)." >&2
        exit 1
    fi
fi
[[ -z ${EMULATOR-} ]] || wrap_programs

# Tests that run make must not inherit this one's jobs and variables.
unset MAKEFLAGS MFLAGS MAKELEVEL
exec "$bats" --print-output-on-failure "$@" </dev/null
