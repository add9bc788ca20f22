#!/usr/bin/env bats
# The forms of a number, the form of a result, and what is said about a text that is no number.

load common
load lines

# bad TEXT WORDS [OPTION...]
bad() {
    lines "$1" | refuses 1 "$2" rconv "${@:3}"
}

@test "integers" {
    lines -31 +31 0031 010 -0 −31 | gives '-31 31 31 10 0 -31' rconv
}

@test "a prefix sets the base of its own number, unless a base is declared" {
    lines 0x1F 0X1f -0b110 +0o21 0x.8 31 | gives '31 31 -6 17 0.5 31' rconv
    prints 21 radd 0x10 0b11 2
    lines 0x1f 0b1 | gives '31 177' rconv -i 16
    lines 0b11 | prints 3 rconv -i 2
    lines 0x1 | prints 1189 rconv -i 36
    bad 0x1f "'x' is not a digit in base 10" -i 10
    bad 0x1f "'x' is not a digit in base 8" -i 8
    bad 0b12 "'2' is not a digit in base 2"
}

@test "fractions, repeating fractions and ratios" {
    lines 6.75 .25 -.25 8. 1.500 | gives '6.75 0.25 -0.25 8 1.5' rconv
    lines '0.8(3)' '.(9)' '1.(0)' '-2.(27)' | gives '5/6 1 1 -25/11' rconv --ratio
    lines 6/8 -6/3 0/5 | gives '0.75 -2 0' rconv
    lines a/10 | prints 0.625 rconv -i 16
}

@test "an exponent is read in base 10 only" {
    lines 6.02E+23 25e-4 -1e0 .5e1 0e99999999999 |
        gives '602000000000000000000000 0.0025 -1 5 0' rconv
    lines 1e2 | prints 482 rconv -i 16
    bad 1e2 "'e' is not a digit" -i 8
    bad 1e2 "'e' is not a digit" -i -10
}

@test "an underscore stands between two digits" {
    lines 12_345_6 0.000_1 0xff_ff | gives '123456 0.0001 65535' rconv
    local text
    for text in _1 1_ 1__2 1_.5 1._5 -_1; do
        bad "$text" 'only between two digits'
    done
}

@test "colon notation, as on a clock and as on a tablet" {
    lines 2:03:04 -1:30 0:0:7.25 '1;30' '0;7,30' '0;(8:34:17)' 1:0/7 |
        gives '7384 -90 29/4 3/2 1/8 1/7 60/7' rconv -i 60 --ratio
    bad '1:0;7,30' "',' is not a digit" -i 60
    bad 1.5:30 "':'" -i 60
    bad 1: 'only between two digits' -i 60
    bad 1::2 'only between two digits' -i 60
}

@test "--separator skips one more character between digits" {
    lines 12,345,678.5 1_0 | gives '12345678.5 10' rconv --separator ,
    lines "12'345" | prints 12345 rconv --separator "'"
    lines 12·345 | prints 12345 rconv --separator ·
    lines 00:1B:ff | prints 7167 rconv -i 16 --separator :
    lines '1 234' $'1\xc2\xa0234' $'1\xe2\x80\xaf234' | gives '1234 1234 1234' rconv --separator ' '
    bad 1,,2 'only between two digits' --separator ,
    bad 12, 'only between two digits' --separator ,
}

@test "--point names the point, for input only" {
    lines 3,25 '0,1(6)' | gives '3.25 0.1(6)' rconv --point ,
    lines 1.234.567,5 | prints 1234567.5 rconv --separator . --point ,
    lines 3·25 | prints 3.25 rconv --point ·
    bad 1.234 '--separator .' --point ,
}

@test "a mark that would have two meanings is bad usage" {
    refuses 2 'must differ' rconv --separator , --point , 1
    refuses 2 'is a digit' rconv --separator 0 1
    refuses 2 'is a digit' rconv -i 16 --point a 1
    refuses 2 'another meaning' rconv --point - 1
    refuses 2 'notation' rconv -i 60 --separator : 1
    refuses 2 'name a delimiter' radd -l --separator ' '
}

@test "results are canonical" {
    lines -0.0 00.50 '0.3(33)' '0.12(12)' '0.1(21)' '0.4(9)' |
        gives '0 0.5 0.(3) 0.(12) 0.(12) 0.5' rconv
    prints '0.0(0011)' rconv -o 2 0.1
    prints '0.1' rconv -o 3 1/3
}

@test "a period of over 1000 digits is written as a ratio" {
    prints "0.($(repeat 999 0)1)" rconv "1/$(repeat 1000 9)"
    prints "1/$(repeat 1001 9)" rconv "1/$(repeat 1001 9)"
    prints -2/1019 rconv -- -6/3057
}

@test "of two expansions in a negative base, both are read and one is written" {
    lines '1.(90)' '0.(09)' | gives '1/11 1/11' rconv -i -10 --ratio
    lines '1.(10)' '0.(01)' | gives '1.(10) 1.(10)' rconv -b -2
    prints '0.(90)' rconv -o -10 -10/11
}

@test "a number with two readings names the options that settle it" {
    bad 12,345 '--separator ,'
    assert_stderr_has '--point ,' -f -l
    bad '12 345' "--separator ' '"
    assert_stderr_has --point -f -l
    bad "12'345" --separator
    bad 12:30 '-i 60'
    bad '1;2' "-d ';'"
    bad '"12"' 'only with -d'
    bad 1.234.567 '--decimal ,'
}

@test "money and percentages are not guessed at" {
    local text
    for text in "\$12" 12€ '12 €' £12 $'\xa312' $'12\x80'; do
        bad "$text" currency
    done
    bad 12% percent
    bad '12 %' percent
    bad '(12.50)' --money
    bad 12.50- --money
    bad 12-50 'one sign, right in front'
}

@test "malformed numbers are refused" {
    local text
    for text in - + . --1 +-1 '- 1' 0x 1e 1e+ e5 1e2.5 1/ /2 1/2/3 1.5/2 '1(3)' '0.()' '0.(3' \
        '0.(3)4' NaN inf 2024-01-31 '#N/A' '#ff0000' '5 # five' 1２; do
        bad "$text" "rconv: line 1: '$text': "
    done
    bad 1/0 'denominator is zero'
    refuses 1 "'': no digits" rconv ''
}

@test "a message shortens a long number, and says where its fault is" {
    bad "$(repeat 5000 7)x1" "7...': 'x' at byte 5001 is not a digit"
    (($(wc -c <"$BATS_TEST_TMPDIR/stderr") < 250))
}

@test "a prefix covers one term of a ratio" {
    refuses 1 'give each its prefix' rconv 0x10/10
    prints 0.5 rconv 0x8/0x10
    prints 0.5 rconv -i 16 0x8/10
}

@test "a likely base or colon is suggested" {
    refuses 1 '-i sets the input base' rconv 1A
    refuses 1 '--colon .' rconv -i 256 192.168.1.1
}
