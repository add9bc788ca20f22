#!/usr/bin/env bats
# Mixed, balanced and bijective bases, and the forms of number that are read without an option.
# shellcheck disable=SC2016

load common
load lines

@test "hms has hours of any size, and full minutes and seconds" {
    prints 100:00:01 radd -b hms 99:59:59 2
    gives '0:00:00 0:00:07 -2:46:40.25 0:00:00.(3)' rconv -o hms 0 7 -10000.25 1/3
    gives '360000 5999 90 65 0.5' rconv -i hms 100:00:00 99:59 90 1:5 .5
    prints 24:00:00.00 rconv -b hms -s 2 23:59:59.996
    prints 0:00:02 rdiv -b hms 1:00:00 25:00
}

@test "a file of times is read and written as arguments are" {
    seq 3590 3989 | rconv -o hms >"$BATS_TEST_TMPDIR/times"
    prints 0:59:50 head -n 1 "$BATS_TEST_TMPDIR/times"
    prints 1:06:29 tail -n 1 "$BATS_TEST_TMPDIR/times"
    prints 421:03:20 radd -b hms <"$BATS_TEST_TMPDIR/times"
    prints "$(seq 3590 3989)" rconv -i hms <"$BATS_TEST_TMPDIR/times"
    lines a,59:59 b,1:00.5 | gives 'a,1:59:58 b,0:02:01' rmul 2 -b hms -d , -f 2
}

@test "dhms reads days before a colon or a hyphen" {
    gives '90061 90061 -90061 90000' rconv -i dhms 1:01:01:01 1-01:01:01 -1-01:01:01 25:00:00
    prints 1:01:00:00 rconv -b dhms 25:00:00
    refuses 1 'hours, minutes and seconds' rconv -i dhms 2-12
    refuses 1 'hours, minutes and seconds' rconv -i dhms 2-12:30
    refuses 1 'a place is too large' rconv -i dhms 1-24:00:00
    refuses 1 'the base dhms' rconv -i hms 1-01:01:01
}

@test "mixed= gives each place its size and width" {
    prints 1:0:00:000 rconv -o mixed=10:11:101 11110
    prints 1:0000000000 rconv -o mixed=4294967296 4294967296
    prints 2:00:01 radd -b mixed=20:12 1:19:11 2
}

@test "a mixed base names what is wrong with a number" {
    refuses 1 'a place is too large' rconv -i hms 0:00:60
    refuses 1 'a place is too large' rconv -i hms 0:99999999999999999999999:00
    refuses 1 'more places' rconv -i hms 1:00:00:00
    refuses 1 'two decimal integers' rconv -i hms 1:00/3
    refuses 1 'two decimal integers' rconv -i hms 1/1:00
    for text in 1: :1 1::2 1.5:00 1e3 '1;30' 0x10; do
        refuses 1 "$text" rconv -i hms "$text"
    done
    refuses 1 hms rconv -i 60 103:57:08
}

@test "a bad list of sizes is a usage error" {
    for list in '' : 60: :60 60::60 6x -60 '60 '; do
        refuses 2 'sizes of the places' rconv -o "mixed=$list" 1
    done
    for list in 0 60:1 4294967297 99999999999999999999999; do
        refuses 2 'between 2 and 4294967296' rconv -o "mixed=$list" 1
    done
    refuses 2 'at most 32' rconv -o "mixed=$(printf '2:%.0s' {1..32})2" 1
}

@test "a mixed base takes a width and groups in its first place" {
    prints 00:05:09 rconv -o hms -w 2 309
    prints 10,000:00:00 rconv -o hms --group 3, 36000000
    prints 1-01-01.5 rconv -o hms --colon - 3661.5
    prints 1/3 rconv -o hms --ratio 1/3
    prints 3 rconv -o hms --length 360000
}

@test "balanced ternary has no sign and no point" {
    gives '0 1 T 1TT T11 1111 1TTTT T/10' rconv -o balanced3 0 1 -1 5 -5 40 41 -1/3
    lines 1tt T11 -1TT 001 1/T0 | gives '5 -5 -5 1 -0.(3)' rconv -i balanced3
    seq -200 200 | rconv -o balanced3 | prints "$(seq -200 200)" rconv -i balanced3
    prints 00T11 rconv -o balanced3 -w 5 -5
    prints 1T rdiv -b balanced3 1TT 1T
    refuses 1 'no point' rconv -i balanced3 1.1
    refuses 1 "'2'" rconv -i balanced3 12
}

@test "bijective26 counts as spreadsheet columns do" {
    gives 'A Z AA AZ BA ZZZ AAAA -C A/B' rconv -o bijective26 1 26 27 52 53 18278 18279 -3 0.5
    seq 800 | rconv -o bijective26 | prints "$(seq 800)" rconv -i bijective26
    prints AAA radd -b bijective26 zz A
    refuses 1 'zero cannot be written' rsub -b bijective26 Q Q
    refuses 1 "'1'" rconv -i bijective26 A1
}

@test "these bases have no textbook methods" {
    for base in hms balanced3 bijective26; do
        refuses 2 'textbook methods' rconv -o "$base" --steps 1
        refuses 2 'textbook methods' rmul -i "$base" --method classical 1 1
    done
}

@test "digits of other scripts are read in base 10" {
    gives '-1905 1234567.5 1400 0.25' rconv -- -１９０５ ١٬٢٣٤٬٥٦٧٫٥ ۱۴۰۰ ०.२५
    gives '-0.35 12' rconv －０．３５ ＋１２
    refuses 1 '．' rconv --decimal , １．２３４
    refuses 1 'two scripts' rconv １2
    refuses 1 'groups of three' rconv ١٬٥
    refuses 1 '' rconv -i 16 １
}

@test "Fortran's and C's exponents are read" {
    gives '1500 0.025 10.5 -0.125' rconv 1.5D+03 2.5d-2 0xa.8p0 -0X1P-3
    prints 400 rconv -b 16 0x1p10
    refuses 1 1.5D3 rconv 1.5D3
    refuses 1 1p4 rconv -i 16 1p4
    refuses 1 --max-digits rconv 0x1p99999999999
    refuses 1 --max-digits rconv 0x1p-800000000
}

@test "a declared base 16 reads the marks of assemblers and colours" {
    lines '#C0ffee' '$10' 0FFh -10H | gives '12648430 16 255 -16' rconv -i 16
    refuses 1 'hexadecimal integer' rconv -i 16 '$12.50'
    refuses 1 '$10' rconv '$10'
}

@test "hyphens may part crockford's digits, but not in a claim" {
    prints -ABCD1234 rconv -b crockford -- -abcd-1234
    refuses 1 A--B rconv -i crockford A--B
    prints ok rcheck -b crockford 7-3=4
    refuses 1 '' rcheck -b crockford '1-0 + 1 = 11'
}
