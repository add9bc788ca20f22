#!/usr/bin/env bats
# The examples of the README, the manual and --help give the output that they show, and the manual
# has the options that the tools have. transcript.bash says how to write an example. In --help, and
# in the README's first command, an example is one line: "COMMAND  # OUTPUT".

load common
load transcript

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

# run_one_line 'COMMAND  # OUTPUT'. After a command that reads a file the comment is only a remark.
run_one_line() {
    local command=${1%%  # *}
    if [[ $command == *'<'* ]]; then
        capture bash -o pipefail -c "$command"
        assert_status 0 && assert_stream stderr
    else
        prints "${1#*  # }" bash -o pipefail -c "$command"
    fi
}

tools() {
    basename -s .c "$ROOT"/cmd/r*.c
}

# options_of TOOL: the rows of the table of options that it has, as "-w --width N" or "--pad".
options_of() {
    "$1" --help | sed -nE 's/^  (-[a-zA-Z]),| {6}(--)/\1\2/p' | grep -E '^(-. )?--' |
        sed -E 's/  .*//; s/( [A-Z]|\[).*/ VALUE/'
}

# described PAGE...: the options that have an entry there, in the same form.
described() {
    awk '/^\.Sh DIAGNOSTICS/ && FILENAME ~ /tables/ { nextfile }
        $1 == ".It" && $2 == "Fl" {
            letter = ""
            value = / (Ar|Op) / ? " VALUE" : ""
            for (i = 3; i <= NF; i++)
                if ($i ~ /^[a-zA-Z]$/ && i == 3) letter = "-" $i " "
                else if ($i ~ /^-[a-z]/) print letter "-" $i value
        }' "$@"
}

# choices TOOL OPTION: the words that --help lists under it.
choices() {
    "$1" --help | sed -n "/^ *$2 /{n; s/[(),]//g; p;}"
}

@test "the README's first command" {
    local line
    line=$(grep -m 1 '^make && ' "$ROOT/README.md")
    ln -s "$PROGRAMS" build
    run_one_line "${line#make && }"
}

@test "the examples of the README" {
    replay plain "$ROOT/README.md"
}

@test "the examples of each tool's page" {
    local tool wrong=''
    for tool in $(tools); do
        replay plain "$ROOT/man/$tool.1" || wrong+=" $tool"
        [[ $("$tool" --help) != *--steps* ]] || grep -q "^\$ $tool .*--steps" .shown ||
            fail "no --steps example in $tool(1)"
    done
    [[ -z $wrong ]]
}

@test "the examples of the pages in section 7" {
    local page wrong=''
    for page in "$ROOT"/man/*.7; do
        replay plain "$page" || wrong+=" $page"
    done
    [[ -z $wrong ]]
}

@test "the example of libdigits(3)" {
    [[ -z ${EMULATOR-} ]] || skip "not under an emulator"
    blocks "$ROOT/man/libdigits.3" | sed -n '/^%%$/q; p' >example.c
    # Stand-ins that build it as the library was built, from the checkout.
    mkdir bin
    ln -s "$ROOT/lib/digits.h" "$BUILD/libdigits.a" .
    printf '#!/bin/sh\necho -I. libdigits.a -pthread\n' >bin/pkg-config
    printf '#!/usr/bin/env bash\nPATH=%q\nexec %s "$@"\n' "$PATH" \
        "${CC:-cc} ${CFLAGS-} ${LDFLAGS-}" >bin/cc
    chmod +x bin/*
    PATH=$PWD/bin:$PATH replay plain "$ROOT/man/libdigits.3"
}

@test "the examples of each --help, on the sample files of digits-recipes(7)" {
    local tool line lines
    transcript plain "$ROOT/man/digits-recipes.7" | make_samples
    for tool in $(tools); do
        mapfile -t lines < <("$tool" --help | sed '1,/^Examples/d')
        ((${#lines[@]})) || fail "no examples in $tool --help"
        for line in "${lines[@]}"; do
            run_one_line "$line"
        done
    done
}

@test "a wrong example fails, and so does a page without any" {
    printf '%s\n' '.Bd -literal' '$ radd 2 2' 4 .Ed >right.1
    replay plain right.1
    sed s/4/5/ right.1 >wrong.1
    run -1 replay plain wrong.1
    sed 's/^\$ //' right.1 >none.1
    run -1 replay plain none.1
}

@test "each option of a tool has an entry, with its letter and value, in its page or a shared one" {
    local tool lacking
    for tool in $(tools); do
        options_of "$tool" >.options
        grep -qx -- '-i --from VALUE' .options || fail "cannot read $tool --help"
        described "$ROOT/man/$tool.1" "$ROOT"/man/*.7 >.described
        ! lacking=$(grep -vxFf .described .options) || fail "not in the manual of $tool:" "$lacking"
    done
}

@test "each entry of a tool's page is an option of that tool, and each of a shared page of some tool" {
    local tool extra
    for tool in $(tools); do
        options_of "$tool" | tee -a .all >.options
        ! extra=$(described "$ROOT/man/$tool.1" | grep -vxFf .options) ||
            fail "$tool lacks:" "$extra"
    done
    ! extra=$(described "$ROOT"/man/*.7 | grep -vxFf .all) || fail "no tool has:" "$extra"
}

@test "a tool has the shared options that its page points to" {
    local tool listed option
    for tool in $(tools); do
        options_of "$tool" >.options
        listed=$(sed -n '/^\.Ss Shared options/,/^\.El/s/^\.Pq Fl//p' "$ROOT/man/$tool.1")
        for option in $listed; do
            [[ $option == , ]] || grep -qE -- "(^| )-$option( |\$)" .options ||
                fail "$tool has no -$option"
        done
    done
}

@test "each method, rounding mode and mode of --invalid in a --help is described" {
    local tool word
    for tool in $(tools); do
        for word in $(choices "$tool" --method); do
            grep -qx ".It Cm $word" "$ROOT/man/$tool.1" || fail "$tool(1) lacks $word"
        done
    done
    [[ $(choices rdiv --method) == *school* && $(choices rdiv --round) == *euclid* ]]
    for word in $(choices rdiv --round) $(choices rdiv --invalid); do
        grep -qx ".It Cm $word" "$ROOT"/man/digits{,-numbers}.7 || fail "the manual lacks $word"
    done
}

@test "the README and digits(7) name every page, and each page that is referred to exists" {
    local page name
    for page in "$ROOT"/man/*; do
        name=${page##*/}
        [[ $name == digits.7 ]] || grep -q "^\.It Xr ${name%.*} " "$ROOT/man/digits.7" ||
            fail "digits(7) lacks $name"
        grep -qF "man/$name" "$ROOT/README.md" || fail "the README lacks $name"
    done
    while read -r name; do
        [[ -f $ROOT/man/$name ]] || fail "there is no page $name"
    done < <(sed -nE 's/^\.(It )?Xr (r[a-z]+|[a-z]*digits[a-z-]*) ([137]).*/\2.\3/p' "$ROOT"/man/*)
}

@test "each name in digits.h is in libdigits(3)" {
    local name
    while read -r name; do
        grep -qw "$name" "$ROOT/man/libdigits.3" || fail "libdigits(3) lacks $name"
    done < <(grep -owE '(dg|DG)_[A-Za-z_]+' "$ROOT/lib/digits.h" | sort -u)
}
