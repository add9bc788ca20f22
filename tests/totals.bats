#!/usr/bin/env bats
# Totals of several fields, --by and --delta.

load common
load lines

@test "a total of several fields is one line, in the order of the list" {
    lines '1 2 3' '4 5 6' | prints '9 5' radd -f 3,1
    lines 'a;b' '2;12' '3;18' | prints '6;216' rmul --csv -f 1-
    lines 4,12 6, | prints 2,12 rgcd -d , -f 1,2
    lines '1,"0,5"' | prints '1,"0,5"' radd -d , -f 1,2 --decimal ,
}

@test "--by gives a line for each key, in the order of first appearance" {
    lines 'b 1' 'a 2' 'b 3' 'B 4' | prints $'b 4\na 2\nB 4' radd -f 2 --by 1
    lines 1,x,5 01,x,6 1,y,7 1,x,8 | gives 'x,1,13 x,01,6 y,1,7' radd -d , -f 3 --by 2,1
    lines a, b,1 a,2 | gives 'b,1 a,2' radd -d , -f 2 --by 1
    lines a,6 a,3 | prints a,5 rbit --xor -d , -f 2 --by 1
    lines '1 x' 2 | prints $'x 1\n- 2' radd -f 1 --by 2 --missing ''
    prints '' radd -f 2 --by 1 </dev/null
}

@test "a key is its text without quotes, and is quoted where it must be" {
    lines '"a",1' a,2 '"b,c",3' '"d""",4' $'"e\nf",5' ,6 |
        prints $'a,3\n"b,c",3\n"d""",4\n"e\nf",5\n,6' radd -d , -f 2 --by 1
    lines 'a,"b,c",1' '"a,b",c,2' | prints $'a,"b,c",1\n"a,b",c,2' radd -d , -f 3 --by 1,2
}

@test "only --csv and --tsv write a header above the keys" {
    lines k,price a,1 a,2 | gives 'k,price a,3' radd --csv -f price --by k
    lines k,price a,1 a,2 | gives 'k,mean(price),max(price) a,1.5,2' \
        rstat --csv -f price --by k --mean --max
    lines k,price a,1 a,2 | prints a,3 radd -d , --header -f price --by k
}

@test "memory grows with the keys, and not with the rows" {
    needs_plain_build
    yes $'a 1\nb 0.5' | head -n 4000000 |
        (ulimit -v 30000 && prints $'a 2000000\nb 1000000' radd -f 2 --by 1 -j 1)
}

@test "each of many keys keeps its own total" {
    cd "$BATS_TEST_TMPDIR"
    seq 50000 | paste -d ' ' - <(seq 50000) >rows
    rmul 2 -f 2 <rows >doubled
    cat rows rows | capture radd -f 2 --by 1
    assert_stdout_is doubled
}

@test "--by needs a total of fields" {
    refuses 2 --by radd --by 1 </dev/null
    refuses 2 --by radd -f 2 --by 1 --running </dev/null
    refuses 2 --by rsub -f 2 --by 1 </dev/null
}

@test "--delta undoes a running total" {
    lines 5 '' 7 6.5 | prints $'5\n\n2\n-0.5' rsub --delta
    lines 1/3 -2 1e30 0.25 | radd --running |
        gives '0.(3) -2 1000000000000000000000000000000 0.25' rsub --delta
    lines t,km a,100 b,130 | gives 't,km a,100 b,30' rsub --delta --csv -f km
    lines 0.4 0.8 1.4 | gives '0 0 1' rsub --delta -s 0
    refuses 2 --delta rsub --delta --running </dev/null
}
