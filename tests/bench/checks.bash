# Checks for rows whose reference is inexact or does other work. Each gets the input on standard
# input, and finds our output in $OURS.

matches() {
    "$@" | cmp -s - "$OURS"
}

# exactly JOB: see exact.py.
exactly() {
    matches python3 "$HERE/exact.py" "$1"
}

# Compares significant digits, wherever the point is.
has_digits_of() {
    local significant='s/\.//; s/^0*//; s/0*$//'
    cmp -s <("$@" | sed "$significant") <(sed "$significant" "$OURS")
}

# same_values BASE: as the reference's output, which only this check is given, in $THEIRS.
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

cube_root_places() {
    scaled 10 3000003 <<<2 | gmp cube-root | rounded 10
}

# converted_places FROM TO: a million places become a million places.
converted_places() {
    { tr -d . | gmp conv "$1" 10 | scaled "$2" 1000001 && scaled "$1" 1000000 <<<1; } |
        gmp all div | rounded "$2"
}
