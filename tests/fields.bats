#!/usr/bin/env bats
# Tables: --field, --delimiter, quotes, and the files that can be read in two ways.

load common
load lines
load rig/rig

orders() {
    lines 'name,qty,price,note' 'Café crème,2,3.50,"hot, small"' 'Tea,10,1234.25,' \
        '"Nail 5""",1500,"0.05","two' 'lines"' 'Refund,1,-12.75,ok'
}

# orders_with FROM TO
orders_with() {
    local text
    text=$(orders)
    lines "${text//"$1"/"$2"}"
}

total() {
    radd -d , --header -f price "$@"
}

@test "fields are replaced in place, and the blanks between them kept" {
    lines $'  a\t10  b 20 ' | prints $'  a\ta  b 20 ' rconv -o 16 -f 2
    lines '1 2 3 4 5 6' | prints '-1 2 -3 -4 -5 6' rnegate --field 1,3-5
    lines '1 2 3 4' | prints '1 2 -3 -4' rnegate -f 3-
    lines '1 2 3 4' | prints '-1 -2 3 4' rnegate -f -2
    lines '1 2 3' | prints '-1 -2 3' rnegate -f 2,1-2
    lines 'a 3' 'b 4' | prints $'a 30\nb 40' rmul 10 -f 2
    lines 'a 3' 'b 4' | prints $'a 3\nb 7' radd --running -f 2
    lines 'a, 3 ,b' | prints 'a, -3 ,b' rnegate -d , -f 2
}

@test "a total is of one field, or there is one for each" {
    lines 'a 3 x' 'b 4' | prints 7 radd -f 2
    orders | prints 1225.05 total
    orders | prints 1513 radd --delimiter , --header -f 2
    lines '1 2 3' '4 5 6' | prints '5 7' radd -f 1,2
    lines '1 2 3' '4 5 6' | prints '7 9' radd -f 2-
    refuses 2 'a total takes one field' rsub -f 1,2
    refuses 2 'a total takes one field' radd --running -f 2-
}

@test "-l combines the listed fields, in the order of the list, and prints only the result" {
    lines 'x 3 10' | prints 7 rsub -l -f 3,2
    lines 1,2,,4 | prints 7 radd -l -d ,
    orders | gives '7 12342.5 75 -12.75' rmul -l -d , --header -f qty,price
    orders | rmul -l -d , --header -f qty,price | prints 12411.75 radd
}

@test "a delimiter is any one character" {
    lines $'a b\t\t5' | prints 5 radd -d '\t' -f 3
    lines 'a  5' | prints 5 radd -d ' ' -f 3
    lines 'a¢¦5¦b' | prints 'a¢¦-5¦b' rnegate -d ¦ -f 2
    refuses 2 'is a digit' radd -d 0 -f 1
    refuses 2 'quotes fields' radd -d '"' -f 1
}

@test "a bad list of fields is bad usage" {
    local list
    for list in 0 '' 1,,2 3-2 '1,'; do
        refuses 2 'expected a list' rconv -f "$list"
    done
    refuses 2 'names need --header' rconv -f price
}

@test "names are those of the last header line, with or without quotes and blanks" {
    lines Report 'a, unit price ,"say ""b"""' 1,2,3 |
        prints 6 rmul -l -d , --header=2 -f 'unit price,say "b"'
    lines 'id n' '7 8' | prints $'id n\n-7 -8' rnegate --header -f n,1
    lines n,n 1,2 | refuses 1 'choose one by its number' radd -d , --header -f n
}

@test "a name that is not found says what to try" {
    orders_with price cost | refuses 1 "no field is named 'price'" total --invalid ignore
    assert_stderr_has "'name', 'qty', 'cost', 'note'"
    { echo 'Report,,,' && orders; } | refuses 1 "no field is named 'price'" total --header=1
    { echo 'sep=,' && orders; } | prints 1225.05 total --header=2
}

@test "an empty field holds no number, and a missing one is an error" {
    lines a,,b 'c,"",d' 'e, ,f' g,5,h | prints $'a,,b\nc,"",d\ne, ,f\ng,-5,h' rnegate -d , -f 2
    lines a,3 b, ,,, c,4 | prints 12 rmul -d , -f 2
    lines a,3 b | refuses 1 "line 2: 'b': field 2 is missing" radd -d , -f 2
    lines '1 2' | refuses 1 'field 3 is missing' rnegate -f 1-3
}

@test "quoted fields pass through whole, however they are split into reads" {
    needs_launch
    local size expected
    expected=$(lines 'name,qty,price,note' 'Café crème,2,7,"hot, small"' 'Tea,10,2468.5,' \
        '"Nail 5""",1500,0.1,"two' 'lines"' 'Refund,1,-25.5,ok')
    for size in 1 7 1024; do
        orders | prints "$expected" launch "$size" rmul 2 -d , --header -f price
        orders_with $'\n' $'\r\n' | prints 1225.05 launch "$size" radd -d , --header -f price
        orders_with $'\n' $'\r' | prints 1225.05 launch "$size" radd -d , --header -f price
    done
}

@test "inside quotes, empty lines, comments and rows are only text" {
    lines '"a' '' '# b' 'c,100",1' d,2 | prints 3 radd -d , -f 2
    lines '"a' 'b",1' c,x | refuses 1 "line 3: 'x'" radd -d , -f 2
}

@test "a quote that does not start a field is only text" {
    lines '5" nail,1' '6" nail,2' '# "' b,4 | prints 7 radd -d , -f 2
    lines '"a 1' 'b" 2' | prints 3 radd -f 2
    lines 'a,"1"2' | refuses 1 'after the closing quote' radd -d , -f 2
}

@test "a result that holds the delimiter is quoted" {
    lines a,1234,12 | prints 'a,"1,234",12' rconv -d , -f 2,3 --group 3,
    lines 'a;1.5' | prints 'a;"1;30"' rconv -d ';' -f 2 -o 60
    lines 'a 17' | prints 'a "3 2"' rdiv -R 5 -d ' ' -f 2
    lines 'a;"1;30"' | prints 'a;1.5' rconv -d ';' -f 2 -i 60
}

@test "bytes outside the chosen fields pass through untouched" {
    printf 'caf\xe9\x80\xff,\0\x1b,-5,\xa0\x81\x5c\n' >"$BATS_TEST_TMPDIR/expected"
    printf 'caf\xe9\x80\xff,\0\x1b,5,\xa0\x81\x5c\n' | capture rnegate -d , -f 3
    assert_status 0
    assert_stdout_is "$BATS_TEST_TMPDIR/expected"
    lines $'voil\xc3\xa0\xc2\xa0x 5' | prints $'voil\xc3\xa0\xc2\xa0x -5' rnegate -f 2
}

@test "another delimiter than the declared one is named" {
    orders_with , ';' | refuses 1 "use -d ';'" total
    orders_with , $'\t' | refuses 1 "use -d '\\t'" total
    lines a,1 b,2 | refuses 1 'use -d ,' radd -f 2
}

@test "decimal commas between semicolons are not read as fields" {
    lines 'tea;1,10' 'jam;2,25' | refuses 1 "use -d ';' --decimal ," radd -d , -f 2
    lines 'what;price' 'tea;1,10' | refuses 1 'decimal point' radd -d , --header -f 2
    lines '1,10;2,25' | refuses 1 'decimal point' radd -d , -l
    lines 'tea;1,10' 'jam;2,25' | prints 3.35 radd -d ';' --point , -f 2
    lines 'tea;1,10' | prints 10 radd -d , --point . -f 2
}

@test "nor are they after a first row that --invalid passes over" {
    lines 'tea;1' 'jam;2,25' | refuses 1 'decimal point' radd -d , -f 2 --invalid ignore
    lines 'tea, green;1' 'jam;2,25' | refuses 1 'decimal point' radd -d , -f 2 --invalid ignore
}

@test "a grouped number needs quotes and --separator" {
    orders_with 1234.25 '"1,234.25"' | refuses 1 '--separator ,' total
    orders_with 1234.25 '"1,234.25"' | prints 1225.05 total --separator ,
    orders_with 1234.25 1,234.25 | refuses 1 '5 fields, but the header has 4' total --separator ,
}

@test "a comma without quotes does not shift another column's number into place" {
    orders_with Tea 'Tea, green' | refuses 1 'line 3' total
    orders_with Refund 'Refund, part' | refuses 1 'line 6' total
    orders_with '"Nail 5"""' 'Nail, long' | refuses 1 'line 4' total
    orders_with ,ok ',ok, paid' | prints 1225.05 total
}

@test "cells that spreadsheets write for no number are errors" {
    local cell
    for cell in NaN n/a '#DIV/0!' '#N/A' - "\$3.50" 3.5% '(3.50)' 3.50- 'about 3.50'; do
        orders_with 3.50 "$cell" | refuses 1 "line 2: '$cell'" total
    done
    orders_with 3.50 '#N/A' | prints 1221.55 total --invalid ignore
}

@test "an unclosed quote never swallows rows" {
    lines a,1 '"b,2' c,3 | refuses 1 "line 2: '\"b,2\\nc,3': unclosed quote" radd -d , -f 2
    lines '1,"a' 2,b | refuses 1 'unclosed quote' radd -d , -f 1 --invalid ignore
    lines '1,"a' 2,b '3,"c"' | refuses 1 'unclosed quote' radd -d , -f 1 --invalid ignore
    lines 'n,"m' 1,2 | refuses 1 'unclosed quote' radd -d , -f 1 --header
}

@test "nor does a backslash in a field that is not chosen" {
    lines "a,5,2020\\" b,7,x | refuses 1 'backslash' radd -d , -f 2 --invalid ignore
    lines "5 ..\\" '7 x' | refuses 1 'backslash' radd -f 1
    lines 'a,5,"2020\"' b,7,x | prints 12 radd -d , -f 2
    lines "a 5 123\\" 456 | prints 5 radd -f 2
}

@test "an empty cell or a space in a table of tabs is noticed under a header" {
    printf 'name\tqty\tcost\nbolt\t\t300\n' | refuses 1 "-d '\\t'" radd --header -f qty
    printf 'name\tqty\nRoute 66\t7\n' | refuses 1 "-d '\\t'" radd --header -f 2
    printf 'unit price\tqty\tcost\n5\t6\t7\n' | refuses 1 "-d '\\t'" radd --header -f qty
    printf 'unit price\tqty\n5\t6\n' | prints 6 radd --header -f 2
    printf 'name\tqty\nnut\t\t\t5\n' | prints 5 radd --header -f qty
}

@test "a number that unquoted commas may have displaced is refused" {
    lines addr,v 'Main St, 5, Paris,2' | refuses 1 'the header has 2' radd -d , --header -f v
    lines addr,v 'Main St,5,a remark' | prints 5 radd -d , --header -f v
}

@test "a year names a column, and a small number is a position" {
    lines id,2020,2021 1,2,3 | prints 3 radd -d , --header -f 2021
    lines month,1,2,3 x,10,20,30 | prints 10 radd -d , --header -f 2
}

# Row i holds the number i, in every way that a row can be written; some hold none.
mixed_rows() {
    local -i i
    echo name,n,note
    for ((i = 1; i <= 1200; i++)); do
        case $((i % 97)) in
        3) echo "\"a,b\",$i,x" ;;
        5) printf 'a,%d,"two\nlines"\n# a,7,c\n\n' "$i" ;;
        8) printf 'a,%d\r\nb,,c\n' "$i" ;;
        13) printf 'a, %d ,x\rb,%060d,c\n' "$i" 0 ;;
        21) printf 'a,%d.5,x\n#,-1/2,x\n' "$i" ;;
        *) echo "a,$i,x" ;;
        esac
    done
}

@test "a column's total and line numbers hold where simple and other rows mix" {
    mixed_rows >"$BATS_TEST_TMPDIR/rows"
    prints 720600 radd -q -d , --header -f n <"$BATS_TEST_TMPDIR/rows"
    { cat "$BATS_TEST_TMPDIR/rows" && lines a,1,x a,1,234,x; } |
        refuses 1 "line 1281: 'a,1,234,x': 4 fields" radd -d , --header -f n
}
