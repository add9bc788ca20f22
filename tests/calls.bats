#!/usr/bin/env bats
# The ways of calling a tool: operands, standard input, -, -l, --running, options and --help.

load common
load lines

@test "a tool that takes one number at a time takes its arguments, or else the lines" {
    echo 99 | gives '-4 5' rnegate 4 -5
    lines 4 -5 | gives '-4 5' rnegate
    lines 4 -5 | gives '-4 5' rnegate -
    lines 16 99 | gives '4 9' risqrt
    prints '' rconv </dev/null
}

@test "with no operand, all lines give one result" {
    lines 40 6 2 | prints 48 radd
    lines 40 6 2 | prints 32 rsub
    lines 40 6 2 | prints 480 rmul
    lines 40 6 2 | prints 3 rdiv
    lines 40 6 2 | prints 2 rgcd
    lines 6 2 | prints 36 rpow
}

@test "with one operand, each line is the left-hand number" {
    lines 9 20 | gives '15 26' radd 6
    lines 9 20 | gives '3 14' rsub 6
    lines 9 20 | gives '54 120' rmul 6
    lines 9 20 | gives '1 3' rdiv 6
    lines 9 20 | gives '3 2' rgcd 6
    lines 9 20 | gives '531441 64000000' rpow 6
    prints '' radd 6 </dev/null
}

@test "with several operands, standard input is left unread" {
    echo untouched | {
        prints 4 rsub 9 2 3
        prints untouched cat
    }
}

@test "a dash stands for each line's number, wherever and however often it stands" {
    lines 1 4 | gives '19 16' rsub 20 -
    lines 1 4 | gives '16 13' rsub 20 - 3
    lines 1 4 | gives '1 256' rpow - -
    lines 1 4 | gives '1 4' rmul -
    lines 1 4 | gives '11 14' radd 1 1 1 1 1 1 1 1 1 1 -
    echo 99999999999999999999999 | prints 199999999999999999999998 radd - -
}

@test "-l gives one result for the numbers of each line" {
    lines '1 2 3' $' 10\t\t20 ' 7 | gives '6 30 7' radd -l
    lines '100 7 2' '9 -2' | gives '7 -5' rdiv --lines
    lines '1 2' '' '# note' '3 4' | prints $'2\n\n# note\n12' rmul -l
    seq -s ' ' 1000 | prints 500500 radd -l
}

@test "no numbers at all give the identity" {
    prints 0 radd </dev/null
    prints 0 rgcd </dev/null
    prints 1 rmul </dev/null
    lines '' '# none' | prints 1 rgcd --lcm
}

@test "too few or too many numbers are refused" {
    refuses 1 'at least two' rsub </dev/null
    echo 8 | refuses 1 'at least two' rdiv
    echo 8 | refuses 1 "line 1: '8': at least two" rsub -l
    echo 8 | refuses 1 'exactly two' rpow
    lines 2 3 4 | refuses 1 "line 3: '4'" rpow
    echo '2 3 4' | refuses 1 'exactly two' rpow -l
    refuses 1 'exactly two' rgcd --bezout 2 3 4
    echo 8 | refuses 1 'exactly two' rpow - 2 3
}

@test "--running prints the result so far" {
    lines 10 3 0.5 | gives '10 13 13.5' radd --running
    lines 10 3 0.5 | gives '10 7 6.5' rsub --running
    gives '10 30 15' rmul --running 10 3 0.5
    lines 1 '' '# note' 2 | prints $'1\n\n# note\n3' radd --running
}

@test "--running rounds what it prints, and not what it keeps" {
    lines 0.4 0.4 0.4 0.4 | gives '0 1 1 2' radd --running -s 0
}

@test "a negative number is no option, and an option's value may be negative" {
    prints -8.5 radd -8 -.5
    prints 11010 rconv -o -2 6
    prints 11010 rconv --to=-2 6
    prints -171 rconv -i 16 -- -ab
    refuses 2 'put -- before it' rconv -i 16 -ab
    refuses 1 "'--help'" rconv -- --help
}

@test "options may follow operands, be joined, and be given again" {
    prints 1f radd 15 -o 16 16
    prints 1f radd 15 16 --to 16
    echo '47 5' | prints '1001 10' rdiv -lRo2
    prints 1f rconv -o 2 -o 16 31
}

@test "options are never abbreviated, and belong to their tools" {
    refuses 2 "unknown option '--run'" radd --run 1 2
    refuses 2 'unknown option' rdiv --running 1 2
    refuses 2 'unknown option' radd -R 1 2
    refuses 2 'unknown option' radd --upper 1 2
    refuses 2 'unknown option' rconv -l
    refuses 2 'unknown option' rcheck -s 2
}

@test "a bad option names itself and --help" {
    refuses 2 '--to needs a value' rconv 5 -o
    assert_stderr_has "see 'rconv --help'"
    refuses 2 'takes no value' radd --lines=2
    refuses 2 "--scale '1.5'" rconv -s 1.5 5
    refuses 2 "--scale '0x2'" rconv -s 0x2 5
    refuses 2 "--threads '0'" rconv -j 0 5
    refuses 2 "--max-digits ''" rconv --max-digits= 5
    refuses 2 'abort, fail, warn, ignore' rconv --invalid skip 5
    refuses 2 'one character' rconv -d ab -f 1
}

@test "options that contradict each other are refused" {
    refuses 2 'no operands' radd -l 5
    refuses 2 --running radd --running 5
    refuses 2 --running radd --running -l
    refuses 2 '-r and -R' rdiv -r -R 7 2
    refuses 2 'no remainder' rdiv -x -R 7 2
    refuses 2 '--lcm and --bezout' rgcd --lcm --bezout 4 6
    refuses 2 'needs -f or -l' radd -d ,
}

@test "from and to, spelled -f and -t, get a hint" {
    refuses 2 '-i sets the input base, and -o the output base' rconv -f 8 -t 3 17
}

@test "an argument that names a file gets a hint" {
    cd "$BATS_TEST_TMPDIR"
    touch data.txt 'my data' 12
    refuses 1 'use < data.txt' rconv data.txt
    refuses 1 'use < data.txt' radd data.txt
    refuses 1 "use < 'my data'" rmul 2 'my data'
    refuses 2 'use < file' radd -f 2 data.txt 1
    prints 12 rconv 12
}

@test "--help fits 80 columns and ends with examples" {
    local tool text
    for tool in "${TOOLS[@]}"; do
        capture "$tool" --help
        assert_status 0
        assert_stream stderr
        text=$(<"$BATS_TEST_TMPDIR/stdout")
        ! grep -q '.\{81\}' <<<"$text" || mismatch '80 columns'
        [[ $text == "usage: $tool "*Examples* ]] || mismatch 'usage, then examples'
        [[ ${text##*$'\n'} == *"$tool "* ]] || mismatch 'an example at the end'
    done
}

@test "the examples of --help give the results that they show" {
    local tool line count=0
    for tool in "${TOOLS[@]}"; do
        while IFS= read -r line; do
            [[ $line == *'  # '* && $line != *'<'* ]] || continue
            prints "${line##*# }" eval "$line" </dev/null
            count=$((count + 1))
        done < <("$tool" --help)
    done
    ((count >= 20))
}

@test "--version names the tool and the version" {
    local tool
    for tool in "${TOOLS[@]}"; do
        [[ $("$tool" --version) =~ ^$tool\ \(digits\)\ [0-9]+\.[0-9]+ ]] || fail "$tool --version"
    done
}

@test "an option that would be lost, or would make numbers ambiguous, is bad usage" {
    refuses 2 --header=2 radd --header 1 2
    refuses 2 'another meaning' radd --point x
    refuses 2 'another meaning' radd --point e
    refuses 2 'cannot part' rconv --group 3/ 1234
}
