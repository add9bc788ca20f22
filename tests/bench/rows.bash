# What is measured, and the targets. run.sh explains `row`.

# ---- Checks for rows whose reference does other work. Each gets the input on standard input, and
# finds the outputs in $OURS and $THEIRS.

matches() {
    "$@" | cmp -s - "$OURS"
}

# Compares significant digits, wherever the point is.
has_digits_of() {
    local significant='s/\.//; s/^0*//; s/0*$//'
    cmp -s <("$@" | sed "$significant") <(sed "$significant" "$OURS")
}

same_values() {
    rconv -i "$1" <"$OURS" | cmp -s - "$THEIRS"
}

# The output is the value of the expression on standard input, says rcheck. This is for results on
# which GMP would take most of the benchmark's time.
is_value() {
    { tr '\n' ' ' && printf '= ' && cat "$OURS"; } | rcheck >/dev/null
}

is_product() {
    sed '1a*' | is_value
}

# scaled BASE N: the decimal number on standard input, times BASE^N.
scaled() {
    { gmp conv 10 "$1" | tr -d '\n' && printf '%0*d\n' "$2" 0; } | gmp conv "$1" 10
}

# rounded BASE: the decimal number on standard input, in BASE, with its last digit rounded off.
rounded() {
    { cat && echo $(($1 / 2)); } | gmp all add | gmp conv 10 "$1" | sed 's/.$//'
}

total_cents() {
    tr -d . | gmp all add
}

quotient_places() {
    local dividend
    read -r dividend
    { scaled 10 1000001 <<<"$dividend" && cat; } | gmp all div | rounded 10
}

root_places() {
    scaled 10 2000002 <<<2 | gmp root | rounded 10
}

# converted_places FROM TO: a million places become a million places.
converted_places() {
    { tr -d . | gmp conv "$1" 10 | scaled "$2" 1000001 && scaled "$1" 1000000 <<<1; } |
        gmp all div | rounded "$2"
}

# ---- The rows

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
memory=114 row 1e7-mul '>=15' two-1e7 rmul 'gmp all mul' # 6 bytes for each input digit
row 1e7-div '>=8' division-1e7 rdiv 'gmp all div'
row 1e7-root '>=6' one-1e7 risqrt 'gmp root'
row 1e7-to-hex '>=2.5' one-1e7 'rconv -o 16' 'gmp conv 10 16'
row 1e7-from-hex '>=4' hex-1e7 'rconv -i 16' 'gmp conv 16 10'

# tenfold NAME TARGET INPUT COMMAND CHECK: the reference has a tenth of the input.
tenfold() {
    check=$5 against=${3%?}$((${3: -1} - 1)) row "$1" "$2" "$3" "$4" "$4"
}

section 'Ten times the size: 10^8 digits (mul), 10^7, 10^6 (gcd, bezout, ratio), or lines'
tenfold scale-mul '<=16' two-1e8 rmul is_product
tenfold scale-div '<=16' division-1e7 rdiv 'matches gmp all div'
tenfold scale-root '<=16' one-1e7 risqrt 'matches gmp root'
tenfold scale-to-hex '<=16' one-1e7 'rconv -o 16' 'matches gmp conv 10 16'
tenfold scale-from-hex '<=16' hex-1e7 'rconv -i 16' 'matches gmp conv 16 10'
tenfold scale-gcd '<=20' two-1e6 rgcd 'matches gmp all gcd'
tenfold scale-bezout '<=20' two-1e6 'rgcd --bezout' 'matches gmp all bezout'
tenfold scale-ratio '<=20' two-1e6 'rdiv -x' 'matches gmp all ratio'
memory=flat tenfold scale-lines '<=' words-5e6 'rconv -o 16' 'matches gmp conv 10 16'
memory=flat tenfold scale-lines-sum '<=' words-5e6 radd 'matches gmp all add'
tenfold scale-factorial '<=' counting-1e6 rmul 'matches gmp factorial <<<1000000'
check='is_value <<<"2 ^ 136279841"' \
    row scale-power '<=' nothing 'rpow 2 136279841' 'rpow 2 13627984'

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

# shellcheck disable=SC2016 # these are awk's dollars
{
    section 'A CSV file of 2 million rows and five columns, against gawk -M and datamash'
    memory=16 row csv-to-hex '>=5' csv-2e6 'rconv -o 16 -d , --header -f id' \
        'gawk -M -F , -v OFS=, NR>1{$2=sprintf("%x",$2)}{print}'
    memory=16 row csv-sum '>=2' csv-2e6 'radd -d , --header -f count' \
        'datamash -t , --header-in sum 3'
    memory=16 row csv-sum-prices '>=2' csv-2e6 'radd -d , --header -f price' \
        'datamash -t , --header-in sum 4'

    section 'For scale: gawk -M and bc, on sizes that they finish'
    row gawk-5e6-lines-sum '>=' words-5e6 radd 'gawk -M {s+=$1}END{print(s)}'
    row gawk-1e6-mul '>=' two-1e6 rmul 'gawk -M {p=NR>1?p*$1:$1}END{print(p)}'
    against=bc-words-1e5 row bc-1e5-lines-to-hex '>=' words-1e5 'rconv -o 16 -u' bc
    against=bc-product-1e5 row bc-1e5-mul '>=' two-1e5 rmul bc
}
