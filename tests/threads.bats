#!/usr/bin/env bats
# --threads changes nothing but the time. The inputs are long enough for threads to start, and the
# checksums come from Python's integers.

load common
load lines
load rig/rig

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    seq 500000 >numbers
    { seq 300000 && echo first && seq 100000 && echo second && seq 100000; } >flawed
    { echo note,n && seq -f $'"a ""b"",\r\n7,7\n# c",%.0f\r' 100000; } >table
    # Each of 1000 keys has the numbers from 0 to 199, in some order.
    awk 'BEGIN { for (i = 0; i < 200000; i++) print "k" i % 1000, (int(i / 1000) * 7 + i % 1000) % 200 }' >keyed
}

setup() {
    cd "$BATS_FILE_TMPDIR" || return
}

HEX=b01f05ead587aeef750b95e1479b45e5aa27a1d6292be8b1abaf848586ff74a5
FACTORIAL=3473e5be58eb900126f0e3b769d75794dd998f3d3f27b59bd193a891983d69c4
HEX_FACTORIAL=9fa3cdc627b771298b86f9c05c1e0509cf35ed56c63c950de6ef8b637bd6027d

# hashes_to SHA256 COMMAND...
hashes_to() {
    capture "${@:2}"
    assert_status 0 && assert_stream stderr || return
    needs sha256sum
    [[ $(sha256sum <"$BATS_TEST_TMPDIR/stdout") == "$1 "* ]] || mismatch "the checksum $1"
}

# alike FILE COMMAND...: four threads write what one does, with the messages in the same places.
# Leaves a run with four captured.
alike() {
    [[ $("${@:2}" -j 1 <"$1" 2>&1 | cksum) == $("${@:2}" -j 4 <"$1" 2>&1 | cksum) ]] ||
        fail "${*:2} depends on -j" || return
    capture "${@:2}" -j 4 <"$1"
}

@test "results keep their order, from a file and from a pipe" {
    hashes_to "$HEX" rconv -o 16 -j 1 <numbers
    hashes_to "$HEX" rconv -o 16 -j 4 <numbers
    seq 500000 | hashes_to "$HEX" rconv -o 16 --threads 99999
}

@test "so do results that take the general path" {
    seq -f '%.0f00000000000000000000000000000000000000000.5' 40000 >"$BATS_TEST_TMPDIR/long"
    rnegate -j 4 <"$BATS_TEST_TMPDIR/long" | capture rnegate -j 3
    assert_stdout_is "$BATS_TEST_TMPDIR/long"
}

@test "totals" {
    prints 125000250000 radd -j 4 <numbers
    prints -125000249998 rsub -j 4 <numbers
    prints 154425679 rmul -j 4 -m 1000000007 <numbers
    seq 42 42 9000000 | prints 42 rgcd -j 4
    seq -f %.0f/4 100000 | prints 1250012500 radd -j 4
}

@test "statistics and bitwise totals" {
    prints '500000 1 500000 250000.5 250000.5 20833375000' \
        rstat -j 4 --count --min --max --mean --median --variance <numbers
    prints 500000 rbit --xor -j 4 <numbers
    prints 524287 rbit --or -j 4 <numbers
}

@test "keys come in the order of their first lines" {
    prints "$(seq -f 'k%.0f 19900' 0 999)" radd -j 4 -f 2 --by 1 <keyed
    prints "$(seq -f 'k%.0f 99.5 199' 0 999)" rstat -j 4 --median --max -f 2 --by 1 <keyed
    seq -f '%.0f 1' 100000 -1 1 >"$BATS_TEST_TMPDIR/distinct"
    capture radd -j 4 -f 2 --by 1 <"$BATS_TEST_TMPDIR/distinct"
    assert_stdout_is "$BATS_TEST_TMPDIR/distinct"
}

@test "sorting keeps equal numbers in their order" {
    LC_ALL=C sort -s -n -k 2,2 keyed >"$BATS_TEST_TMPDIR/sorted"
    capture rsort -j 4 -f 2 <keyed
    assert_stdout_is "$BATS_TEST_TMPDIR/sorted"
    local firsts
    firsts=$(head -n 200 keyed | sed '1!G; h; $!d')
    prints "$firsts" rsort -j 4 -r -u -f 2 <keyed
}

@test "a filter passes its lines in order, and its status counts every thread's" {
    local greatest
    greatest=$(grep ' 199$' keyed)
    prints "$greatest" rcmp -j 4 --ge 199 -f 2 <keyed
    prints 400000 rcmp -j 4 --eq 400000 <numbers
    capture rcmp -j 4 --gt 500000 <numbers
    assert_status 1
}

@test "a footer is the last lines, however many blocks they fill" {
    prints 45000150000 radd -j 4 --footer=200002 <flawed
    refuses 1 "line 300001: 'first'" radd -j 4 --footer=200001 <flawed
    { seq -f -%.0f 300000 && sed 1,300000d flawed; } >"$BATS_TEST_TMPDIR/expected"
    capture rnegate -j 4 --footer=200002 <flawed
    assert_stdout_is "$BATS_TEST_TMPDIR/expected"
}

@test "free text is never cut inside a word, though it has no line ends" {
    { tr '\n' , <flawed && echo; } | rconv -j 4 --text -o 16 --prefix |
        rconv -j 3 --text -i 16 | tr , '\n' | capture grep .
    assert_stdout_is flawed
}

@test "a running total" {
    seq 100000 | capture radd --running -j 4
    assert_status 0
    [[ $(head -n 70000 "$BATS_TEST_TMPDIR/stdout" | tail -n 1) == 2450035000 ]]
}

@test "the first bad line stops everything after it" {
    seq 300000 >"$BATS_TEST_TMPDIR/expected"
    alike flawed rconv
    assert_status 1
    assert_stdout_is "$BATS_TEST_TMPDIR/expected"
    assert_stderr "rconv: line 300001: 'first': 'f' is not a digit in base 10"
    local call words
    for call in radd rsort 'rstat --median' 'rbit --xor'; do
        read -ra words <<<"$call"
        refuses 1 "line 300001: 'first'" "${words[@]}" -j 4 <flawed
    done
    lines 'k1 x' | cat keyed - keyed | refuses 1 "line 200001: 'x'" radd -j 4 -f 2 --by 1
}

@test "warnings keep their order and their line numbers" {
    alike flawed rconv --invalid fail
    assert_status 1
    assert_stdout_is flawed
    assert_stderr "rconv: line 300001: 'first': 'f' is not a digit in base 10" \
        "rconv: line 400002: 'second': 's' is not a digit in base 10"
    prints 55000250000 radd -j 4 --invalid ignore <flawed
    alike flawed rsort --invalid warn
    assert_stderr_has 'line 300001' 'line 400002'
}

@test "quoted fields of several lines are never cut apart" {
    prints 5000050000 radd -j 4 -d , --header -f n <table
    alike table rnegate -d , --header -f n
    assert_status 0
    { cat table && echo x,y; } | refuses 1 "line 300002: 'y'" radd -j 4 -d , --header -f n
    { cat table && lines '"x,1' y,2; } | refuses 1 'line 300002' radd -j 4 -d , --header -f n
}

@test "a late zero divisor, a late wrong claim and a late overflow are noticed" {
    { yes 1 | head -n 500000 && lines 0 1; } | refuses 1 "line 500001: '0'" rdiv -j 4
    { yes '6 * 7 = 42' | head -n 50000 && echo '6 * 7 = 41'; } | capture rcheck -j 4
    assert_status 1
    assert_stream stderr
    refuses 1 --max-digits rmul -j 4 --max-digits 100000 <numbers
}

@test "a product that starts with zero never overflows" {
    { echo 0 && cat numbers; } | prints 0 rmul -j 4 --max-digits 1000
    printf '0\n1e9000\n1e9000\n' | prints 0 rmul --max-digits 10000
}

@test "a large product, and its change of base" {
    local threads
    for threads in 1 4; do
        seq 600000 | hashes_to "$FACTORIAL" rmul -j "$threads"
        seq 600000 | hashes_to "$HEX_FACTORIAL" rmul -j "$threads" -o 16
    done
}

@test "a square of millions of digits, and its root" {
    local threads nines=$BATS_TEST_TMPDIR/nines square=$BATS_TEST_TMPDIR/square
    { repeat 2000000 9 && echo; } >"$nines"
    { repeat 1999999 9 && printf 8 && repeat 1999999 0 && echo 1; } >"$square"
    for threads in 1 4; do
        capture rmul - - -j "$threads" <"$nines"
        assert_stdout_is "$square"
        capture risqrt -j "$threads" <"$square"
        assert_stdout_is "$nines"
    done
}

# converse ARGUMENT...: starts TOOL or rnegate, to be written to on $to and read from on $from.
converse() {
    mkfifo "$BATS_TEST_TMPDIR"/{to,from}
    timeout 120 "${TOOL:-rnegate}" "$@" <"$BATS_TEST_TMPDIR/to" >"$BATS_TEST_TMPDIR/from" 3>&- &
    exec {to}>"$BATS_TEST_TMPDIR/to" {from}<"$BATS_TEST_TMPDIR/from"
}

# answers FORMAT LINE
answers() {
    local line
    printf %b "$1" >&"$to"
    read -r -t 60 -u "$from" line
    [[ $line == "$2" ]] || fail "got '$line' for '$1', not '$2'"
}

@test "each result is written before the next read waits" {
    converse
    answers '1\n' -1
    answers '2\r' -2
    answers '\n3\n4' -3
    answers '\\\n5\n' -45
    answers '\n' ''
    exec {to}>&-
    wait "$!"
}

@test "also with a footer, once a line is known to be no part of it" {
    converse --footer
    answers '1\n2\n' -1
    answers 'end\n' -2
    exec {to}>&-
    prints end cat <&"$from"
}

@test "also in free text" {
    TOOL=rconv converse --text -i 16
    answers 'at 0x1f\nand 0x' 'at 31'
    answers '20\n' 'and 32'
    exec {to}>&-
    wait "$!"
}

@test "also once threads have started" {
    converse -j 4
    local tool=$!
    cat numbers >&"$to" 3>&- &
    [[ $(timeout 60 head -n 500000 <&"$from" | tail -n 1) == -500000 ]]
    answers '7\n' -7
    answers '8\n' -8
    exec {to}>&-
    wait "$tool"
}

@test "a bad line ends a tool while other threads wait for input" {
    converse -j 4 2>/dev/null
    local tool=$! code=0
    { cat numbers && echo x; } >&"$to" 3>&- &
    [[ $(tail -n 1 <&"$from") == -500000 ]]
    wait "$tool" || code=$?
    ((code == 1))
}

@test "threads start for long work only, and never with -j 1" {
    needs_shim
    hashes_to "$HEX" shimmed rconv -o 16 -j 4 <numbers
    shim_noted thread
    hashes_to "$HEX" shimmed rconv -o 16 -j 1 <numbers
    [[ $(<"$BATS_TEST_TMPDIR/shim.log") == loaded ]]
    prints 6 shimmed rmul -j 4 2 3
    [[ $(<"$BATS_TEST_TMPDIR/shim.log") == loaded ]]
}

@test "the tools work when few threads or none can be started" {
    needs_shim
    local most
    for most in 0 1; do
        hashes_to "$HEX" shimmed SHIM_THREADS=$most rconv -o 16 -j 4 <numbers
        shim_noted 'no thread'
        seq 600000 | hashes_to "$HEX_FACTORIAL" shimmed SHIM_THREADS=$most rmul -o 16 -j 4
        shim_noted 'no thread'
    done
}
