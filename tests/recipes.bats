#!/usr/bin/env bats
# The recipes of digits-recipes(7), taken from the page, on more than the input that it shows.

load common
load transcript

PAGE=$ROOT/man/digits-recipes.7

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

needs_parallel() {
    [[ $(parallel --version 2>/dev/null) == 'GNU parallel'* ]] || skip "needs GNU parallel"
    export HOME=$PWD LC_ALL=C PARALLEL=''
}

# recipe KIND TEXT: the first command of the page that holds TEXT.
recipe() {
    local command
    while IFS= read -r -d '' command; do
        [[ $command != *"$2"* ]] || { echo "$command" && return; }
    done < <(transcript "$1" "$PAGE" | commands)
    fail "no recipe has $2"
}

# in_pieces COMMAND: runs it with the page's function.
in_pieces() {
    bash -c "$(recipe parallel 'pieces()')"$'\n'"$1" </dev/null
}

# agrees TEXT COMMAND: the parallel recipe that holds TEXT prints what a single run does.
agrees() {
    prints "$(bash -c "$2")" in_pieces "$(recipe parallel "$1")"
}

# Fractions of both signs, in four pieces of unequal counts and means.
make_input() {
    seq -4000 7 60000 | rmul 1.0001 >numbers
    { echo shop,sum && paste -d , <(rdiv 20000 <numbers) numbers; } >sales
}

@test "the recipes for GNU parallel print what the page shows" {
    needs_parallel
    replay parallel "$PAGE"
    rconv -o 16 <numbers | cmp - hex
    agrees 'numbers rmul' 'rmul -m 1000003 <numbers'
}

@test "partial sums, totals by key and statistics combine to those of a single run" {
    needs_parallel
    make_input
    agrees 'numbers radd' 'radd <numbers'
    (($(wc -l <parts) > 2))
    agrees '--by shop' 'radd --csv -f sum --by shop <sales'
    agrees '--min --max' 'rstat --mean --min --max <numbers | tr " " "\n"'
    agrees --variance 'rstat --variance --population <numbers'
}

@test "each recipe for GNU parallel fails, and prints nothing, if one piece has a bad line" {
    needs_parallel
    local command
    local -i count=0
    seq 20000 | sed '12000s/$/x/' >numbers
    { echo shop,sum && sed 's/^/a,/' numbers; } >sales
    while IFS= read -r -d '' command; do
        [[ $command == 'pieces '* ]] || continue
        refuses 1 "'12000x'" in_pieces "$command"
        count+=1
    done < <(transcript parallel "$PAGE" | commands)
    ((count >= 8)) && [[ ! -e hex ]]
}

@test "the wrapped output of bc is read in every base up to 16, and refused above" {
    type -P bc >/dev/null || skip "needs bc"
    replay bc "$PAGE"
    local base
    for base in {2..16}; do
        bc <<<"obase=$base; -(7^200)" >wrapped
        (($(wc -l <wrapped) > 1))
        prints "-$(rpow 7 200)" rconv -i "$base" <wrapped
    done
    bc <<<'obase=17; 7^20' >spaced
    refuses 1 'line 1' rconv -i 17 <spaced
}

@test "a UUID comes back from its ULID, with its leading zeros and with all bits set" {
    local there back uuid
    there=$(recipe plain '-o crockford') back=$(recipe plain '-i crockford')
    for uuid in 00000000-0000-0000-0000-000000000000:00000000000000000000000000 \
        00000000-0000-0000-0000-000000000020:00000000000000000000000010 \
        ffffffff-ffff-ffff-ffff-ffffffffffff:7ZZZZZZZZZZZZZZZZZZZZZZZZZ; do
        prints "${uuid#*:}" bash -c "${there#*|}" <<<"${uuid%:*}"
        prints "${uuid%:*}" bash -c "${back#*|}" <<<"${uuid#*:}"
    done
}

@test "an angle comes back from decimal degrees, also a negative one under a degree" {
    local there back pair
    there=$(recipe plain 'rdiv -s 6 3600') back=$(recipe plain 'rmul -o hms')
    for pair in -0:30:01=-0.500278 359:59:59=359.999722 0:00:00=0.000000; do
        prints "${pair#*=}" bash -c "${there/103:57:08/${pair%=*}}"
        prints "${pair%=*}" bash -c "${back/103.952222/${pair#*=}}"
    done
}
