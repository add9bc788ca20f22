#!/usr/bin/env bats
# The loops over short values, through whole tools. Under --max-digits 255 no cell becomes a word,
# so the general routines give the reference. tests/unit/{scan,parse,words,short}.c take each alone.

load common

# Small values, ties, and the neighbours of the powers at which words change or end.
setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    {
        printf '%s\n' 2\ {31,32,62,63,64,126,127,128} 10\ {9,18,19,37,38} | rpow -l >powers
        for step in -2 -1 0 1; do radd "$step" <powers; done
        seq 0 12 && seq 95 50 1200 && seq 99990 5 100010
    } >naturals
    { cat naturals && rnegate <naturals; } >integers
    { cat integers && rdiv -x 2 <integers && rdiv -x 1000 <integers; } >numbers
    printf '%s\n' '' 1/3 '# note' "$(rpow 7 60)" 0.5 >>numbers
    sort integers | paste -d ' ' - integers >couples
    sort numbers | grep '^[-0-9]' | paste -d , - <(grep '^[-0-9]' numbers) >table
    for base in 16 -10 60; do rconv -o "$base" -s 2 <numbers >"numbers$base"; done
}

# agree INPUT COMMAND...: each command, split at blanks, says the same with words and without.
agree() {
    local - call words && set +T
    cd "$BATS_TEST_TMPDIR" || return
    for call in "${@:2}"; do
        read -ra words <<<"$call --invalid warn"
        "${words[@]}" <"$BATS_FILE_TMPDIR/$1" >short 2>&1 || fail "$call: status $?" || return
        "${words[@]}" --max-digits 255 <"$BATS_FILE_TMPDIR/$1" >general 2>&1
        [[ -s short ]] && diff short general || fail "$call <$1" || return
    done
}

@test "each number with an operand" {
    agree numbers rnegate 'radd 1' 'radd 0.001' 'rsub 1 -' 'rsub 9223372036854775808' 'rmul -2' \
        'rmul 1.19' 'rmul 2 - 3' 'rmul 1/3 -s 2' 'rdiv 7' 'rdiv -R -0.25' 'rdiv -x 8' 'rdiv -x 7' \
        'rdiv -s 6 1 -' 'rdiv -r 18446744073709551616' 'rpow 2' 'rpow -1 -s 3' 'rpow 1/3 -s 3' \
        'risqrt -R' 'risqrt -s 4' 'rcmp 9223372036854775807.5' 'rcmp --le -5 - 5'
    agree integers 'rgcd 360' 'rgcd --lcm 6' 'rconv -m 97' 'rmul -5 -m 18446744073709551557' \
        'rdiv 7 -m 1000003' 'rpow 65537 -m 9223372036854775783' 'rbit --xor -256' 'rbit --and 255'
}

@test "every rounding mode, at ties too" {
    local mode
    for mode in nearest even floor ceil trunc chop away; do
        agree numbers {'rconv',rconv\ {'-s 2','-s -2','--sig 2','-o 16 -s 1','-o -10 -s 1'}}" --round $mode" \
            {'rdiv -R 2','rdiv -s 2 -1.6','rmul 0.5 -s 0','risqrt -s 1'}" --round $mode"
    done
}

@test "forms of output, and other bases" {
    agree numbers rconv\ {'-w 20','--group 3,',--sci,'--sci -s 2',--ratio,--length,'-o hms'} \
        rconv\ -o\ {2,-2,'16 -u --prefix -w 16','60 --pad',base58,'16 --float 64','16 --float 16'}
    agree integers rconv\ -o\ {'16 --twos 64','2 --twos 8','16 --twos 128','16 --swap 64'} \
        rconv\ -o\ {balanced3,bijective26}
    local base
    for base in 16 -10 60; do
        agree "numbers$base" "rconv -i $base" {radd,'rmul 11','rdiv -s 3 7',rnegate}" -b $base"
    done
}

@test "totals, running totals and differences" {
    agree numbers radd rsub 'radd --running' 'rsub --running -s 1' 'rsub --delta' rsort 'rsort -ru' \
        'rstat --count --sum --min --max --mean --median --variance' 'rstat --stdev -s 3'
    agree naturals rgcd 'radd -m 97' 'rmul --running -m 1000003' 'rbit --xor' 'rbit --or'
}

@test "the numbers of a row, and fields" {
    agree couples {radd,rsub,rmul,'rdiv -R','rdiv -s 3',rgcd,'rgcd --bezout',rcmp,'rbit --and'}' -l' \
        'rstat -l --mean --max' 'radd -f 1,2' 'radd -f 2 --by 1'
    agree table {'rmul 1.19 -s 2','rdiv -R 3','rconv --group 3,'}' -d , -f 1-2' 'rmul -l -d ,' \
        'rcmp --gt 0 -d , -f 2'
}
