#!/usr/bin/env bats
# Bases and alphabets. The digits were worked out with Python's integers.

load common
load lines

N=98765432109876543210987

# spells BASE DIGITS [OF-THE-NEGATIVE]: N is written so, and read back.
spells() {
    prints "$2"$'\n'"${3:--$2}" rconv -o "$1" "$N" "-$N"
    lines "$2" "${3:--$2}" | gives "$N -$N" rconv -i "$1"
}

@test "bases up to 36 have letters for digits" {
    spells 2 10100111010100001010110110101101001100011111100011110010111111100010111101011
    spells 7 1334346000463462052656404444
    spells 16 14ea15b5a63f1e5fc5eb
    spells 36 g2zpg87nzx1z7jf
    prints zz rconv -b 36 Zz
}

@test "larger bases have colon notation" {
    spells 37 10:35:18:7:32:29:28:10:6:22:1:18:33:30:24
    spells 60 45:22:19:58:2:18:11:56:7:50:25:16:27
    spells 1000 98:765:432:109:876:543:210:987
    spells 4294967296 5354:364226111:509593067
    gives '0 1:0 0;30 2:3;7:30' rconv -o 60 0 60 0.5 123.125
}

@test "a negative base writes no sign" {
    spells -10 1902846648290284664829027 119375573911937557391193
    spells -36 hx0bhs8c03218hf 1k31qk9to1yy0tkl
    spells -60 46:38:20:2:3:42:12:4:8:10:26:44:27 1:15:23:41:59:58:19:49:57:53:51:35:17:33
    spells -4294967296 5355:3930741185:509593067 1:4294961942:364226112:3785374229
    seq -3 3 | gives '1101 10 11 0 1 110 111' rconv -o -2
}

@test "a sign on input in a negative base subtracts from zero" {
    lines -17 +17 -3 | gives '3 -3 -3' rconv -i -10
    prints 17 rconv -b -10 -- -3
}

@test "the named alphabets" {
    spells base58 2B9jHKksH1BQAN
    spells base62 Uc02wt6RCKZVT
    spells crockford 2KN1BDD67WF5ZHFB
    gives '1 z' rconv -o base58 0 57
    refuses 1 "'0' is not a digit" rconv -i base58 20
    gives '10 36' rconv -i base62 A a
}

@test "crockford reads either case, and the letters that look like digits" {
    gives '10 10 10 10 ZZ' rconv -b crockford IO io Lo l0 zZ
    refuses 1 "'U' is not a digit" rconv -i crockford U
}

@test "an alphabet of one's own" {
    prints GGGCTG rconv -o digits=ACGT 2718
    prints 2718 rconv -i digits=ACGT AAGGGCTG
    prints -C.G rconv -o digits=ACGT -1.5
    prints 2 rconv -i digits=aA Aa
    refuses 1 "'g' is not a digit" rconv -i digits=ACGT g
}

@test "a character that is a digit is only ever a digit" {
    lines -+- | prints 2 rconv -i digits=-+
    lines '1.0' | prints 15 rconv -i digits=01.
    lines '#' | prints 1 rconv -i 'digits=.#'
    lines '1_' | prints 5 rconv -i digits=01_
    lines ' x ' | prints 2 rconv -i 'digits= x'
    lines "1\\" 1 | gives '5 1' rconv -i "digits=01\\"
    lines 0x1 | prints 7 rconv -i digits=01x
    prints + radd -b digits=-+ - + </dev/null
    refuses 1 "where '-' is a digit" rconv -o digits=-+ -1
}

@test "where the point is a digit, a fraction is written as a ratio" {
    prints '#/#.' rconv -o 'digits=.#' 0.5
    refuses 1 "'0.5'" rconv -o digits=./ 0.5
}

@test "-i and -o win over -b in any order" {
    prints 11 rconv -b 16 -o 10 b
    prints 11 rconv -o 10 -b 16 b
    prints b rconv --from 10 --base 16 11
    prints 1011 rconv -i 16 -b 8 -o 2 b
}

@test "counts are decimal whatever the base" {
    prints 1.0000000000 rconv -b 2 -s 10 1
    prints 0000000001 rconv -b 16 -w 10 1
}

@test "a base that does not exist is bad usage" {
    local base
    for base in 0 1 -1 4294967297 -4294967297 18446744073709551618 '' 2.5 0x10 hex base64 \
        digits= digits=a digits=aba digits=aé $'digits=a\t'; do
        refuses 2 'invalid base' rconv -o "$base" 1
    done
    refuses 2 "invalid base '1'" radd -b 1 -i 10 -o 10 1 2
}

@test "a digit must be less than the base" {
    refuses 1 "'2' is not a digit in base 2" rconv -i 2 102
    refuses 1 "'a' is not a digit in base -10" rconv -i -10 1a
    refuses 1 'not less than the base' rconv -i 60 1:60
    refuses 1 'not less than the base' rconv -i 4294967296 4294967296
    refuses 1 'not less than the base' rconv -i 60 1:18446744073709551617
}

@test "every tool reads what any tool writes" {
    local base values='0 1 -1 123456789 -0.125 0.(142857) -41.1(6) 5/1000003'
    for base in 2 3 10 36 60 4294967296 -2 -10 -60 base58 crockford digits=xyz; do
        lines "${values// /$'\n'}" | rnegate -o "$base" | gives "$values" rnegate -i "$base"
    done
}
