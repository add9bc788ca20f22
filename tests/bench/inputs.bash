# The benchmark's inputs, by name. Counts are written like 5e6. NAME@BASE is the same values in
# another base, and NAME+CHANGE is that input with one of the changes below.
# shellcheck disable=SC2016 # the dollars in single quotes are awk's

# input NAME: prints the path of that input, and makes it if it is missing or stale.
input() {
    local path=$WORK/inputs/$1 maker=generate
    [[ $1 != *@* ]] || maker=rconv
    if [[ ! $path -nt ${BASH_SOURCE[0]} || ! $path -nt $(type -P "$maker") ]]; then
        mkdir -p "${path%/*}" && write_input "$1" >"$path.new" && mv "$path.new" "$path" || return
    fi
    echo "$path"
}

# change NAME: filters an input. The last three put an odd value on every thousandth line.
change() {
    case $1 in
    crlf) awk '{ print $0 "\r" }' ;;
    padded) awk '{ printf "%24s \n", $0 }' ;;
    header) echo order,customer,shop,count,price && cat ;;
    blanks) tr , ' ' ;;
    tabs) tr , '\t' ;;
    long) awk 'NR % 1000 == 0 { $0 = "123456789012345678901234567890123456789012345" $0 } 1' ;;
    fine) awk 'NR % 1000 == 0 { $0 = "0.1234567890123456789012345678901" } 1' ;;
    odd) awk 'NR % 1000 == 0 { $0 = odd[NR / 1000 % 5 + 1] } 1
        BEGIN { split("1/4,0x1f,1_000,# note,", odd, ",") }' ;;
    *) return 1 ;;
    esac
}

write_input() {
    local n=0
    [[ ! $1 =~ -([0-9])e([0-9])$ ]] || n=$((BASH_REMATCH[1] * 10 ** BASH_REMATCH[2]))
    case $1 in
    *+*) change "${1##*+}" <"$(input "${1%+*}")" ;;
    *@*) rconv -o "${1#*@}" <"$(input "${1%@*}")" ;;
    nothing) ;;

    # n lines
    words-*) generate "$n" %64u ;;
    integers-*) generate "$n" %63u ;;
    small-*) generate "$n" %9v ;;
    signed-*) generate "$n" %s%9v ;;
    wide-*) generate "$n" %120u ;;
    couples-*) generate "$n" '%9v %6v' ;;
    addresses-*) generate "$n" 0x%12x ;;
    hex32-*) generate "$n" %8x ;;
    floats-*) generate "$n" 4%1d%6x ;;
    hex-words-*) generate "$n" %64h ;;
    hex256-*) generate "$n" %256h ;;
    prices-*) generate "$n" %4d.%2f ;;
    amounts-*) generate "$n" %s%6v.%2f ;;
    measures-*) generate "$n" %3v.%9f ;;
    exponents-*) generate "$n" %1d.%6fe+05 ;;
    magnitudes-*) generate "$n" %1d.%6fe%s0%1f ;;
    grouped-*) generate "$n" %1d,%3f,%3f.%2f ;;
    underscored-*) generate "$n" %1d_%3f_%3f ;;
    seconds-*) generate "$n" %18u ;;
    times-*) awk '{ printf "%d:%02d:%02d\n", $1 / 3600, $1 / 60 % 60, $1 % 60 }' \
        "$(input "seconds-${1#*-}")" ;;
    cents-*) tr -d . <"$(input "prices-${1#*-}")" ;;
    pairs-*) generate "$n" '%2000U %2000U' ;;
    long-pairs-*) generate "$n" '%4000U %2000U' ;;
    powers-*) generate "$n" '%2047U %2048U' ;;
    counting-*) seq "$n" ;;
    falling-*) seq "$n" -1 1 ;;
    equal-*) generate "$n" 1234.56 ;;
    alike-*) generate "$n" 1234567890123456789012345678901234567890%8f ;;
    bc-words-*) echo obase=16 && generate "$n" %64u ;;

    # n rows
    orders-*) generate "$n" %10d,user%6x,shop%3f,%2v,%4d.%2f ;;
    quoted-*) generate "$n" '"%10d","Lee%4x, Ann","shop%3f","%2v","%4d.%2f"' ;;
    german-*) generate "$n" '%10d;user%6x;shop%3f;%2v;%1d.%3f,%2f' | change header | sed '1y/,/;/' ;;
    dollars-*) generate "$n" '%10d,user%6x,shop%3f,%2v,"$%1d,%3f.%2f"' | change header ;;
    gaps-*) awk -F , -v OFS=, 'NR % 10 == 0 { $5 = "NA" } 1' "$(input "orders-${1#*-}+header")" ;;
    listing-*) generate "$n" '%7v %6x' |
        awk '{ printf "-rw-r--r-- 1 user staff %7d Mar 14 09:26 file-%s.txt\n", $1, $2 }' ;;
    log-*) generate "$n" '2024-03-1%1d 12:0%1f:1%1f worker %2v: read 0x%4x bytes at 0x%12x, ok' ;;
    csv-*) echo name,id,count,price,date && generate "$n" 'user%6x,%64u,%3d,%4d.%2f,2024-0%1d-1%1d' ;;

    # numbers of n digits
    one-*) generate 1 "%${n}d" ;;
    hex-fraction-*) generate 1 "0.%${n}x" ;;
    hex-*) generate 1 "%${n}x" ;;
    two-*) generate 2 "%${n}d" ;;
    division-*) generate 1 "%$((2 * n))d"$'\n'"%${n}d" ;;
    fraction-*) generate 1 "0.%${n}d" ;;
    bc-product-*) generate 1 "%${n}d*%${n}d" ;;

    *) return 1 ;;
    esac
}
