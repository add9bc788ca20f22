#!/usr/bin/env bats
# What each tool computes, with and without --mod. The long values come from Python's integers.

load common
load lines

A=31415926535897932384626433832795028841
B=2718281828459045235360287
M=100000000000000000039

@test "rnegate" {
    gives "-$A $A 0 0.25 -0.(6)" rnegate "$A" "-$A" 0 -0.25 2/3
    gives '1110 110' rnegate -b -2 11010 10
}

@test "radd and rsub" {
    prints 31415926535900650666454892878030389128 radd "$A" "$B"
    prints -31415926535895214102797974787559668554 rsub "$B" "$A"
    prints 0.3 radd 0.1 0.2
    prints 1 radd 1/2 1/3 1/6
    prints 0 rsub "$A" "$A"
    prints 59:59:59 rsub -b 60 1:0:0:0 1
}

@test "nothing wraps at the edges of machine words" {
    lines 9223372036854775807 18446744073709551615 |
        gives '9223372036854775808 18446744073709551616' radd 1
    lines 18446744073709551615 18446744073709551615 | prints 36893488147419103230 radd
    echo 18446744073709551616 | prints 340282366920938463463374607431768211456 rmul - -
    echo -9223372036854775808 | prints 9223372036854775808 rdiv -1
    echo 170141183460469231731687303715884105727 |
        prints 170141183460469231731687303715884105728 radd 1
    lines 18446744073709551615 18446744073709551616 | gives '4294967295 4294967296' risqrt
    lines 99999999999999999999999999999999999999 0.000000001 |
        prints 99999999999999999999999999999999999999.000000001 radd
}

@test "rmul" {
    prints 85397342226735670654635493887485127418273450035464845191037367 rmul "$A" "$B"
    seq 30 | prints 265252859812191058636308480000000 rmul
    prints -0.375 rmul 1.5 -0.25
    prints 0 rmul -5 0
}

@test "rdiv rounds down, and divides by the product of the rest" {
    prints '11557273497909 590354003589522438888958' rdiv -R "$A" "$B"
    prints '-11557273497910 2127927824869522796471329' rdiv --with-rem "-$A" "$B"
    lines '17 5' '-17 5' '17 -5' '-17 -5' | gives '3 -4 -4 3' rdiv -l
    lines '17 5' '-17 5' '17 -5' '-17 -5' | gives '2 3 -3 -2' rdiv -l --rem
    prints '-2 -5' rdiv -R 7 2 -3
    prints '3 0.3' rdiv -R 7.5 2.4
}

@test "rdiv -x is exact" {
    lines '5 8' '-5 6' '0.1 0.3' '12 4' | gives '0.625 -0.8(3) 0.(3) 3' rdiv -l -x
    prints 1/1000000000000000009 timeout 60 rdiv --exact 1 1000000000000000009
}

@test "division by zero names its line, and earlier results are written" {
    lines 8 2 0 4 | refuses 1 "line 3: '0': division by zero" rdiv
    lines 4 0 2 | capture rdiv 8 -
    assert_status 1
    assert_stdout 2
    assert_stderr "rdiv: line 2: '0': division by zero"
}

@test "risqrt" {
    gives '0 1 1 2 9 10 1' risqrt 0 1 3 4 99 100 2.25
    prints '5604991216397928699 3489470615307196240' risqrt -R "$A"
    lines 99 2.25 | gives '18 1.25' risqrt -r
    refuses 1 'negative' risqrt -0.01
}

@test "rgcd is never negative, and takes integers" {
    lines '-84 -36' '0 -9' '0 0' '-7' '12 18 27' '6.0 4e1' | gives '12 9 0 7 3 2' rgcd -l
    prints "$B" rgcd "$(rmul "$A" "$B")" "$(rmul "$B" "$B")"
    refuses 1 "'2.5': not an integer" rgcd 5 2.5
}

@test "rgcd --lcm" {
    seq 50 | prints 3099044504245996706400 rgcd --lcm
    lines '-4 6' '0 5' '5 0' '0 0' | gives '12 0 0 0' rgcd --lcm -l
}

@test "rgcd --bezout gives Euclid's pair" {
    lines '240 46' '46 240' '-240 46' '12 4' '7 0' '0 -7' '0 0' |
        prints "$(lines '2 -9 47' '2 47 -9' '2 9 47' '4 0 1' '7 1 0' '7 0 -1' '0 0 0')" \
            rgcd --bezout -l
}

@test "rpow" {
    prints 1798465042647412146620280340569649349251249 rpow 7 50
    lines '0 0' '0 5' '-3 3' '-3 4' '1.5 2' '4 -2' '2/3 -3' |
        gives '1 0 -27 81 2.25 0.0625 3.375' rpow -l
    lines 0 1 -1 | gives '0 1 -1' rpow "$A"
    prints 10000 rpow -b 16 2 10
    prints 3 rpow 9 0.5
    refuses 1 'division by zero' rpow 0 -2
}

@test "--mod gives results from 0 to M - 1" {
    lines 23 -23 11 | gives '1 10 0' rconv -m 11
    lines 3 0 | gives '8 0' rnegate --mod 11
    lines 9 -30 4 | prints 5 radd -m 11
    lines 9 9 9 | gives '9 7 5' radd -m 11 --running
    prints 9454236561439464945 rsub -m "$M" "$B" "$A"
    prints 43172032140999415112 rmul -m "$M" "$A" "$B"
    prints 0 rpow -m 1 0 0
    prints 0 rmul -m 1 </dev/null
}

@test "the modulus is a number in the input base" {
    prints f rconv -b 16 -m 10 ff
    prints 15 rconv -m 0x10 255
}

@test "--mod keeps what it works on reduced" {
    seq 2000 | prints 5919478194070773831 rmul -m "$M" --max-digits 50
    prints 61095016119775762227 rpow -m "$M" "$A" "$B"
    prints 442866393258308604889 rpow -m 1180591620717411303424 "$A" "$B"
    prints 130355593 rpow -m 1000000007 7 1e30
}

@test "--mod divides by the inverse" {
    prints 59404347168223003485 rdiv -m "$M" "$A" "$B"
    prints 10016840205684017210 rpow -m "$M" "$A" -1
    lines 1 2 | gives '7 4' rdiv -m 10 3
    refuses 1 'no inverse' rdiv -m 10 4 2
    refuses 1 'no inverse' rdiv -m 10 4 0
    refuses 1 'no inverse' rpow -m 10 5 -1
}

@test "--mod is for integers and a positive modulus, in the tools that have it" {
    lines 1 2.5 | refuses 1 "line 2: '2.5': not an integer" radd -m 7
    refuses 2 'must be positive' radd -m 0 1 2
    refuses 2 'must be positive' radd -m -7 1 2
    refuses 2 'not an integer' radd -m 1.5 1 2
    refuses 2 'no remainder' rdiv -m 7 -R 1 2
    refuses 2 'unknown option' risqrt -m 7 4
    refuses 2 'unknown option' rgcd -m 7 4 6
    refuses 2 'unknown option' rcheck -m 7
}

@test "--max-digits bounds what is read and what is written" {
    gives '9999 -9999 1' rconv --max-digits 4 9999 -9999 000001
    lines 10000 | refuses 1 'more than 4 digits; --max-digits' rconv --max-digits 4
    refuses 1 --max-digits rconv --max-digits 4 -o 2 16
    refuses 1 --max-digits radd --max-digits 4 9999 1
    prints 8192 rpow --max-digits 4 2 13
    refuses 1 --max-digits rpow --max-digits 4 2 14
    seq 100 | refuses 1 --max-digits rmul --max-digits 100
}

@test "a bad divisor or exponent is named, and is fatal as an operand" {
    echo 4 | refuses 1 "'0.5': not an integer" rpow -m 7 0.5 --invalid ignore
    echo 4 | refuses 1 "'0': division by zero" rdiv 0 --invalid ignore
    echo 7 | refuses 1 "'2': no inverse" rdiv -m 6 2
    lines 1 5 2 5 | refuses 1 "line 3: '2': no inverse" rdiv -m 6
}

@test "a power is judged by the expansion that would be written" {
    refuses 1 --max-digits timeout 20 rpow 0.5 800000000
    refuses 1 --max-digits timeout 20 rpow 2 -800000000
    prints 0.001953125 rpow 2 -9
    prints 0.01 rpow -b 16 0.8 8
    [[ $(rpow -o 16 --max-digits 3000 0.5 8000 | wc -c) == 2003 ]]
}

@test "rpow takes a rational exponent, and is exact where it can be" {
    prints 3 rpow 27 1/3
    prints 2.25 rpow 8/27 -2/3
    prints -2 rpow -32 0.2
    prints 1.259921049894873164767210607278 rpow -s 30 2 1/3
    refuses 1 -s rpow 2 1/3
    refuses 1 even rpow -s 3 -4 1/2
    refuses 1 zero rpow 0 -1/2
}

@test "a root beside an exact one is rounded by its remainder" {
    local root power
    root=$(rpow 7 200)
    power=$(rpow "$root" 5)
    prints "$root" rpow "$power" 1/5
    prints "$root" rpow --round ceil "$(rsub "$power" 1)" 1/5
    prints "$(rsub "$root" 1)" rpow --round floor "$(rsub "$power" 1)" 1/5
    prints "$(radd "$root" 1)" rpow --round ceil "$(radd "$power" 1)" 1/5
    gives 2 rpow --round even 15.625 1/3
}

@test "a root of huge degree is answered or refused at once" {
    prints 1.00000 rpow -s 5 2 1/99999999999999
    prints 1.00001 rpow -s 5 --round ceil 2 1/99999999999999
    refuses 1 -s rpow 2 1/99999999999999
    refuses 1 --max-digits rpow -s 1000000 2 1/99999999999999
}
