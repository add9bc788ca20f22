#!/usr/bin/env bats
# Streams that fail, memory that runs out, hostile input, --progress and the locale.

load common
load lines
load rig/rig

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

# capped KILOBYTES COMMAND...: with so much address space, and a minute of processor time.
capped() (
    ulimit -v "$1" -t 60
    exec "${@:2}"
)

@test "a full disk" {
    [[ -w /dev/full ]] || skip 'needs /dev/full'
    local call
    for call in 'rconv 1' 'radd 1 2' 'rcheck 1+1=2' 'radd --help' 'radd --version' \
        'seq 300000 | rnegate -j 4' 'lines 1 x | rnegate' 'seq 100000 | rsort' 'rcmp 1 2' \
        'lines "a 1" | rstat --median -f 2 --by 1' 'lines "at 0x1f" | rconv --text -i 16'; do
        refuses 3 'write error: No space left' eval "$call >/dev/full"
    done
    capture eval 'radd --steps 1 2 2>/dev/full'
    assert_status 3
}

@test "a limit on the size of files" {
    seq 10000 | refuses 3 'write error: File too large' eval '(ulimit -f 8 && rnegate >out)'
}

@test "a disk that reports being full only on closing" {
    needs_shim
    capture shimmed SHIM_CLOSE=1 radd 1 2
    assert_status 3
    assert_stderr_has 'write error: No space left'
}

@test "a closed pipe ends a tool silently by SIGPIPE, even if that was ignored" {
    needs_launch
    local start
    for start in env 'launch deaf'; do
        capture eval "yes 1 2>/dev/null | timeout 60 $start rnegate | head -n 1
            echo \${PIPESTATUS[1]}"
        assert_stdout -1 141
        assert_stream stderr
    done
}

# unheard COMMAND...: with SIGPIPE ignored, and standard error a pipe that no one reads.
# shellcheck disable=SC2094
unheard() {
    rm -f pipe && mkfifo pipe
    launch deaf "$@" 4<>pipe 2>pipe 4<&-
}

@test "a closed pipe on standard error loses no result, if SIGPIPE is ignored" {
    needs_launch
    lines 1 x 2 | prints 3 unheard radd --invalid warn
    lines 1 x 2 | gives '-1 x -2' unheard rnegate --invalid warn
    seq 100 | prints 5050 unheard radd --progress
    prints 408 unheard rmul --steps 12 34
    lines 1 x | capture unheard radd
    assert_status 1
    assert_stream stdout
}

@test "a tool that writes as it reads refuses to write to its input" {
    local call
    seq 3000 | tee numbers >copy
    for call in rconv 'radd 1' 'radd -l' 'radd --running' 'rcmp --gt 5' 'rconv --text' rcheck; do
        refuses 2 'input file is the output' eval "(ulimit -f 1000 && $call <numbers >>numbers)"
    done
    cmp numbers copy
    prints '' eval 'rconv </dev/null >/dev/null'
    prints '' eval 'rconv <numbers >numbers'
}

@test "one that overwrites its input reads it all first" {
    seq 30000 >numbers
    rconv -o 2 <numbers >expected
    prints '' eval '(ulimit -f 2000 && rconv -o 2 <numbers 1<>numbers)'
    cmp numbers expected
}

@test "one that writes at the end may append to it, and so may one that does not read" {
    seq 3 >numbers
    eval 'radd <numbers >>numbers; rstat --max <numbers >>numbers; rsort -u <numbers >>numbers'
    eval 'rnegate 7 <numbers >>numbers'
    gives '1 2 3 6 6 1 2 3 6 -7' cat numbers
}

@test "messages that are appended to the input are not read" {
    lines 1 x 2 >numbers
    prints 3 eval '(ulimit -f 1000 && timeout 60 radd --invalid warn <numbers 2>>numbers)'
    prints "radd: line 2: 'x': 'x' is not a digit in base 10" sed 1,3d numbers
}

@test "closed standard streams" {
    refuses 3 'read error' eval 'radd <&-'
    refuses 3 'write error' eval 'radd 1 2 >&-'
    prints 3 eval 'radd 1 2 <&- 2>&-'
    prints '' eval 'rconv </dev/null >&-'
    capture eval 'rconv --invalid fail 1 x 2 2>&-'
    assert_status 1
    assert_stdout 1 x 2
}

@test "a directory as input" {
    refuses 3 'read error: Is a directory' radd <.
}

@test "non-blocking streams are waited for" {
    needs_launch
    { echo 1 && sleep 0.1 && echo 2; } | prints 3 launch nonblocking radd
    seq 100000 >numbers
    launch nonblocking rconv <numbers | { sleep 0.1 && capture cat; }
    assert_stdout_is numbers
}

@test "short and interrupted reads and writes" {
    needs_shim
    { seq 2000 && echo x; } >numbers
    capture shimmed SHIM_SHORT=3 rconv --invalid warn <numbers
    assert_status 0
    assert_stdout_is numbers
    assert_stderr "rconv: line 2001: 'x': 'x' is not a digit in base 10"
    capture shimmed SHIM_SHORT=3 rsort --footer <numbers
    assert_stdout_is numbers
    capture shimmed SHIM_SHORT=3 rconv --text <numbers
    assert_stdout_is numbers
}

@test "a read error gives no total, and no result for half a line" {
    needs_shim
    lines 12 3456 >numbers
    local call words
    for call in radd 'radd --footer' 'radd -f 1 --by 2' rsort 'rstat --median' 'rbit --or'; do
        read -ra words <<<"$call"
        refuses 3 'read error' shimmed SHIM_SHORT=5 SHIM_READS=2 "${words[@]}" --invalid ignore <numbers
    done
    refuses 3 'read error' shimmed SHIM_SHORT=5 SHIM_READS=2 rnegate --footer=2 <numbers
    lines 0xc 0xdef | capture shimmed SHIM_SHORT=7 SHIM_READS=2 rconv --text -i 16
    assert_status 3
    assert_stdout 12
    capture shimmed SHIM_SHORT=5 SHIM_READS=2 rnegate <numbers
    assert_status 3
    assert_stdout -12
}

# is_start_of FILE: `output` is some whole lines of it; none, if WHOLE is set.
is_start_of() {
    [[ -s output ]] || return 0
    [[ -z ${WHOLE-} && -z $(tail -c 1 output) ]] && head -c $(($(wc -c <output))) "$1" | cmp -s - output
}

# survives COMMAND...: whichever allocation fails, the command either gives its whole result for
# the file `input`, or says that memory ran out, having written only whole and right lines.
survives() {
    local - && set +T
    local -i n code
    "$@" <input >expected 2>/dev/null
    for ((n = 1; ; n++)); do
        code=0
        shimmed SHIM_ALLOCATION=$n "$@" <input >output 2>messages || code=$?
        shim_noted allocation || break
        ((code == 0)) && cmp -s output expected && continue
        ((code == 3)) && [[ $(<messages) == *memory* ]] && is_start_of expected && continue
        fail "$* with allocation $n failing: status $code" "$(head -c 200 output)" "$(<messages)"
    done
    ((n > 1)) || fail "$* allocates nothing"
}

@test "each allocation may fail, with arguments" {
    needs_shim
    : >input
    survives radd --help
    survives rpow -o 7 3 100000
    survives rdiv --steps -m 101 5 7
    survives rconv --invalid ignore 1 x 1e30000
}

@test "each allocation may fail, with lines" {
    needs_shim
    { seq 3000 && lines x "1\\" 2 1e20000 1/7; } >input
    survives rmul --invalid ignore
    survives rsub 5 - --invalid ignore
    lines '7 ^ 2 = 49' "1e30000 / 1e29999 = 10 0" >input
    survives rcheck
}

@test "each allocation may fail, with fields" {
    needs_shim
    printf '\xff\xfea\0,\0b\0\n\0"\0001\0"\0,\0002\0e\0004\0\n\0' >input
    survives rconv -d , --header -f a,b --group 3,
    survives rmul -l -d , --header -f a,b
}

@test "each allocation may fail, with keys, sorting and statistics" {
    needs_shim
    { echo key,n && seq -f k%.0f,7 100 && lines k1,1e20000 k1,1/7 k1,1/3 k2,0.5 sum,0; } >input
    WHOLE=yes survives radd --csv --footer -f n --by key
    WHOLE=yes survives rstat --csv -f n --by key --median --variance --max
    WHOLE=yes survives rstat --csv -f n --median --stdev -s 3
    WHOLE=yes survives rsort --csv --footer -u -f n
    survives rcmp --csv --footer --gt 1 -f n
    lines 12 -1e20000 5 >input
    WHOLE=yes survives rbit --xor
}

@test "each allocation may fail, with footers, amounts and free text" {
    needs_shim
    # shellcheck disable=SC2016
    lines 'a;b' 'x;$1,200.50' 'y;($85.00)' 'z;NA' end end >input
    survives rmul 2 --csv --money --missing NA --footer=2 -f b
    { echo at 0x1f and && printf 0x && repeat 20000 f && echo; } >input
    survives rconv --text -i 16
}

@test "an allocation may fail among threads" {
    needs_shim
    seq 200000 >input
    WHOLE=yes survives radd -j 3
    survives rconv -o 16 --footer -j 3
    seq -f '%.0f 1' 10000 50000 | cut -c 4- >input
    WHOLE=yes survives rstat --median -f 2 --by 1 -j 3
    WHOLE=yes survives rsort -f 2 -j 3
}

@test "under a memory cap, a large result fails cleanly, whatever --invalid says" {
    needs_plain_build
    refuses 3 memory capped 30000 rpow 7 200000000
    lines 2 200000000 3 | capture capped 30000 rpow 7 - --invalid ignore
    assert_status 3
    assert_stdout 49
    assert_stderr_has 'line 2' memory
    tr '\0' 1 </dev/zero | refuses 3 memory capped 30000 radd
    yes 1 | refuses 3 memory capped 40000 rsort --invalid ignore
    yes 1 | refuses 3 memory capped 40000 rstat --median --invalid ignore
    seq -f '%.0f 1' 100000000 | refuses 3 memory capped 40000 radd -f 2 --by 1 --invalid ignore
}

# rises FROM STEP TO COMMAND...: under these caps it runs out of memory on `input`, until it
# succeeds, and then it always does.
rises() {
    local - && set +T
    local cap statuses=''
    for cap in $(seq "$1" "$2" "$3"); do
        capped "$cap" "${@:4}" <input &>/dev/null && statuses+=0 || statuses+=$?
    done
    [[ $statuses =~ ^3*0+$ ]] || fail "${*:4} under caps from $1 by $2: statuses $statuses"
}

@test "a higher cap on memory never makes a job fail, with any number of threads" {
    needs_plain_build
    seq 200000 >input
    rises 5000 500 14000 radd -j 8
    rises 5000 500 14000 rconv -o 16 -j 2
    { repeat 1000000 7 && echo && seq 2000000; } >input
    rises 12000 4000 40000 rconv -o 16 -j 8
    capped 24000 rconv -o 16 -j 8 <input >/dev/null
}

@test "memory does not grow with the number of lines" {
    needs_plain_build
    yes 1234567890123456789 | head -n 3000000 |
        prints 3703703670370370367000000 capped 40000 radd -j 2
    yes 'a,"1234567890123456788"' | head -n 2000000 | capped 40000 rdiv -x 4 -j 2 -d , -f 2 |
        prints 617283945061728394000000 capped 20000 radd -j 1 -d , -f 2
    yes 'key 1234567890' | head -n 2000000 |
        prints 'key 1999999 1234567890' capped 20000 rstat --count --mean --footer -f 2 --by 1
    yes 'at 0xff,' | tr -d '\n' | head -c 24000000 | capped 20000 rconv --text -i 16 |
        prints 3000000 eval "tr -cd 2 | wc -c | tr -d ' '"
}

@test "huge powers, exponents and counts are refused before they are computed" {
    needs_plain_build
    local call words
    for call in 'rpow 9 99999999999' 'rpow 9 -99999999999' 'rpow 0.9 1e30' 'rpow 2 1e1000' \
        'rconv 1e99999999999' 'rconv 1e-99999999999' 'rconv 1e18446744073709551617' \
        'rconv -s 99999999999 1' 'rdiv -s 18446744073709551617 1 3' 'risqrt -s 250000000 2' \
        'rconv -w 99999999999 1' 'rconv -o 2 --twos 99999999999 1' \
        'rconv -i 16 --twos 99999999999 1'; do
        read -ra words <<<"$call"
        refuses 1 --max-digits capped 30000 "${words[@]}"
    done
    prints 1/1000000000000000009 capped 30000 rconv --max-period 100000 1/1000000000000000009
}

@test "an endless line or quote is refused at the limit" {
    tr '\0' 1 </dev/zero | refuses 1 'the line is longer than' timeout 60 radd --max-digits 1000
    yes "1\\" | refuses 1 'the line is longer than' timeout 60 radd --max-digits 1000
    { printf '"' && yes; } |
        refuses 1 'unclosed quote' timeout 60 radd --max-digits 1000 -d , -f 1
}

@test "NUL bytes end no number" {
    printf '12\0003\n' | refuses 1 "'12\\x003'" radd
    printf '12\n3\0\n' | refuses 1 'line 2' radd
    printf '12 3\0\n' | refuses 1 'binary data' radd -l
    refuses 1 'not text' timeout 60 radd </dev/zero
}

@test "control characters never reach a message raw" {
    local evil=$'\e[2J\a\x7f\xc2\x9b\x9b\xe2\x80\xae' call
    local escaped='\x1b[2J\x07\x7f\u009b\x9b\u202e'
    touch "$evil"
    # shellcheck disable=SC2016
    for call in 'rconv "$evil"' 'lines "$evil" | radd' 'rconv "--$evil"' 'rconv -o "$evil"' \
        'rconv -s "$evil"' 'radd -m "$evil"' 'radd --method "$evil"' 'radd -f "$evil"' \
        'radd --round "$evil"' 'radd --point "$evil"' 'rconv --group "$evil"' \
        'lines "$evil" | radd --header -f "x$evil"' 'rcheck "1 + $evil = 1"' \
        'DIGITS_KERNEL=$evil rconv 1'; do
        capture eval "$call" </dev/null
        assert_stderr_has "$escaped"
        [[ -z $(LC_ALL=C tr -d '\n -~' <stderr) ]] || mismatch 'only printable ASCII'
    done
}

@test "--progress counts bytes and lines, and for a file the percentage" {
    seq 1000 >numbers
    capture radd --progress <numbers
    assert_stdout 500500
    assert_stderr_has 'radd: 3893 bytes, 1000 lines, 100%'
    seq 1000 | capture rconv --progress
    assert_stdout_is numbers
    [[ $(tail -n 1 stderr) == 'rconv: 3893 bytes, 1000 lines' ]] || mismatch 'no percentage'
}

@test "--progress reports while the input lasts" {
    # shellcheck disable=SC2094
    { until [[ -s reports ]] || ((SECONDS > 60)); do echo 0 && sleep 0.1; done; } |
        radd --progress >total 2>reports
    (($(wc -l <reports) >= 2))
    prints 0 cat total
}

@test "the locale changes nothing" {
    local name
    # A locale with a decimal comma, which few machines have ready.
    if localedef -i de_DE -f ISO-8859-1 "$PWD/de_DE" 2>/dev/null; then
        export LOCPATH=$PWD
    fi
    for name in C C.UTF-8 de_DE tr_TR.UTF-8; do
        lines 1234.5 $'\xc2\xa0−1' | prints 1233.5 env LC_ALL=$name radd
        prints II env LC_ALL=$name rconv -b 36 -u iI
        refuses 1 "'é' is not a digit" env LC_ALL=$name rconv 1é
    done
}
