#!/usr/bin/env bats
# Lists of numbers as people save them, and what becomes of bad lines.

load common
load lines
load rig/rig

# reads FORMAT TEXT COMMAND...: it prints TEXT for the bytes that printf makes of FORMAT, however
# they are split into reads.
reads() {
    local size
    needs_launch
    for size in 1 3 1024; do
        printf %b "$1" | prints "$2" launch "$size" "${@:3}" || return
    done
}

@test "lines end in LF, CRLF or CR, and the last may have no end" {
    reads '1\n22\r\n333\r4' $'-1\n-22\n-333\n-4' rnegate
    reads '1\r\n\r\n2\r\r3\n\r4\r' $'-1\n\n-2\n\n-3\n\n-4' rnegate
    reads '1\r\n22\r333\n4444' 4800 radd
}

@test "each kind of line end counts as one line" {
    needs_launch
    printf '1\r\n2\r3\n\r\nx\r\n' | refuses 1 "line 5: 'x'" radd
    printf '1\r\n2\r3\n\r\nx\r\n' | refuses 1 "line 5: 'x'" launch 1 radd
}

@test "a byte-order mark is dropped, where files were joined too" {
    reads '\xef\xbb\xbf12\r\n3\r\n' $'-12\n-3' rnegate
    reads '\xef\xbb\xbf12\n\xef\xbb\xbf3\n' 15 radd
    reads '\xef\xbb\xbf' 0 radd
    reads '\xef\xbb\xbf"n",m\n4,5\n' 4 radd -d , --header -f n
}

@test "UTF-16 with a mark is read, and UTF-8 is written" {
    reads '\xff\xfe1\x002\x00\r\x00\n\x00\x12\x223\x00' $'-12\n3' rnegate
    reads '\xfe\xff\x001\x002\x00\r\x00\n\x22\x12\x003' $'-12\n3' rnegate
    reads '\xff\xfe\xe9\x00\x3d\xd8\x00\xde\x0a\x01 \x007\x00' 'é😀Ċ -7' rnegate -f 2
    reads '\xff\xfe' 0 radd
}

@test "broken UTF-16 gives no total" {
    printf '\xff\xfe1\0\n\0002' | refuses 1 'line 2: broken UTF-16' radd
    printf '\xff\xfe1\0\n\0\0\xdc\n\0' | refuses 1 'line 2: broken UTF-16' radd --invalid ignore
}

@test "UTF-16 without a mark is refused by name" {
    needs_launch
    local bytes size
    for bytes in '1\x002\x00\n\x00' '\x001\x002\x00\n'; do
        for size in 1 1024; do
            printf %b "$bytes" | refuses 1 'UTF-16 without a byte-order mark' launch "$size" radd
        done
    done
}

@test "blanks around a number are ignored, no-break spaces too" {
    reads '  1\n2\t \n\xc2\xa03\xc2\xa0\n\xe2\x80\xaf4\n5\xa0\n' $'1\n2\n3\n4\n5' rconv
    prints 3 radd ' 1' $'2\r'
}

@test "a backslash continues a number" {
    reads '12\\\n34\\\r\n5\n-\\\n6.\\\r5\n' $'12345\n-6.5' rconv
    reads '1 2\\\n0 3\n' 24 radd -l
    reads 'a 1\\\n0 b\n' 'a -10 b' rnegate -f 2
    lines "1\\" 2 x | refuses 1 "line 3: 'x'" radd
    lines 1 "2\\" | refuses 1 backslash radd
}

@test "a long number wrapped as by bc" {
    rpow 7 5000 | fold -w 68 | paste -sd '|' | {
        IFS= read -r text
        lines "${text//|/$'\\\n'}"
    } | prints 0 rsub "$(rpow 7 5000)"
}

@test "a backslash continues neither a comment nor a path" {
    reads '# 12\\\n3\n' 3 radd
    reads '5,C:\\logs\\2020\\\n7,D:\\\n9,x\n' 21 radd -d , -f 1
}

@test "empty lines and comments are copied, or skipped in a total" {
    reads '# top\n\n4\n \t\n#\n  #\t9\n5\n' $'# top\n\n-4\n \t\n#\n  #\t9\n-5' rnegate
    reads '# top\n\n4\n \t\n#\n  #\t9\n5\n' 20 rmul
}

@test "--header copies or skips its lines, whatever they hold" {
    reads '2024\r\n5\r\n6\r\n' $'2024\n-5\n-6' rnegate --header
    reads 'Report\n\n2024\n5\n6\n' 11 radd --header=3
    lines 5 6 | prints 11 radd --header=0
    lines only | prints 0 radd --header=4
    lines 'a b' '1 2' | prints $'a b\n3' radd -l --header
    lines title 1 x | refuses 1 "line 3: 'x'" radd --header
}

@test "a header that was not declared gets a hint, and a later word none" {
    lines amount 5 | refuses 1 'if this line is a header, use --header' radd
    lines '# export' '' amount 5 | refuses 1 'use --header=3' radd
    lines 5 amount | capture radd
    assert_stderr "radd: line 2: 'amount': 'a' is not a digit in base 10"
}

@test "the first bad number stops a tool, after the earlier results" {
    lines 1 2 3x 4 | capture rnegate
    assert_status 1
    assert_stdout -1 -2
    assert_stderr "rnegate: line 3: '3x': 'x' is not a digit in base 10"
    capture rnegate --invalid abort 1 3x 4
    assert_status 1
    assert_stdout -1
    assert_stderr "rnegate: '3x': 'x' is not a digit in base 10"
    lines 1 2 3x 4 | refuses 1 'line 3' radd
}

@test "--invalid fail and warn copy a bad line and go on" {
    local mode
    for mode in fail:1 warn:0; do
        lines 9 ' 3x ' -4 16 | capture risqrt --invalid "${mode%:*}"
        assert_status "${mode#*:}"
        assert_stdout 3 ' 3x ' -4 4
        assert_stderr_has "line 2: '3x'" "line 3: '-4'"
        lines 9 3x 16 | capture radd --invalid "${mode%:*}"
        assert_status "${mode#*:}"
        assert_stdout 25
    done
}

@test "--invalid ignore is silent, in each way of calling" {
    lines 1 x 2 | gives '-1 x -2' rnegate --invalid ignore
    gives '-1 x -2' rnegate --invalid ignore 1 x 2
    lines 1 x 2 | prints 3 radd --invalid ignore
    lines 1 x 2 | gives '1 x 3' radd --running --invalid ignore
    lines 1 0 2 | gives '8 0 4' rdiv 8 - --invalid ignore
    lines '1 2' '3 x' '4 5' | prints $'3\n3 x\n9' radd -l --invalid ignore
    lines '1 x' '2 3' | prints $'1 x\n-2 -3' rnegate -f 1,2 --invalid ignore
}

@test "--invalid never passes over a failure of the total itself, or of an operand" {
    lines 8 0 2 | refuses 1 'division by zero' rdiv --invalid ignore
    seq 100 | refuses 1 --max-digits rmul --max-digits 20 --invalid ignore
    lines 2 3 4 | refuses 1 'exactly two' rpow --invalid ignore
    lines 1 | refuses 1 "'x'" radd x --invalid ignore
}

@test "a line may hold a mebibyte, or four bytes for each digit allowed" {
    { repeat 1048575 ' ' && echo 7; } | prints 7 radd --max-digits 10
    { echo 1 && repeat 1048576 ' ' && echo 7; } |
        refuses 1 'line 2' radd --max-digits 10 --invalid ignore
    assert_stderr_has 'longer than 1048576 bytes; --max-digits'
    { repeat 1199999 ' ' && echo 7; } | prints 7 radd --max-digits 300000
    { repeat 1200000 ' ' && echo 7; } | refuses 1 'longer than 1200000' radd --max-digits 300000
}
