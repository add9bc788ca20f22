#!/usr/bin/env bats
# A hint names an option under which the text at hand is read rightly, and no other.
# shellcheck disable=SC2016 # the dollars are money

load common
load lines

# hint TEXT 'OPTIONS' 'REMEDY' VALUE: radd refuses the text and names the remedy, which gives VALUE.
hint() {
    local options remedy
    read -ra options <<<"$2"
    eval "remedy=($3)"
    lines "$1" | refuses 1 "$3" radd "${options[@]}" &&
        lines "$1" | prints "$4" radd "${options[@]}" "${remedy[@]}"
}

# no_hint TEXT 'OPTIONS' OPTION...: radd refuses the text, and names none of the options.
no_hint() {
    local options name
    read -ra options <<<"$2"
    lines "$1" | capture radd "${options[@]}"
    assert_status 1 || return
    for name in "${@:3}"; do
        ! grep -qF -e "$name" "$BATS_TEST_TMPDIR/stderr" || mismatch "no $name" || return
    done
}

@test "commas and points" {
    hint -8,78 '' '--decimal ,' -8,78
    hint 1.200,50 '' '--decimal ,' 1200,5
    hint 1.234.567 '' '--decimal ,' 1234567
    hint 1,234.5 '' '--decimal .' 1234.5
    hint 1,234.5 '' '--separator ,' 1234.5
    hint 1,234 '' '--decimal .' 1234
    hint 1,234 '' '--point ,' 1.234
    hint "1'234.5" '' '--decimal .' 1234.5
    hint '1 234,5' '' '--decimal ,' 1234,5
    hint 8,78 '--decimal .' '--decimal ,' 8,78
    no_hint -8,78 '' --separator
    no_hint 0,125 '' --separator
    no_hint 1,2,3 '' --separator --decimal
}

@test "amounts" {
    hint '$27.00' '' --money 27
    hint '(85.00)' '' --money -85
    hint 5.00- '' --money -5
    hint '+ 1,100.00' '' --money 1100
    hint '12,50 €' '' '--money --decimal ,' 12,5
    no_hint '+ 1,100.00' '' --separator --header
    no_hint '$27.00' '' --header
}

@test "hexadecimal numbers are not taken for amounts" {
    local text
    for text in 1FFF FFF0 ABC123 '$ff'; do
        no_hint "$text" '' --money
        lines "$text" | refuses 1 '-i sets' radd
    done
}

@test "groups in other bases" {
    hint 00:1a:2b '-i 16' '--separator :' 6699
    hint 00:1a:2b '' '-i 16 --separator :' 6699
    hint 12-ab '-i 16' '--separator -' 4779
    hint '1010 0101' '-i 2' "--separator ' '" 165
    no_hint "8'hFF" '' --separator --header
    no_hint "8'hFF" '-i 16' --separator
    no_hint '1 1/2' '' --separator
    no_hint 2024-03-14 '' --separator --header
}

@test "the digits that bc writes above base 16" {
    no_hint ' 01 18 00 14' '-i 20' --separator
    no_hint ' 01 18 00 14' '-i 60' --separator
    lines ' 01 18 00 14' | refuses 1 obase radd -i 20
}

@test "times" {
    hint 1:30:00 '' '-i hms' 5400
    lines 72:00:00 | refuses 1 hms radd -b 60
}

@test "sizes name numfmt, and nothing that starts like a number is called a header" {
    lines 4.0K | refuses 1 'numfmt --from=iec' radd
    lines 12MiB | refuses 1 numfmt radd
    lines '1.5 GB' | refuses 1 numfmt radd
    local text
    for text in 4.0K 12abc -5x .5. １x –5 ±5; do
        no_hint "$text" '' --header
    done
    hint price '' --header 0
}

@test "placeholders and short rows name --missing" {
    hint - '' "--missing '-'" 0
    hint '***' '' "--missing '***'" 0
    hint NA '' "--missing 'NA'" 0
    lines 'a;1' 'b,c' | refuses 1 --missing radd -d ';' -f 2
    no_hint $'a;1\nb,c' '-d ; -f 2' '-d ,'
}

@test "fields" {
    lines 'a,1' | refuses 1 '-d ,' radd -f 2
    lines 'a;1' | refuses 1 "-d ';'" radd -d , -f 2
    lines '1 2' | refuses 1 -l radd
    lines item,qty nut,1 | refuses 1 "'item', 'qty'" radd --csv -f price
}

@test "a field that no line can have is quoted as typed, and may still be a name" {
    local huge=99999999999999999999
    lines 1 | refuses 2 "--field '$huge'" radd -f "$huge"
    lines 1 | refuses 2 "--by '2-$huge'" radd -f 1 --by "2-$huge"
    lines a 1 | refuses 1 "field '$huge' is missing" radd --header -f "$huge"
    lines "a,$huge" 1,2 | prints 2 radd --csv -f "$huge"
}
