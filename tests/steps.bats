#!/usr/bin/env bats
# The working that --steps writes. The transcripts in steps/ have it character for character: after
# each "$ COMMAND" stand its standard error and an empty line. A line with "# " is a heading.

load common

# replays NAME: the commands of that transcript write it again.
replays() {
    local transcript=$BATS_TEST_DIRNAME/steps/$1.txt line
    grep -q '^\$ ' "$transcript"
    grep '^[#$] ' "$transcript" | while IFS= read -r line; do
        printf '%s\n' "$line"
        [[ $line == '$ '* ]] || continue
        eval "${line#\$ }" 2>&1 >/dev/null </dev/null || true
        echo
    done | diff -u "$transcript" -
}

@test "sums, differences and negations" {
    replays sums
}

@test "products" {
    replays products
}

@test "quotients" {
    replays quotients
}

@test "roots" {
    replays roots
}

@test "gcds, inverses and powers" {
    replays integers
}

@test "changes of base" {
    replays conversions
}

@test "casting out" {
    replays checks
}

@test "where the digit sums agree, the primes decide" {
    capture rcheck --steps '123 * 456 = 56880'
    assert_status 1
    assert_stderr_has $'0 and 0 agree\n\nmodulo the prime ' $'56088 and 56880 differ\n\nanswer: wrong'
    capture rcheck --steps '123 * 456 = 56088'
    assert_status 0
    [[ $(grep -c '^modulo the prime' "$BATS_TEST_TMPDIR/stderr") == 3 ]]
}

@test "a long list is added in columns of a hundred rows, and the total is brought forward" {
    seq 150 | capture radd --steps
    assert_stdout 11325
    assert_stderr_has $'+     1  0  0\n  -----------\n   5  0  5  0\n' \
        $'carries\n      5  0  5  0\n+        1  0  1\n' 'answer: 11325'
}

@test "only a line that has a result has an answer" {
    printf '%s\n' 5 '' '# note' x 6 | capture rnegate --steps --invalid ignore
    assert_stderr 'only the sign changes: -(5) = -5' '' 'answer: -5' '' \
        'only the sign changes: -(6) = -6' '' 'answer: -6'
}

@test "the answer is the text that is printed" {
    capture rconv --steps -o 16 -u --prefix -w 4 255
    assert_stdout 0x00FF
    assert_stderr_has 'answer: 0x00FF'
}

@test "the working does not call a period too long if it is written" {
    capture rdiv -x --steps 1 1055488212992
    assert_status 0
    assert_stderr_has "1 / 1055488212992 = $(rdiv -x 1 1055488212992)"
    capture rdiv -x --steps 2 200006
    assert_stderr_has 'over a thousand places' '2 / 200006 = 1/100003'
}
