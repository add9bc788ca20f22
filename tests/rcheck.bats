#!/usr/bin/env bats
# rcheck.

load common
load lines

# judges 'VERDICT...' [OPTION | CLAIM]...: one of the verdicts is `wrong`.
judges() {
    capture rcheck "${@:2}"
    assert_status 1 && assert_stdout "${1// /$'\n'}" && assert_stream stderr
}

@test "true claims are ok" {
    lines '58 + 67 = 125' '58 - 67 = -9' '-58 * 67 = -3886' '3 ^ 7 = 2187' '58 / 7 = 8 2' \
        '0 ^ 0 = 1' '-1 ^ -3 = -1' | gives 'ok ok ok ok ok ok ok' rcheck
    gives 'ok ok ok ok' rcheck 58+67=125 5--3=8 '1e+2-1=99' $' 0x10\t*  2 =32 '
}

@test "a sign belongs to an exponent only where the number can have one" {
    gives 'ok ok ok ok ok' rcheck -- 0x1e+1=31 -0x1E-1=-31 0x1p+3+1=9 1.5D+03-1=1499 2e+1+0x1e=50
    prints ok rcheck -b 16 1e+1=1f
}

@test "any wrong claim makes the status 1, and the others are still judged" {
    lines '58 + 67 = 115' '2 * 2 = 4' '5 - 8 = 3' '3 ^ 7 = 2178' '2 ^ -1 = 0' |
        judges 'wrong ok wrong wrong wrong'
}

@test "a remainder may have either sign, but must be less than the divisor" {
    judges 'ok ok wrong wrong wrong' -- '58 / 7 = 9 -5' '-58 / -7 = 8 -2' '58 / 7 = 7 9' \
        '56 / 7 = 7 7' '5 / 0 = 0 5'
}

@test "claims are in the input base" {
    prints ok rcheck -b 60 '1:30 * 2 = 3:0'
    prints ok rcheck -i -2 '1 + 1 = 110'
    prints ok rcheck -b digits=-+ -- '+ + + = +-'
}

@test "errors that simple moduli miss are caught" {
    judges 'wrong wrong wrong wrong' '0 + 0 = 18446744073709551616' '0 + 0 = 18446744073709551615' \
        '0 + 0 = 2305843009213693951' "0 + 0 = $(seq 300 | rmul)"
}

@test "a huge power is judged without being computed" {
    judges 'wrong ok' '9 ^ 99999999999999999999 = 1' '-1 ^ 99999999999999999999 = -1'
    local power
    power=$(rpow 7 50000)
    lines "7 ^ 50000 = $power" "7 ^ 50000 = $(radd "$power" 1e20000)" | judges 'ok wrong'
}

@test "--cast only casts out" {
    judges 'ok ok wrong' --cast '58 * 67 = 3886' '58 * 67 = 3868' '58 * 67 = 3887'
    judges 'ok wrong' --cast -b 16 '1 + 1 = 11' '1 + 1 = b'
    judges 'ok wrong' --cast -b -10 '1 + 1 = 193' '1 + 1 = 191'
    judges 'ok wrong' --cast -b -2 '1 + 1 = 101' '1 + 1 = 100'
    refuses 2 --cast rcheck --cast -b 2 '1 + 1 = 10'
}

@test "--cast=N takes a divisor of b - 1 or of b + 1, in decimal" {
    judges 'ok wrong' --cast=11 '123 * 456 = 56088' '123 * 456 = 56808'
    judges 'ok wrong' --cast=3 '1 + 1 = 5' '1 + 1 = 4'
    judges 'ok wrong' --cast=3 -b 2 '1 + 1 = 101' '1 + 1 = 100'
    judges 'ok wrong' --cast=17 -b 16 '1 + 1 = 13' '1 + 1 = 11'
    judges 'ok wrong' --cast=9 -b -10 '0 + 0 = 9' '0 + 0 = 191'
    judges 'ok wrong' --cast=4294967297 -b 4294967296 '0 + 0 = 1:1' '0 + 0 = 1:2'
    refuses 2 'divide 9 or 11' rcheck --cast=7 '2 * 2 = 4'
    refuses 2 'divide 9 or 11' rcheck --cast=99999999999999999999999 '2 * 2 = 4'
    refuses 2 '2 or more' rcheck --cast=1 '2 * 2 = 4'
    refuses 2 --cast rcheck --cast=59 -b hms '2 * 2 = 4'
}

@test "casting out misses exchanged digits in a negative base too" {
    prints ok rcheck --cast -b -10 '572 * 572 = 1994748'
    judges wrong -b -10 '572 * 572 = 1994748'
}

@test "a sign belongs to the number that is raised" {
    judges 'ok wrong' -- '-2^2=4' '-2^2=-4'
}

@test "--steps changes no verdict" {
    local options
    for options in --steps '--steps -b 2' '--steps -b -2'; do
        # shellcheck disable=SC2086 # several words
        lines '1 * 11 = 11' '1 * 11 = 10' '1 ^ -1 = 1' '11 ^ -1 = 0' '0 ^ 0 = 1' '1 / 1 = 0 1' \
            '1 / 0 = 0 1' '10 ^ 1111111111111111111111111 = 1' | capture rcheck $options
        assert_status 1
        assert_stdout ok wrong ok wrong ok wrong wrong wrong
    done
}

@test "what is no claim is an error, and not a verdict" {
    local text
    for text in 12 '1 + 2' '1 = 1' '1 + = 1' '7 / 2 = 3' '7 / 2 = 3 1 0' '7 % 2 = 1'; do
        refuses 1 'expected a claim' rcheck "$text"
    done
    refuses 1 "'0.5': not an integer" rcheck '0.5 + 0.5 = 1'
    refuses 1 "'2 + 3'" rcheck '1 + 2 + 3 = 6'
}

@test "rcheck reads files as the other tools do" {
    printf 'who,claim\r\n# first\r\nann,2+2=4\r\n' |
        prints $'who,claim\n# first\nann,ok' rcheck -d , --header -f claim
    lines "12\\" "34 + 1 = 12\\" 35 | prints ok rcheck
    lines what '1 + 1 = 2' | gives 'what ok' rcheck --invalid ignore
}

@test "a claim in a line that is passed over does not set the status" {
    echo '1 + 1 = 3,junk' | prints '1 + 1 = 3,junk' rcheck -d , -f 1,2 --invalid ignore
}

@test "U+2212 subtracts" {
    prints ok rcheck $'5 \xe2\x88\x92 -3 = 8'
}
