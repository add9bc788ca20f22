# What is measured, and the targets. run.sh explains `row`.
# shellcheck disable=SC2016 # the dollars in single quotes are awk's and perl's

# everyday NAME TARGET INPUT COMMAND JOB AWK_ARGUMENT...: JOB is one of exact.py.
everyday() {
    threads=${threads:-1} memory=16 check="exactly $5" row "${@:1:4}" mawk "${@:6}"
}

# Old releases of mawk cut %x short at 32 bits, which only makes them quicker.
section 'Everyday jobs on a million lines, against mawk doing them inexactly'
everyday everyday-padded-hex '>=8' integers-1e6 'rconv -o 16 -w 16' padded-hex \
    '{ printf "%016x\n", $1 }'
everyday everyday-from-hex '>=15' addresses-1e6 rconv from-hex '{ printf "%.0f\n", $1 }'
everyday everyday-mul '>=8' prices-1e6 'rmul 1.19 -s 2' times-rate '{ printf "%.2f\n", $1 * 1.19 }'
everyday everyday-div '>=8' prices-1e6 'rdiv 1.19 -s 2' over-rate '{ printf "%.2f\n", $1 / 1.19 }'
everyday everyday-running '>=8' prices-1e6 'radd --running' running '{ printf "%.2f\n", s += $1 }'
everyday everyday-exponents '>=4' exponents-1e6 radd sum '{ s += $1 } END { printf "%.1f\n", s }'
everyday everyday-grouped '>=5' grouped-1e6 'radd --separator ,' sum-grouped \
    '{ gsub(/,/, ""); s += $0 } END { printf "%.2f\n", s }'
everyday everyday-ls '>=4' listing-1e6 'radd -f 5' sum-sizes '{ s += $5 } END { printf "%.0f\n", s }'
everyday everyday-quoted-sum '>=4' quoted-1e6+crlf 'radd -d , -f 5' sum-prices \
    -F '","' '{ s += $5 } END { printf "%.2f\n", s }'
everyday everyday-column '>=7' orders-1e6+crlf 'rmul 1.19 -s 2 -d , -f 5' prices-times-rate \
    -F , -v OFS=, '{ $5 = sprintf("%.2f", $5 * 1.19); print }'
everyday everyday-two-columns '>=7' orders-1e6+crlf 'rmul -l -d , -f 4,5' amounts \
    -F , '{ printf "%.2f\n", $4 * $5 }'

# table NAME INPUT OPTIONS JOB
table() {
    threads=1 memory=16 check="exactly $4" against=orders-1e6+header \
        row "$1" '<=2' "$2" "radd -f price $3" 'radd -f price -d , --header'
}

# warnings NAME INPUT COMMAND JOB
warnings() {
    threads=1 check="exactly $4" row "$1" '<=1.1' "$2" "$3" "$3 -q"
}

section 'A million rows as people save them, against a clean table; looking for doubts against -q'
table table-csv orders-1e6+header --csv sum-prices
table table-decimal german-1e6 '--csv --decimal ,' sum-german
table table-money dollars-1e6 '--csv --money' sum-prices
table table-missing gaps-1e6 '--csv --missing NA' sum-prices
warnings warnings-csv orders-1e6 'radd -d , -f 5' sum-prices
warnings warnings-grouped grouped-1e6 'radd --separator ,' sum-grouped
warnings warnings-ls listing-1e6 'radd -f 5' sum-sizes

section 'Filters, groups, statistics and sorting on a million lines, against mawk, datamash and sort'
threads=help everyday tools-filter '>=3' orders-1e6 'rcmp --gt 5000 -d , -f 5' over-5000 \
    -F , '$5 > 5000'
threads=help everyday tools-by '>=3' orders-1e6 'radd -d , -f 5 --by 3' by-shop \
    -F , '{ s[$3] += $5 } END { for (key in s) printf "%s,%.2f\n", key, s[key] }'
threads=help memory=16 check='exactly mean-stdev' \
    row tools-mean-stdev '>=4' prices-1e6 'rstat --mean --stdev -s 4' 'datamash -R 4 mean 1 sstdev 1'
threads=help check='exactly median' \
    row tools-median '>=3' prices-1e6 'rstat --median' 'datamash median 1'
threads=help memory=sorting check='exactly sorted' \
    row tools-sort '>=4' prices-1e6 rsort 'sort -n -s --parallel=1'

section 'A million places of a cube root, against those of a square root'
threads=help check='has_digits_of cube_root_places' \
    row tools-cube-root '<=4' nothing 'rpow -s 1000000 2 1/3' 'risqrt -s 1000000 2'

# notation NAME INPUT COMMAND JOB PLAIN_INPUT PLAIN_COMMAND
notation() {
    threads=1 memory=16 check="exactly $4" against=$5 row "$1" '<=3' "$2" "$3" "$6"
}

section 'Notations on a million lines, against the plain job; hex in a log against perl'
notation notation-hms times-1e6 'radd -b hms' sum-times seconds-1e6 radd
notation notation-sig prices-1e6 'rconv --sig 3' three-digits prices-1e6 rconv
notation notation-sci prices-1e6 'rconv --sci' scientific prices-1e6 rconv
threads=1 memory=16 row notation-text '>=4' log-1e6 'rconv --text' \
    perl -pe 's/\b0x[0-9a-f]+\b/hex $&/ge'

section 'Short lines against GMP: 5 million 64-bit values; 1 million of 256 bits'
memory=16 row lines-to-hex '>=8' words-5e6 'rconv -o 16' 'gmp conv 10 16'
memory=16 row lines-from-hex '>=8' hex-words-5e6 'rconv -i 16' 'gmp conv 16 10'
memory=16 row lines-sum '>=7' words-5e6 radd 'gmp all add'
memory=16 row lines-root '>=4' words-5e6 risqrt 'gmp root'
memory=16 row lines-256-from-hex '>=3' hex256-1e6 'rconv -i 16' 'gmp conv 16 10'

section '50,000 pairs of 2000 bits (4000 by 2000), and 200 powers of 2048 bits, against GMP'
row pairs-mul '>=3' pairs-5e4 'rmul -l' 'gmp pairs mul'
row pairs-div '>=2' long-pairs-5e4 'rdiv -l' 'gmp pairs div'
row pairs-gcd '>=1.2' pairs-5e4 'rgcd -l' 'gmp pairs gcd'
modulus=$(generate 1 %2048O)
row pairs-powmod '>=1.2' powers-2e2 "rpow -l -m $modulus" "gmp pairs pow $modulus"

section 'Operands of 10^6 and 10^7 digits (a dividend has twice as many) against GMP'
row 1e6-add '>=10' two-1e6 radd 'gmp all add'
row 1e6-mul '>=3' two-1e6 rmul 'gmp all mul'
row 1e6-div '>=2' division-1e6 rdiv 'gmp all div'
row 1e6-root '>=1.5' one-1e6 risqrt 'gmp root'
row 1e6-to-hex '>=1' one-1e6 'rconv -o 16' 'gmp conv 10 16'
row 1e6-from-hex '>=1' hex-1e6 'rconv -i 16' 'gmp conv 16 10'
row 1e6-gcd '>=1.2' two-1e6 rgcd 'gmp all gcd'
row 1e7-add '>=40' two-1e7 radd 'gmp all add'
memory=95 row 1e7-mul '>=15' two-1e7 rmul 'gmp all mul' # 5 bytes for each input digit
row 1e7-div '>=8' division-1e7 rdiv 'gmp all div'
row 1e7-root '>=6' one-1e7 risqrt 'gmp root'
row 1e7-to-hex '>=2.5' one-1e7 'rconv -o 16' 'gmp conv 10 16'
row 1e7-from-hex '>=4' hex-1e7 'rconv -i 16' 'gmp conv 16 10'

# avx2 NAME TARGET INPUT COMMAND REFERENCE
avx2() {
    DIGITS_KERNEL=avx2 threads=1 row "$@"
}

section 'Some of the same with one thread and no kernel beyond AVX2'
avx2 avx2-pairs-div '>=1.8' long-pairs-5e4 'rdiv -l' 'gmp pairs div'
avx2 avx2-pairs-gcd '>=1.3' pairs-5e4 'rgcd -l' 'gmp pairs gcd'
avx2 avx2-pairs-powmod '>=0.9' powers-2e2 "rpow -l -m $modulus" "gmp pairs pow $modulus"
avx2 avx2-1e6-gcd '>=1.5' two-1e6 rgcd 'gmp all gcd'

# tenfold NAME TARGET INPUT COMMAND CHECK: the reference has a tenth of the input.
tenfold() {
    check=$5 against=${3%?}$((${3: -1} - 1)) row "$1" "$2" "$3" "$4" "$4"
}

section 'Ten times the size: 10^8 digits (mul), 10^7, 10^6 (gcd, bezout, ratio), or lines'
tenfold scale-mul '<=14' two-1e8 rmul is_product
tenfold scale-div '<=14' division-1e7 rdiv 'matches gmp all div'
tenfold scale-root '<=14' one-1e7 risqrt 'matches gmp root'
tenfold scale-to-hex '<=14' one-1e7 'rconv -o 16' 'matches gmp conv 10 16'
tenfold scale-from-hex '<=14' hex-1e7 'rconv -i 16' 'matches gmp conv 16 10'
tenfold scale-gcd '<=20' two-1e6 rgcd 'matches gmp all gcd'
tenfold scale-bezout '<=20' two-1e6 'rgcd --bezout' 'matches gmp all bezout'
tenfold scale-ratio '<=20' two-1e6 'rdiv -x' 'matches gmp all ratio'
memory=flat tenfold scale-lines '<=' words-5e6 'rconv -o 16' 'matches gmp conv 10 16'
memory=flat tenfold scale-lines-sum '<=' words-5e6 radd 'matches gmp all add'
tenfold scale-factorial '<=' counting-1e6 rmul 'matches gmp factorial <<<1000000'
check='is_value <<<"2 ^ 136279841"' \
    row scale-power '<=' nothing 'rpow 2 136279841' 'rpow 2 13627984'

section 'Ten times the lines: a million against 100,000, in awkward orders or all with their own keys'
for order in counting falling equal alike; do
    memory=sorting tenfold "scale-sort-$order" '<=20' "$order-1e6" rsort 'exactly sorted'
    tenfold "scale-median-$order" '<=20' "$order-1e6" 'rstat --median' 'exactly median'
done
tenfold scale-by '<=20' orders-1e6 'radd -d , -f 5 --by 1' 'exactly by-order'

section 'Fractions against integers of the same size: 5 million prices; 10^6 places'
check='has_digits_of total_cents' against=cents-5e6 memory=16 \
    row fraction-prices '<=2' prices-5e6 radd radd
check='has_digits_of quotient_places' against=division-1e6 \
    row fraction-div '<=3' two-1e6 'rdiv -s 1000000' rdiv
check='has_digits_of root_places' against=one-2e6 \
    row fraction-root '<=3' nothing 'risqrt -s 1000000 2' risqrt
check='has_digits_of cat' against=one-1e6 \
    row fraction-read-write '<=3' fraction-1e6 'rconv -s 1000000' rconv
check='has_digits_of converted_places 10 16' against=one-1e6 \
    row fraction-to-hex '<=3' fraction-1e6 'rconv -o 16 -s 1000000' 'rconv -o 16'
check='has_digits_of converted_places 16 10' against=hex-1e6 \
    row fraction-from-hex '<=3' hex-fraction-1e6 'rconv -i 16 -s 1000000' 'rconv -i 16'

section 'One call: against printf; a period too long to write against a short one'
calls=300 row call-printf '<=1.2' nothing 'rconv -o 16 255' 'printf %x\n 255'
calls=100 check='matches echo 1/1000000000000000003' \
    row call-long-period '<=' nothing 'rdiv -x 1 1000000000000000003' 'rdiv -x 1 7'

section 'Other bases against decimal, on the same values: 5 million lines; 10^7 decimal digits'
for base in -10 -2 60; do
    for job in lines-sum:words-5e6:radd 'lines-add-1:words-5e6:radd 1' \
        1e7-add:two-1e7:radd 1e7-mul:two-1e7:rmul; do
        IFS=: read -r label values tool <<<"$job"
        check="same_values $base" against=$values \
            row "base$base-$label" '<=2' "$values@$base" "$tool -b $base" "$tool"
    done
    for job in lines-from-hex:hex-words-5e6 1e7-from-hex:hex-1e7; do
        check="same_values $base" \
            row "base$base-${job%:*}" '<=2' "${job#*:}" "rconv -i 16 -o $base" 'rconv -i 16'
    done
done

section 'A CSV file of 2 million rows and five columns, against gawk -M and datamash'
memory=16 row csv-to-hex '>=5' csv-2e6 'rconv -o 16 -d , --header -f id' \
    gawk -M -F , -v OFS=, 'NR > 1 { $2 = sprintf("%x", $2) } { print }'
memory=16 row csv-sum '>=2' csv-2e6 'radd -d , --header -f count' \
    'datamash -t , --header-in sum 3'
memory=16 row csv-sum-prices '>=2' csv-2e6 'radd -d , --header -f price' \
    'datamash -t , --header-in sum 4'

section 'For scale: gawk -M and bc, on sizes that they finish'
row gawk-5e6-lines-sum '>=' words-5e6 radd gawk -M '{ s += $1 } END { print s }'
row gawk-1e6-mul '>=' two-1e6 rmul gawk -M '{ p = NR > 1 ? p * $1 : $1 } END { print p }'
against=bc-words-1e5 row bc-1e5-lines-to-hex '>=' words-1e5 'rconv -o 16 -u' bc
against=bc-product-1e5 row bc-1e5-mul '>=' two-1e5 rmul bc
