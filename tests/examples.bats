#!/usr/bin/env bats
# The examples of the README, the manual and --help give the output that they show.
#
# An example is a block (```console in the README, .Bd -literal in a page) whose first line starts
# with "$ ". Such a line is a command, which goes on after a final | or \. The other lines are what
# it writes to standard output and standard error. A document's examples share one shell and one
# directory, and "$ cat FILE" makes FILE from the lines below it. Blocks that use GNU parallel are
# run apart from the rest; those that use make or other hosts are not run.
#
# In --help, and in the README's first command, an example is one line: "COMMAND  # OUTPUT".

load common

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

# blocks DOCUMENT: its literal blocks as plain text, with a line "%%" after each.
# shellcheck disable=SC2016 # the backquotes are Markdown
blocks() {
    sed -n -e '/^```console$/,/^```$/p' -e '/^\.Bd -literal/,/^\.Ed$/p' "$1" |
        sed -e '/^```console$/d; /^\.Bd /d; s/^```$/%%/; s/^\.Ed$/%%/' |
        if [[ $1 == *.md ]]; then cat; else without_escapes; fi
}

without_escapes() {
    sed "s/\\\\&//g; s/\\\\-/-/g; s/\\\\(aq/'/g; s/\\\\(ha/^/g; s/\\\\e/\\\\/g"
}

# transcript plain|parallel DOCUMENT: its examples of that kind.
transcript() {
    blocks "$2" | awk -v wanted="$1" '
        $0 != "%%" { block = block $0 "\n"; next }
        {
            kind = block ~ /\$ parallel / ? "parallel" : "plain"
            if (block ~ /^\$ / && block !~ /--sshlogin|\$ make[ \n]/ && kind == wanted)
                printf "%s", block
            block = ""
        }'
}

# Writes the files that the transcript on standard input shows with cat.
make_samples() {
    awk '/^\$ / { file = $2 == "cat" && NF == 3 ? $3 : ""; next } file != "" { print >file }'
}

# Turns the transcript on standard input into a script that shows each command and then runs it.
to_script() {
    local line command=''
    while IFS= read -r line; do
        [[ -n $command || $line == '$ '* ]] || continue
        command+=$line
        if [[ $line == *[\|\\] ]]; then
            command+=$'\n'
        else
            printf 'printf "%%s\\n" %q\n%s\n' "$command" "${command#\$ }"
            command=''
        fi
    done
}

# replay plain|parallel DOCUMENT: running its examples gives the transcript back.
replay() {
    transcript "$1" "$2" >.shown
    [[ -s .shown ]] || fail "no $1 examples in $2" || return
    make_samples <.shown
    to_script <.shown >.script
    timeout 300 bash .script </dev/null 2>&1 | diff -u --label "$2" --label actual .shown -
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
    local tool
    for tool in $(tools); do
        replay plain "$ROOT/man/$tool.1"
        grep -q "^\$ $tool .*--steps" .shown || fail "no --steps example in $tool(1)"
    done
}

@test "the examples of the pages in section 7" {
    local page
    for page in "$ROOT"/man/*.7; do
        replay plain "$page"
    done
}

@test "the recipes for GNU parallel agree with a single run" {
    [[ $(parallel --version 2>/dev/null) == 'GNU parallel'* ]] || skip "needs GNU parallel"
    HOME=$PWD LC_ALL=C PARALLEL='' replay parallel "$ROOT/man/digits.7"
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

@test "the examples of each --help, on the sample files of digits(7)" {
    local tool line lines
    transcript plain "$ROOT/man/digits.7" | make_samples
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

@test "each long option in a --help is described in the tool's page or in digits(7)" {
    local tool option
    for tool in $(tools); do
        for option in $("$tool" --help | grep -oE -- '--[a-z][a-z-]*' | sort -u); do
            grep -qE -- "^\.It Fl (.* )?${option#-}( |\$)" "$ROOT/man/$tool.1" "$ROOT/man/digits.7" ||
                fail "$tool $option is not in the manual"
        done
    done
}

@test "each method in a --help is described in the tool's page" {
    local tool method
    for tool in $(tools); do
        for method in $("$tool" --help | sed -n 's/,//g; s/.*as on paper://p'); do
            grep -qx ".It Cm $method" "$ROOT/man/$tool.1" || fail "$tool(1) lacks $method"
        done
    done
}

@test "each name in digits.h is in libdigits(3)" {
    local name
    while read -r name; do
        grep -qw "$name" "$ROOT/man/libdigits.3" || fail "libdigits(3) lacks $name"
    done < <(grep -owE '(dg|DG)_[A-Za-z_]+' "$ROOT/lib/digits.h" | sort -u)
}
