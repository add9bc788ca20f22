#!/usr/bin/env bats
# Input with a likelier second reading: the result stands, and a warning names the remedy.

load common
load lines

# doubts LINE REMEDY RESULT COMMAND...: it warns once, about that line, and not with -q.
doubts() {
    cat >"$BATS_TEST_TMPDIR/input"
    capture "${@:4}" <"$BATS_TEST_TMPDIR/input"
    assert_status 0 && assert_stdout "$3" && assert_stderr_has "line $1" "$2" || return
    (($(wc -l <"$BATS_TEST_TMPDIR/stderr") == 1)) || mismatch 'one warning' || return
    prints "$3" "${@:4}" -q <"$BATS_TEST_TMPDIR/input"
}

# settled RESULT COMMAND...: the same input again.
settled() {
    prints "$@" <"$BATS_TEST_TMPDIR/input"
}

@test "a last row that is the total of the others" {
    lines '  3 a.c' '  4 b.c' '  7 total' | doubts 3 --footer 14 radd -f 1
    settled 7 radd -f 1 --footer
    lines item,sum a,1.5 b,2 'Grand Total,3.50' '' | doubts 4 --footer 7 radd --csv -f sum
    { seq -f 'x %g' 100000 && lines 'Sum: 5000050000'; } |
        doubts 100001 --footer 10000100000 radd -f 2 -j 2
    lines '3 a' '4 b' '8 total' | prints 15 radd -f 1
    lines '3 a' '4 b' '7 summer' | prints 14 radd -f 1
}

@test "a header that is a number" {
    lines 1,2 3,4 | doubts 1 --header=0 4 radd --csv -f 2
    settled 6 radd --csv -f 2 --header=0
    lines name,2016 a,4 | prints 4 radd --csv -f 2016
}

@test "a comment that looks like a row" {
    lines item,qty '# of bolts,10' '# of nuts,5' pins,1 | doubts 2 --csv 1 radd -d , --header -f qty
    settled 16 radd --csv -f qty
    lines '# name,qty' '# made in 2024' a,1 | prints 1 radd -d , -f 2
}

@test "ditto marks that join rows" {
    printf 'a\t1\n"\t2\n"\t4\n' | doubts 2 --tsv 5 radd -d '\t' -f 2
    settled 7 radd --tsv --header=0 -f 2
    printf '"two\nlines"\t2\n' | prints 2 radd -d '\t' -f 2
}

@test "a separator that may be the point" {
    lines 1,000 -8,78 1,5 | doubts 2 --decimal 137 radd --separator ,
    lines 4.711,98 | doubts 1 --decimal 4.71198 radd --separator ,
    lines 1.200,50 0.5 | doubts 2 --decimal 1205.5 radd --point , --separator .
    lines 1,234,567.89 12,34,567 5 | prints 2469139.89 radd --separator ,
}

@test "a separator that may mean something" {
    lines '1 1/2' | doubts 1 --separator 5.5 radd --separator ' '
    lines '99 127/128' | doubts 1 --separator 774.4296875 radd --separator ' '
    lines 1.5-2 | doubts 1 --separator 1.52 radd --separator -
    lines a:bb:c | doubts 1 --separator 43964 rconv -i 16 --separator :
    lines 00:1a:2b:3c:4d:5e | prints 112394521950 rconv -i 16 --separator :
    lines 123e4567-e89b-12d3-a456-426614174000 |
        prints 123e4567e89b12d3a456426614174000 rconv -b 16 --separator -
}

@test "a name that stands over another field" {
    lines '  sl  tx_queue rx_queue   uid  timeout' '   0: 00000000:00000000  1000        7' \
        '   1: 00000000:00000000  1000        2' | doubts 2 '-f 3' 9 radd --header -f uid
    settled 2000 radd --header -f 3
}

@test "the tables of ps, df, ls and du get no warning" {
    lines 'USER         PID %CPU %MEM    VSZ   RSS TTY      STAT START   TIME COMMAND' \
        'root           1  0.8  0.0  57428 10980 ?        Ss   14:08   0:00 /sbin/init splash' \
        'www-data 1234567 99.9 10.0 123456789 1234567 pts/0 R+ 14:09   9:59 a b c' |
        prints 1245547 radd --header -f RSS
    lines 'Filesystem     1K-blocks    Used Available Use% Mounted on' \
        '/dev/sda1       41152736 9000000  30039252  24% /' \
        '/dev/mapper/a-very-long-name 100 20 80 20% /mnt/my disk' |
        prints 9000020 radd --header -f Used
    lines 'total 8' '-rw-r--r-- 1 ann staff 120 Mar 14 09:26 a b' \
        '-rw-r--r-- 1 ann staff 121 Mar 14  2023 total' | prints 241 radd --header -f 5
    printf '4\t./a\n8\t./b\n16\t.\n' | prints 28 radd -f 1
}
