#!/usr/bin/env bats
# --scale and --round.

load common
load lines

@test "-s writes exactly so many places, in the output base" {
    lines 7 0.5 2/3 -2/3 9.999 | gives '7.00 0.50 0.67 -0.67 10.00' rconv -s 2
    prints 0.1a rconv -o 16 --scale 2 0.1
    prints '0;8:34' rconv -o 60 -s 2 1/7
    prints '3;0:0' rconv -o 60 -s 2 3
    prints 0.00 rconv -s 2 -0.004
}

@test "each mode, on ties and beside them" {
    local values=(2.5 3.5 -2.5 -3.5 2.49 -2.51 4)
    gives '3 4 -3 -4 2 -3 4' rconv -s 0 "${values[@]}"
    gives '3 4 -3 -4 2 -3 4' rconv --round nearest "${values[@]}"
    gives '2 4 -2 -4 2 -3 4' rconv --round even "${values[@]}"
    gives '2 3 -3 -4 2 -3 4' rconv --round floor "${values[@]}"
    gives '3 4 -2 -3 3 -2 4' rconv --round ceil "${values[@]}"
    gives '2 3 -2 -3 2 -2 4' rconv --round trunc "${values[@]}"
    gives '2 3 -2 -3 2 -2 4' rconv --round chop "${values[@]}"
}

@test "even means an even multiple of the last place, in an odd base too" {
    gives '11 11' rconv -o 3 --round even 3.5 4.5
}

@test "the exact result is rounded once" {
    prints 0.4 rconv -s 1 0.4499999999999999999999999999999999999999
    lines 0.004 0.004 0.004 | prints 0.01 radd -s 2
    prints 0.02 rmul -s 2 0.125 0.125
    prints 0.13 rdiv -s 2 1 2 4
    prints 0.037 rpow -s 3 3 -3
    prints -1.3 rnegate -s 1 1.25
    prints -1.3 rnegate -s 1 --round floor 1.21
    prints 6.0 rgcd -s 1 12 18
}

@test "rdiv and risqrt round down without -s, and to the nearest with it" {
    prints 2 rdiv 8 3
    prints 3 rdiv -s 0 8 3
    prints 2 risqrt 8
    prints 3 risqrt -s 0 8
    prints 2.67 rdiv -x -s 2 8 3
}

@test "roots are rounded correctly" {
    prints 1.732050807568877293527446341505 risqrt -s 30 --round floor 3
    prints 1.732050807568877293527446341506 risqrt -s 30 3
    prints 1.6a09e667f risqrt -o 16 -s 9 2
    gives '3 2' risqrt --round nearest 6.25 6.249999999999999999999999
    gives '2 4' risqrt --round even 6.25 12.25
    gives '3 4' risqrt --round ceil 9 9.000000000000000000000001
}

@test "in a negative base, floor and ceil go by value and chop by digits" {
    gives '1.73 0.46' rconv -o -10 -s 2 --round floor 1/3 -1/3
    gives '1.74 0.47' rconv -o -10 -s 2 --round ceil 1/3 -1/3
    gives '1.73 0.47' rconv -o -10 -s 2 --round trunc 1/3 -1/3
    gives '1.7 0.4' rconv -o -10 -s 1 --round floor 1/3 -1/3
    gives '1.(74) 0.(47)' rconv -o -10 1/3 -1/3
    gives '1.747 0.474' rconv -o -10 -s 3 --round chop 1/3 -1/3
    prints 1.90 rconv -o -10 -s 2 --round chop 1/11
}

@test "euclid leaves no negative remainder, and is for rdiv alone" {
    lines '17 5' '-17 5' '17 -5' '-17 -5' |
        prints "$(lines '3 2' '-4 3' '-3 2' '4 3')" rdiv -l -R --round euclid
    refuses 2 "--round 'euclid'" rconv --round euclid 1
    refuses 2 'nearest, even, floor, ceil, trunc, chop' rconv --round up 1
}

@test "a remainder is exact, and belongs to the rounded result" {
    prints '2.67 -0.01' rdiv -R -s 2 8 3
    prints '3 -1' rdiv -R --round ceil 8 3
    prints -0.0089 risqrt -r -s 2 8
    prints '0.3 0.2(3)' rdiv -R -s 1 --round floor 7/3 7
}

@test "--sig rounds once to so many digits, and keeps the zeros among them" {
    gives '2.00 0 12300 0.00124 1000 -1.00' rconv --sig 3 2 0 12345 0.001235 999.5 -0.9995
    prints 0.667 rdiv --sig 3 2 3
    prints 1.414 risqrt --sig 4 2
    prints 0.5555 rconv -o 16 --sig 4 1/3
    prints 12400 rmul --sig 3 --round ceil 12301 1
    lines 1 2 4 | prints 1.5 rstat --stdev --sig 2
    refuses 2 --sig rconv --sig 3 -s 2 1
    refuses 2 --sig rconv --sig 0 1
    refuses 2 --sig rconv --sig 3 -o -10 1
}

@test "a negative scale rounds left of the point" {
    gives '1000 2000 0 -2000' rconv -s -3 1499.99 1500 499 -1500
    prints '100 -7' rdiv -s -2 -R 693 7
    prints 1400 risqrt -s -2 2000000
    prints 100 rconv -o 16 -s -2 255
}

@test "away rounds from zero" {
    gives '1 -1 2 0' rconv --round away 0.001 -0.001 2 0
    prints -4 rdiv --round away -7 2
    prints 1.42 risqrt -s 2 --round away 2
}
