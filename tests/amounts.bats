#!/usr/bin/env bats
# --decimal and --money.
# shellcheck disable=SC2016 # the dollars are money

load common
load lines

@test "--decimal names the point, in and out" {
    lines -8,78 1.200,5 | prints 1191,72 radd --decimal ,
    lines 1 | prints '0,(3)' rdiv -x 3 --decimal ,
    lines 'a,"1,5"' | prints 'a,"4,5"' rmul 3 -d , -f 2 --decimal ,
    prints 3,75 rmul 1,5 2,5 --decimal ,
}

@test "one tool's table goes into the next under the same options" {
    local options=(--csv -f Betrag --decimal ',')
    lines 'Text;Betrag' 'a;1.200,50' 'b;0,25' | rmul 2 "${options[@]}" |
        prints 2401,5 radd "${options[@]}"
    lines k,v 'a,"-$1,200.50"' 'b,($3)' | rmul 2 --csv -f v --money |
        prints -2407 radd --csv -f v --money
}

@test "groups are threes, or twos before the last" {
    lines 1,234,567.5 12,34,567.5 "1'234'567.5" '1 234 567.5' $'1\xC2\xA0234\xE2\x80\xAF567.5' |
        prints 6172837.5 radd --decimal .
    lines १,२३,४५६ １,２３４.５ | prints 124690.5 radd --decimal .
    local text
    for text in 8,78 0,125 1,2345 1234,567 1,234,56 ,123 1,,234 1.234,5 '1,234 567' 1.000,000 \
        '99 127/128' १,२; do
        lines "$text" | refuses 1 'line 1' radd --decimal .
    done
}

@test "an operand has no groups" {
    lines 100 | refuses 1 'no groups' rmul 1.075 --decimal ,
    lines 100 | refuses 1 'no groups' rmul 1,075 --money
}

@test "--money reads a mark on either side, and each way to write a sign" {
    lines '$27.00' '-$76' '$-76' '- $21.59' '+ £1,100.00' '($85.00)' 5.00- '(5)' 'R$ 5' \
        '1234.37 EUR' 'USD -3' '¥1,000' $'\x80 7' $'\xA39' |
        rconv --money | paste -s -d ' ' - |
        prints '27 -76 -76 -21.59 1100 -85 -5 -5 5 1234.37 -3 1000 7 9' cat
    lines '12,50 €' '-1.000,25 €' | prints -987,75 radd --money --decimal ,
}

@test "what is no amount is refused" {
    local text
    for text in '$' '$$5' '$5€' '-$-5' '($5' '-($5)' '5-5' '5 EURO' '5 eur' '5,-' '$8,78' '5%'; do
        lines '$1' '$2' "$text" | refuses 1 'line 3' radd --money
    done
}

@test "one result has one currency" {
    lines '$1' 2 '$3' | prints 6 radd --money
    lines '€1' $'\x802' '3 €' | prints 6 radd --money
    lines '$1' '€2' | refuses 1 'line 2' radd --money
    lines '$1' 'R$2' | refuses 1 'line 2' radd --money
    lines '$1,€2' | refuses 1 'line 1' radd -l -d , --money
    lines 'a $1' 'b €2' 'a $3' | prints $'a 4\nb 2' radd -f 2 --by 1 --money
    { yes '$1' | head -n 200000 && lines '£1'; } | refuses 1 'line 200001' radd --money -j 2
}

@test "a result keeps its mark only where it replaces a field" {
    lines 'a;-$76' 'b;12.50 €' 'c;R$ 5' 'd;($1)' 'e;-$2' 'f;3 €' |
        prints $'a;-$152\nb;25 €\nc;R$ 10\nd;-$2\ne;-$4\nf;6 €' rmul 2 -d ';' -f 2 --money
    lines '-$76' | prints -152 rmul 2 --money
}

@test "options that would read a mark in two ways are bad usage" {
    refuses 2 --decimal radd --decimal x 1 2
    refuses 2 --separator radd --decimal , --separator . 1 2
    refuses 2 --point radd --money --point , 1 2
    refuses 2 --money radd --money -b 16 1 2
}
