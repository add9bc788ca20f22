#!/usr/bin/env bash
# make test [TESTS=files] [ONLY=regex] [JOBS=n] [EMULATOR=command]: runs bats on JOBS files at a
# time, and reports them as one run, in TAP. The arguments are the regex, then files or directories.
set -euo pipefail

# Unpacks the system's bats package into the build directory, which needs no root.
fetch_bats() (
    mkdir -p "$1" && cd "$1" && apt-get download bats && dpkg -x bats_*.deb .
)

# Gives each program a script of the same name that starts it under the emulator.
wrap_programs() {
    local program BUILD=$BUILD
    BUILD=$(cd "$BUILD" && pwd)
    mkdir -p "$BUILD"/emulated/{bin,tests}
    for program in "$BUILD"/{bin,tests}/*; do
        local wrapper=$BUILD/emulated/${program#"$BUILD"/}
        printf '#!/bin/sh\nexec %s %q "$@"\n' "$EMULATOR" "$program" >"$wrapper"
        chmod +x "$wrapper"
    done
}

# Prints the files to run, each ended by NUL. The two longest go first, so that none ends up alone.
list_files() {
    local path file first=() rest=()
    for path; do
        local files=("$path")
        [[ ! -d $path ]] || files=("$path"/*.bats)
        for file in "${files[@]}"; do
            case ${file##*/} in
            unit.bats | install.bats) first+=("$file") ;;
            *) rest+=("$file") ;;
            esac
        done
    done
    printf '%s\0' ${first[@]+"${first[@]}"} ${rest[@]+"${rest[@]}"}
}

# run_file FILE: prints the name of its log, once that is complete.
run_file() {
    local log
    log=$(mktemp "$logs/XXXXXX")
    "$bats" --tap --print-output-on-failure ${only:+--filter "$only"} "$1" >"$log" 2>&1 </dev/null ||
        grep -q '^not ok ' "$log" || echo "not ok 0 bats could not run $1" >>"$log"
    echo "$log"
}

# Joins the logs that standard input names. Fails if a test did, or if there was none.
report() {
    local log line
    local -i count=0 failed=0
    while read -r log; do
        while IFS= read -r line; do
            if [[ $line =~ ^(ok|not ok)\ [0-9]+\  ]]; then
                count+=1
                [[ $line == ok* ]] || failed+=1
                line="${BASH_REMATCH[1]} $count ${line#"${BASH_REMATCH[0]}"}"
            fi
            [[ $line == 1..* ]] || printf '%s\n' "$line"
        done <"$log"
    done
    printf '1..%d\n# %d tests, %d failed\n' "$count" "$count" "$failed"
    ((count > 0 && failed == 0))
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

only=$1
logs=$(mktemp -d "${TMPDIR:-/tmp}/digits-test.XXXXXX")
trap 'rm -rf "$logs"' EXIT
export bats only logs
export -f run_file
# shellcheck disable=SC2016 # the inner shell expands it
list_files "${@:2}" | xargs -0 -n 1 -P "${JOBS:-1}" bash -c 'run_file "$1"' bash | report
