#!/usr/bin/env bats
# Tables as people save them: --csv, --tsv, --footer, --missing, and how a header is found.

load common
load lines

@test "--csv finds the delimiter in the header" {
    local mark
    for mark in ',' ';' $'\t' '|'; do
        lines "item${mark}qty" "nut${mark}2" "bolt${mark}3.5" | prints 5.5 radd --csv -f qty
        lines "item${mark}qty" "nut${mark}2" |
            prints "item${mark}qty"$'\n'"nut${mark}4" rmul 2 --csv -f 2
    done
    lines '"a,b";c' '1;2' | prints 2 radd --csv -f 2
    lines '1;2' '3;4' | prints 6 radd --csv --header=0 -f 2
    lines 'a:b,c' '1:2' | prints 2 radd --csv -d : -f 2
}

@test "of two delimiters the names decide, or else -d must" {
    lines 'name, first;sum' 'Lee, Ann;7' | prints 7 radd --csv -f sum
    lines 'a,b;c' '1,2;3' | refuses 1 '-d' radd --csv -f 2
    lines 'a,b;c' '1,2;3' | prints 3 radd --csv -f 2 -d ';'
}

@test "a sep= line names the delimiter, is copied, and is not counted" {
    lines 'sep=;' 'a,x;b' '1;2' | prints $'sep=;\na,x;b\n1;-2' rnegate --csv -f 2
    lines 'sep=|' '1|2' '3|4' | prints 6 radd --csv --header=0 -f 2
    lines 'sep=;' title 'a;b' '1;2' | prints 2 radd --csv --header=2 -f 2
}

@test "one column needs no -f, and a wider table does" {
    lines price 1.5 '"2"' | prints 3.5 radd --csv
    lines Betrag 1,5 2,25 | prints 3,75 radd --csv --decimal ,
    lines a,b 1,2 | refuses 1 '-f' radd --csv
    lines a,b 1,2 3,4 | prints $'a,b\n3\n7' radd --csv -l
}

@test "below the header of --csv no line is a comment, and none is joined" {
    lines item,qty '# of bolts,10' nuts,1 | prints 11 radd --csv -f qty
    lines qty,code "1,2\\" 3,4 | prints 4 radd --csv -f qty
    lines qty '# 5' | refuses 1 'line 2' radd --csv
}

@test "files that cat has joined have their header more than once" {
    local mark=$'\xEF\xBB\xBF'
    lines a,b 1,2 a,b 3,4 | prints 6 radd --csv -f b
    lines a,b 1,2 a,b 3,4 | gives 'a,b 1,-2 a,b 3,-4' rnegate --csv -f b
    printf '%s"a,x",b\r\n1,2\r\n' "$mark" "$mark" | prints 4 radd --csv -f b
    lines "$mark"'"x,1",2' "$mark"'"y,3",4' | prints 6 radd -d , -f 2
    lines '"x,1",2' "$mark"'"y,3",4' | prints $'"x,1",-2\n'"$mark"'"y,3",-4' rnegate -d , -f 2
}

@test "under --tsv a quote is an ordinary character" {
    printf 'item\tqty\n"\t1\n"\t2\n5" nail\t4\n' | prints 7 radd --tsv -f qty
    printf 'qty\n"1"\n' | refuses 1 'line 2' radd --tsv
}

@test "blanks pad a quote that closes its field on the same line" {
    lines '"x", "Lee, Ann", 10, 200' | prints 200 radd -d , -f 4
    lines '1,  "2.5" ,3' | prints 2.5 radd -d , -f 2
    lines 'a, "b,1' 'c,d",2' | prints 3 radd -d , -f 3
    lines 'a, "b" c,5' | prints 5 radd -d , -f 3
}

@test "--footer treats the last lines as header lines" {
    lines 1 2 'total 3' | prints 3 radd --footer
    lines 1 2 -- 3 '' '' | prints 3 radd --footer=2
    lines 1 2 3 | gives '-1 -2 3' rnegate --footer
    lines h 2 1 f | gives 'h 1 2 f' rsort --header --footer
    lines 1 2 | prints 0 radd --footer=5
    lines a,1 '"b' 'c",2' | prints 1 radd -d , -f 2 --footer
    refuses 2 footer radd --footer=x </dev/null
}

@test "a footer is held in bounded memory" {
    needs_plain_build
    seq 3000000 | (ulimit -v 30000 && prints 4499995500001 radd --footer=2 -j 1)
}

@test "--missing names texts that hold no number, and lets a row be short" {
    lines 1 NA n/a - 2 | prints 3 radd --missing NA,n/a,-
    lines a,NA 'b," NA "' c d,2 | prints 2 radd -d , -f 2 --missing NA
    lines a,NA c d,2 | gives 'a,NA c d,-2' rnegate -d , -f 2 --missing NA
    lines 1 -999 2 | prints 3 radd --missing -999
    lines 'a 1' b | prints 1 radd -f 2 --missing ''
    lines a,1 b,2 -c d,3 | gives 'a,-1 b,-2 -c d,-3' rnegate -d , -f 2 --missing NA
    lines 1 na | refuses 1 'line 2' radd --missing NA
}

@test "a name is matched exactly, or else without regard to case, blanks and encoding" {
    lines 'Qty, price ' 1,2 | prints 1,2 radd --csv -f qty,PRICE
    lines Qty,qty 1,2 | prints 2 radd --csv -f qty
    lines Qty,qty 1,2 | refuses 1 several radd --csv -f QTY
    lines $'a;Geb\xFChr' '1;2' | prints 2 radd --csv -f Gebühr
}

@test "the header is the first of 100 lines that has all the names" {
    lines 'Statement for May' '' 'day;sum' '1;2' '3;4' | prints 6 radd --csv -f sum
    lines title a,b 1,2 | gives 'title a,b 1,-2' rnegate -d , --header -f b
    { yes title | head -n 99 && lines a,b 1,2; } | prints 2 radd --csv -f b
    { yes title | head -n 100 && lines a,b 1,2; } | refuses 1 "'b'" radd --csv -f b
    lines title a,b 1,2 | refuses 1 "'b'" radd --csv --header=1 -f b
}

@test "a row of data is never taken for the header" {
    lines item,qty nut,1 bolt,2 washer,3 | refuses 1 "'bolt'" radd --csv -f bolt
    lines title name,2015,2016 a,1,2 | prints 2 radd --csv -f 2016
    lines a,b,3 1,2,4 | prints 4 radd -d , --header -f 3
    lines log 'ok 3' 'run 4 100' 'run 5 200' | prints 300 radd --header -f 3 --invalid ignore
    lines title size,10,20 a,1,2 | prints 2 radd --csv -f 20
}

@test "the search for a header ends, though the input does not" {
    yes a,b | refuses 1 "'c'" radd --csv -f c
}

@test "names belong to the fields after a label that has none" {
    lines '         total    used' 'Mem:       100      30' 'Swap:       50       5' |
        prints 35 radd --header -f used
    lines '    PID   RSS' '      1    30' '1234567     5' | prints 35 radd --header -f RSS
    lines '         total    used' 'Mem:       100      30' | prints 100 radd --header -f 2
}

@test "a short word under a centred heading is no label" {
    lines '    Name Qty Price' 'ann 1 20' 'bob 2 30' | prints 3 radd --header -f Qty
    lines '     Name     Qty  Price' 'ann             1     20' 'christopher     2     30' |
        prints 3 radd --header -f Qty
    lines '       a   b   c' 'one    1   2   3' 'two    4   5' | prints 7 radd --header -f b
}

@test "each row, but not the header, may end with a delimiter" {
    lines 'Tag;Betrag;Saldo' '1.2.;-5,00;100,00;' '2.2.;7,50;107,50;' |
        prints 2,5 radd --csv -f Betrag --decimal ,
    { lines kind,sum,cheque && yes 'a,1.25,,' | head -n 2000 && lines b,94.00,101,; } |
        prints 2594 radd --csv -f sum
    lines item,sum,note nut,1,234, | refuses 1 '4 fields' radd --csv -f sum
    lines name,qty,sum,note 'Lee, Ann,2,3.5,' | refuses 1 '5 fields' radd --csv -f sum
    lines name,qty,sum,note Lee,Ann,2,3.5, Kim,1,2.5,x | refuses 1 'line 3' radd --csv -f sum
    lines item,sum,note nut,1,, bolt,1,234,x | refuses 1 'line 3' radd --csv -f sum
}

@test "ten thousand of a hundred thousand columns are chosen by name" {
    cd "$BATS_TEST_TMPDIR"
    { seq -f c%g 100000 | paste -s -d , - && seq 100000 | paste -s -d , -; } >wide
    prints 499970000 radd -l -d , --header -f "$(seq -f c%g 2 10 100000 | paste -s -d , -)" <wide
}

@test "UTF-32, and UTF-16 without a mark, stop a tool whatever --invalid says" {
    printf '\xFF\xFE\0\0%s\0\0\0\n\0\0\0' 1 | refuses 1 UTF-32 radd --invalid ignore
    printf '\0\0\0%s\0\0\0\n' 1 | refuses 1 UTF-32 radd --invalid ignore
    printf '\xD1\x91\x4D\x98\n\0%s\0\n\0' 1 | refuses 1 UTF-16 radd --invalid ignore
    printf '\x91\xD1\x98\x4D\0\n\0%s\0\n' 1 | refuses 1 UTF-16 radd --invalid ignore
}

@test "wide text after narrow stops a tool at its own line, whatever the threads" {
    local threads
    { seq 9000 && printf '\0%s\0\n' 1 && seq 9000; } >"$BATS_TEST_TMPDIR/joined"
    for threads in 1 4; do
        capture rconv -j "$threads" --invalid ignore <"$BATS_TEST_TMPDIR/joined"
        assert_status 1
        assert_stdout "$(seq 9000)"
        assert_stderr_has 'line 9001:' UTF-16
    done
}

@test "a spreadsheet's formula that keeps leading zeros is read" {
    lines 'a,="00123"' 'b,"=""007"""' | prints 130 radd -d , -f 2
}
