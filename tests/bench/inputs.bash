# The benchmark's inputs, by name. Counts are written like 5e6.

# input NAME: prints the path of that input, and makes it if it is missing or stale.
input() {
    local path=$WORK/inputs/$1 maker=generate
    [[ $1 != *@* ]] || maker=rconv
    if [[ ! $path -nt ${BASH_SOURCE[0]} || ! $path -nt $(type -P "$maker") ]]; then
        write_input "$1" >"$path.new" && mv "$path.new" "$path" || return
    fi
    echo "$path"
}

write_input() {
    local n=0
    [[ ! $1 =~ -([0-9])e([0-9])$ ]] || n=$((BASH_REMATCH[1] * 10 ** BASH_REMATCH[2]))
    case $1 in
    *@*) rconv -o "${1#*@}" <"$(input "${1%@*}")" ;; # the same values in another base
    nothing) ;;

    # n lines
    words-*) generate "$n" %64u ;;
    hex-words-*) generate "$n" %64h ;;
    hex256-*) generate "$n" %256h ;;
    prices-*) generate "$n" %4d.%2f ;;
    cents-*) tr -d . <"$(input "prices-${1#*-}")" ;;
    pairs-*) generate "$n" '%2000U %2000U' ;;
    long-pairs-*) generate "$n" '%4000U %2000U' ;;
    powers-*) generate "$n" '%2047U %2048U' ;;
    counting-*) seq "$n" ;;
    csv-*) echo name,id,count,price,date && generate "$n" 'user%6x,%64u,%3d,%4d.%2f,2024-0%1d-1%1d' ;;
    bc-words-*) echo obase=16 && generate "$n" %64u ;;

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
