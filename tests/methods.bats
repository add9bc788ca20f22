#!/usr/bin/env bats
# --method changes no result, and refuses only what has no meaning. steps.bats has the layouts.

load common
load lines

# pairs FILE: each of its numbers with each that is not 0.
pairs() {
    local numbers a b
    mapfile -t numbers <"$1"
    for a in "${numbers[@]}"; do
        for b in "${numbers[@]}"; do
            [[ $b == 0 ]] || echo "$a $b"
        done
    done
}

setup_file() {
    local base
    cd "$BATS_FILE_TMPDIR" || return
    for base in 10 60 -2 -10; do
        rconv -o "$base" 0 1 -1 7 -38 4100 588 999999 -86399 31415926535897932384626 \
            >"integers$base"
        lines 1 -5 12345 | rdiv -x $((base * base)) -o "$base" |
            cat "integers$base" - >"numbers$base"
        pairs "integers$base" >"integers-pairs$base"
        pairs "numbers$base" >"numbers-pairs$base"
    done
}

# agree 'METHOD...' 'BASE...' INPUT TOOL 'OPTION...'...: with each set of options, in each base,
# each method writes what the engine does. A line that is refused must be refused by both.
agree() {
    local methods bases base method set options input expected actual
    read -ra methods <<<"$1"
    read -ra bases <<<"$2"
    for base in "${bases[@]}"; do
        input=$BATS_FILE_TMPDIR/$3$base
        for set in "${@:5}"; do
            read -ra options <<<"$4 -b $base --invalid ignore $set"
            expected=$("${options[@]}" <"$input")
            [[ $expected != "$(<"$input")" ]] || fail "${options[*]} computes nothing"
            for method in "${methods[@]}"; do
                actual=$("${options[@]}" --method "$method" <"$input")
                [[ $actual == "$expected" ]] || fail "${options[*]} --method $method differs"
            done
        done
    done
}

@test "rconv" {
    agree 'divide horner powers topdown' '10 60 -2' numbers rconv '-o 7' '-o -3' '-o 16 -s 3' \
        '-o -60 -s 1 --round chop'
    agree 'divide horner powers topdown' '10 -2' integers rconv '-o 7 -m 101'
    agree negate 10 numbers rconv '-o -10' '-o -10 -s 1'
    agree negate -2 numbers rconv '-o 2' '-o 2 --round ceil'
}

@test "radd" {
    agree classical '10 60' numbers-pairs radd -l '-l -s 1' '-l -m 11'
    agree 'classical negative' '-2 -10' numbers-pairs radd -l '-l -s 1' '-l -m 111'
    agree classical '10 -2' numbers radd '' --running 11
}

@test "rsub" {
    agree classical '10 60' numbers-pairs rsub -l '-l --round even' '-l -m 11'
    agree 'classical negative negate' -10 numbers-pairs rsub -l '-l -m 111'
    agree 'classical negative shift negate' -2 numbers-pairs rsub -l '-l -s 1' '-l -m 111'
    agree classical '10 -2' numbers rsub '' --running
}

@test "rnegate" {
    agree classical '10 60 -2 -10' numbers rnegate '' '-s 1 --round floor'
    agree classical '10 -2' numbers rnegate '-m 111'
    agree shift -2 numbers rnegate '' '-m 111'
}

@test "rmul" {
    local all='classical columns french karatsuba accumulate'
    agree "$all" '10 60 -2 -10' numbers-pairs rmul -l
    agree "$all" '10 -2' numbers-pairs rmul '-l -s 2' '-l -m 111'
}

@test "rdiv" {
    local all='classical halving nonrestoring'
    agree "$all" '10 60 -2 -10' numbers-pairs rdiv '-l -R' '-l -R -s 3' '-l -R --round chop'
    agree "$all" '10 -2' numbers-pairs rdiv '-l -r --round euclid' '-l -o 7 -s 2 --round ceil' \
        '-l -m 111'
    agree "$all" '10 -2' numbers rdiv '-x 111'
    agree school '10 60' numbers-pairs rdiv '-l -R' '-l -R -s 3' '-l -x' '-l -m 11'
}

@test "risqrt" {
    agree 'newton longhand' '10 60 -2 -10' numbers risqrt -R '-R -s 4' '-o 3 -s 2 --round ceil'
}

@test "rgcd" {
    agree euclid '10 60 -2' integers-pairs rgcd -l '-l --lcm' '-l --bezout'
}

@test "rpow" {
    agree squaring '10 60 -2' numbers rpow 0 11 '-s 2 -11'
    agree squaring '10 -2' integers-pairs rpow '-l -m 111'
}

@test "--steps leaves standard output as it is" {
    local call
    for call in 'rconv -o 7' rnegate risqrt 'radd 5' 'rsub 5' rmul 'rdiv -R 7' 'rgcd 6' 'rpow 3'; do
        lines 12 '' 345 | eval "$call" >"$BATS_TEST_TMPDIR/expected"
        lines 12 '' 345 | capture eval "$call --steps"
        assert_status 0
        assert_stdout_is "$BATS_TEST_TMPDIR/expected"
        assert_stderr_has 345
    done
}

@test "a method that a tool lacks is bad usage, and those that it has are named" {
    refuses 2 'classical, columns, french, karatsuba' rmul --method newton 2 3
    refuses 2 'newton, longhand' risqrt --method '' 4
    refuses 2 'unknown option' rcheck --method classical
}

@test "so is a method that does not fit the base" {
    refuses 2 'classical, negative' radd --method negative 1 2
    refuses 2 'base -2' rsub -b -10 --method shift 1 2
    refuses 2 'base -2' rnegate -b -10 --method shift 1
    refuses 2 'negative input base' rsub --method negate 1 2
    refuses 2 'positive input base' rdiv -b -10 --method school 1 2
    refuses 2 'opposite signs' rconv -o -2 --method negate 5
}

@test "operands are integers or finite fractions of up to 2000 digits" {
    prints "1$(repeat 2000 0)" radd --method classical "$(repeat 2000 9)" 1
    refuses 1 2000 radd --method classical "$(repeat 2001 9)" 1
    refuses 1 2000 timeout 60 rmul --steps 1e9999999 2
    refuses 1 'finite fraction' rmul --method french 1/3 2
    refuses 1 'textbook method' timeout 60 rpow --steps 9 99999999999
}

@test "a change to the opposite base also takes a fraction that repeats" {
    gives '1.(100101) 1.(10)' rconv -i 2 -o -2 --method negate '0.(100)' 1/11
    prints '0.(100)' rconv -i -2 -o 2 --method negate '1.(100101)'
    refuses 1 2000 rconv -o -10 --method negate 1/100003
    refuses 1 'finite fraction' rconv -o -10 --method divide 1/3
}

@test "what is undefined stays so" {
    refuses 1 'division by zero' rdiv --method halving 1 0
    refuses 1 'no inverse' rdiv --steps -m 10 1 4
    refuses 1 negative risqrt -b -2 --method longhand 10
}

@test "an operand's length counts as written, not as its magnitude" {
    prints 1 rgcd -b -10 --method euclid "$(printf '9%.0s' {1..2000})" 7
}
