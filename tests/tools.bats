#!/usr/bin/env bats
# rcmp, rsort, rstat and rbit.

load common
load lines

# holds|fails COMMAND...: it says nothing, and its status is the answer.
holds() {
    prints '' "$@"
}

fails() {
    capture "$@"
    assert_status 1 && assert_stdout && assert_stderr
}

@test "rcmp gives the order of two numbers, in decimal" {
    prints -1 rcmp 0.04 '0.(3)'
    prints 0 rcmp 1/3 '0.(3)'
    prints 1 rcmp 9007199254740993 9007199254740992
    prints -1 rcmp -b 2 10 11
    prints -1 rcmp -b -10 19 0
    lines 1 5 9 | gives '-1 0 1' rcmp 5
    lines '1 2' '2 1' | gives '-1 1' rcmp -l
}

@test "with one result, a relation is the status" {
    holds rcmp --lt 1 2 3
    fails rcmp --lt 1 3 3
    holds rcmp --le 1 3 3
    holds rcmp --eq 0.50 1/2 5e-1
    holds rcmp --ne 1 2 1
    fails rcmp --ge 1 2
    holds rcmp --gt 2 -2
    seq 100000 | holds rcmp --lt
    { seq 100000 && echo 5; } | fails rcmp --lt
}

@test "with a result for each line, a relation is a filter" {
    lines 1 '' '# c' 0.50 7 20 | gives '1 7' rcmp --le 1 - 10
    lines k,v a,1 b,20 c, end | gives 'k,v b,20 end' rcmp --gt 5 --csv -f v --footer
    lines '1 2' '3 2' | prints '1 2' rcmp --lt -l
    lines 1 2 | fails rcmp --gt 5
    lines x 7 | prints 7 rcmp --gt 5 --invalid ignore
}

@test "no error of rcmp passes for false" {
    refuses 2 "'x'" rcmp --lt 1 x
    lines 1 | refuses 2 two rcmp --lt
    lines x | refuses 2 'line 1' rcmp --gt 5
    lines 7 x | capture rcmp --gt 5 --invalid fail
    assert_status 2 && assert_stdout 7
    refuses 2 --gt rcmp --lt --gt 1 2
}

@test "comparing expands neither a tiny number nor a short one" {
    needs_plain_build
    (
        ulimit -v 30000
        prints -1 rcmp 1e-200000000 5
        prints 1 rcmp 1e-200000000 -1/3
        gives '-5 1e-200000000 1/3 5' rsort 5 1e-200000000 1/3 -5
    )
}

@test "rsort orders lines by value, and leaves them as they are" {
    lines '0.(3)' 0.04 ' +1e2' -1/2 0x10 | prints $'-1/2\n0.04\n0.(3)\n0x10\n +1e2' rsort
    lines 'b ff' 'a 1a' 'c 100' | prints $'a 1a\nb ff\nc 100' rsort -i 16 -f 2
    gives '19 0 190' rsort -b -10 190 0 19
    gives '9:59 1:00:00' rsort -b hms 1:00:00 9:59
}

@test "rsort is stable, in reverse too, and -u keeps the first" {
    lines 2 1.0 01 2.00 1 | gives '1.0 01 1 2 2.00' rsort
    lines 2 1.0 01 2.00 1 | gives '2 2.00 1.0 01 1' rsort -r
    lines 2 1.0 01 2.00 1 | gives '1.0 2' rsort -u
    lines 2 1.0 01 2.00 1 | gives '2 1.0' rsort --reverse --unique
}

@test "rsort orders numbers that agree in many digits" {
    local zeros start
    cd "$BATS_TEST_TMPDIR"
    for zeros in 10 25 40 300; do
        start=1$(repeat "$zeros" 0)
        seq -1500 1500 | radd "$start.5" >sorted
        seq 0 3000 | rmul 1234 -m 3001 | rsub 1500 | radd "$start.5" >mixed
        cat mixed mixed | capture rsort -u
        assert_stdout_is sorted
        prints "$start.5" rstat --median <mixed
    done
    gives '0.33333333333333333333333333333333333333333333 1/3 0.(3)' \
        rsort 1/3 0.33333333333333333333333333333333333333333333 '0.(3)'
}

@test "lines without a number follow the sorted ones, between header and footer" {
    lines k,v a, b,2 c,x d,1 end | gives 'k,v d,1 b,2 a, c,x end' \
        rsort --csv -f v --footer --invalid ignore
    lines h 2 x 1 | refuses 1 'line 3' rsort --header
    refuses 2 'one field' rsort -f 1,2 </dev/null
}

@test "rstat gives the statistics in the order asked for" {
    lines 2 4 4 4 5 5 7 9 >"$BATS_TEST_TMPDIR/list"
    prints $'count 8\nsum 40\nmin 2\nmax 9\nmean 5' rstat <"$BATS_TEST_TMPDIR/list"
    prints '4.5 8 4.(571428)' rstat --median --count --variance <"$BATS_TEST_TMPDIR/list"
    prints '2 4' rstat --stdev --variance --population <"$BATS_TEST_TMPDIR/list"
    prints '8 2.138' rstat --count --stdev -s 3 <"$BATS_TEST_TMPDIR/list"
    refuses 1 -s rstat --stdev <"$BATS_TEST_TMPDIR/list"
    seq 16 | prints '16 8.8' rstat --count --mean -o 16
    prints '0.(3) 0.(3)' rstat --mean --median 1/2 1/6 1/3
}

@test "rstat is exact where doubles cancel" {
    lines 1e20 100000000000000000001 100000000000000000002 | prints '1 1' rstat --variance --stdev
}

@test "rstat takes its numbers in the five ways" {
    lines 1 7 | gives '5 7' rstat --max 5
    lines 1 7 | gives '2 3' rstat --median 2 - 3
    lines '1 2 6' '4' | prints $'3 6\n4 4' rstat -l --mean --max
    lines a,b 1,10 3,30 | prints 2,3,20,30 rstat --csv -f a,b --mean --max
}

@test "a statistic of too few numbers is an error, but for a key it is empty" {
    prints '0 0' rstat --count --sum </dev/null
    refuses 1 mean rstat --mean </dev/null
    lines 1 | refuses 1 variance rstat --variance
    lines 'a 1' 'b 1' 'b 3' | prints $'a 1 -\nb 2 2' rstat -f 2 --by 1 --mean --variance
    lines a,1 | prints 'a,,1' rstat -d , -f 2 --by 1 --variance --count
}

@test "rbit takes a negative number to have endless leading ones" {
    prints f0 rbit -b 16 --xor ff 0f
    prints 254 rbit --and -2 255
    prints -1 rbit --or -2 1
    prints -1267650600228229401496703205377 rbit --xor -1 1267650600228229401496703205376
    prints -1 rbit --and </dev/null
    prints 0 rbit --xor </dev/null
    lines 5 6 | gives '1 2' rbit --and 3
    refuses 1 integer rbit --or 1.5 1
    refuses 2 --and rbit 1 2
    refuses 2 --or rbit --and --or 1 2
}

@test "the new tools have no methods" {
    local tool
    for tool in rcmp rsort rstat rbit; do
        refuses 2 --steps "$tool" --steps 1 2
    done
}
