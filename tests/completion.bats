#!/usr/bin/env bats
# Completion, as keys typed into an interactive bash.

load common
load lines
load rig/rig

setup() {
    needs_launch
    cd "$BATS_TEST_TMPDIR" || return
    mkdir -p home/folder
    touch home/{orders.csv,'my prices.txt',folder/inner}
}

# edited KEYS LINE...: prints what each line has become after those keys, less a closing blank.
edited() (
    local line
    cd home || return
    {
        printf 'set -u; source %q\n' "$ROOT/cmd/completion.bash"
        # shellcheck disable=SC2016
        echo 'bind -x '\''"\C-t": echo "${READLINE_LINE% }" >&4; READLINE_LINE='\'
        for line in "${@:2}"; do printf '%s%b\024' "$line" "$1"; done
    } | HOME=$PWD HISTFILE='' INPUTRC=/dev/null TERM=dumb launch detached bash --norc -i 4>&1 &>../screen
    ! grep -aE 'bash: |r[a-z]+: ' ../screen | grep -v -e 'job control' -e 'process group' >&2
)

# completes LINE RESULT [LINE RESULT]...: by one Tab.
completes() {
    local typed=() results=()
    while (($#)); do
        typed+=("$1") results+=("$2")
        shift 2
    done
    prints "$(lines "${results[@]}")" edited '\t' "${typed[@]}"
}

# offered LINE: all that it could go on with.
offered() {
    local line
    line=$(edited '\e*' "$1")
    [[ $line == "${1% }" ]] || echo "${line#"${1% *}" }"
}

@test "a file name follows < and >" {
    completes 'radd <or' 'radd <orders.csv' 'radd < or' 'radd < orders.csv' \
        'rconv -o 16 >or' 'rconv -o 16 >orders.csv' 'rsort 2>> or' 'rsort 2>> orders.csv' \
        'radd <my' 'radd <my\ prices.txt' 'radd <my\ p' 'radd <my\ prices.txt' \
        'radd <"my p' 'radd <"my prices.txt"' 'radd <fo' 'radd <folder/' \
        'radd <folder/' 'radd <folder/inner' 'radd --round <~/or' 'radd --round <~/orders.csv'
    prints 'folder my\ prices.txt orders.csv' offered 'radd < '
    rm -r home/{folder,my*}
    completes 'radd <' 'radd <orders.csv'
}

@test "no file name stands for a number or a value, and options go on after a file" {
    # shellcheck disable=SC2016
    completes 'radd or' 'radd or' 'radd -f or' 'radd -f or' 'radd <"my prices.txt" or' \
        'radd <"my prices.txt" or' 'radd <orders.csv --cs' 'radd <orders.csv --csv' \
        'radd $BATS_TEST_NUMB' 'radd $BATS_TEST_NUMBER'
}

@test "each tool offers the options of its help, and no others" {
    local source tool
    for source in "$ROOT"/cmd/*.c; do
        tool=$(basename "$source" .c)
        diff <(offered "$tool --" | tr ' ' '\n' | sort) \
            <("$tool" --help | sed -n 's/^  [- ].[, ] \(--[a-z0-9-]*\).*/\1/p' | sort)
    done
    completes 'rgcd --bez' 'rgcd --bezout' 'radd --bez' 'radd --bez' 'rstat --med' 'rstat --median' \
        'seq 3 | rsort --uni' 'seq 3 | rsort --unique' 'radd --header --foo' 'radd --header --footer' \
        "$PROGRAMS/bin/rbit --x" "$PROGRAMS/bin/rbit --xor"
}

@test "no option is offered as a value, or after --" {
    completes 'radd -d --he' 'radd -d --he' 'radd --scale --ver' 'radd --scale --ver' \
        'radd -- --ver' 'radd -- --ver' 'radd -l --ver' 'radd -l --version'
}

@test "bases, modes and methods" {
    prints 'balanced3 base58 base62 bijective26' offered 'rconv -o b'
    prints '-10 -2' offered 'radd --base -'
    prints 'euclid even' offered 'rdiv --round e'
    prints 'abort fail ignore warn' offered 'radd --invalid '
    completes 'rmul --round=e' 'rmul --round=even' 'rconv -uo cr' 'rconv -uo crockford' \
        'rmul --method kar' 'rmul --method karatsuba' 'rconv -i dh' 'rconv -i dhms'
    prints 'rconv --to mixed=5' edited '\t5' 'rconv --to mi'
}

@test "an option that a tool lacks has no values" {
    completes 'rsort --method ' 'rsort --method' 'rcheck --round ' 'rcheck --round' \
        'rcheck --method ' 'rcheck --method' '/nowhere/radd --' '/nowhere/radd --'
}

@test "the tools accept every value that is offered" {
    local option value values
    for option in --to --round --invalid --method; do
        read -ra values <<<"$(offered "rdiv $option ")"
        ((${#values[@]} > 3))
        for value in "${values[@]//\\/}"; do
            value=${value/digits=/digits=01}
            rdiv "$option" "${value/mixed=/mixed=24:60}" 6 3
        done
    done
}
