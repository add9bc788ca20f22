#!/usr/bin/env bats
# What a user gets from the release archive and from a clone, built and installed elsewhere.

load common

# plain_make ARGUMENT...: make as a user runs it, without the settings of this test run. It does not
# optimise, which would only take longer.
plain_make() {
    env -u BUILD -u CC -u CPPFLAGS -u LDFLAGS -u PREFIX -u DESTDIR make -s -j 2 CFLAGS=-O0 "$@"
}

unpack_archive() {
    plain_make -C "$ROOT" BUILD="$SHARED/dist" dist
    mkdir "$SHARED/archive"
    tar -xzf "$SHARED/dist/digits-$VERSION.tar.gz" -C "$SHARED/archive"
}

setup_file() {
    export SHARED=$BATS_FILE_TMPDIR
    VERSION=$(sed -n 's/.*define DG_VERSION "\(.*\)"/\1/p' "$ROOT/lib/digits.h")
    export VERSION SOURCE=$SHARED/archive/digits-$VERSION
    export NAMES='radd rcheck rconv rdiv rgcd risqrt rmul rnegate rpow rsub'
}

setup() {
    needs_plain_build
    cd "$BATS_TEST_TMPDIR" || return
}

# installed_from archive|clone: sets `prefix`, and installs there unless an earlier test has.
installed_from() {
    prefix=$SHARED/prefix-$1
    [[ ! -d $prefix ]] || return 0
    if [[ $1 == archive ]]; then
        unpack_archive
        plain_make -C "$SOURCE" install PREFIX="$prefix"
    else
        needs git
        [[ -e $ROOT/.git ]] || skip "needs a git checkout"
        git clone -q "file://$ROOT" clone
        plain_make -C clone install PREFIX="$prefix"
        rm -rf clone
    fi
}

main_job_runs() {
    local PATH=$prefix/bin:$PATH
    prints "$prefix/bin/rconv" type -P rconv
    echo 15214 | prints 4:13:34 rconv -o 60
    seq 1000000 | radd -o -2 | prints 500000500000 rconv -i -2
    [[ $(rpow 2 86243 | rsub 1 | wc -c) -eq 25963 ]]
}

# The program in the EXAMPLES of a page, without roff's escapes.
example_of() {
    awk '/^\.Sh/ { examples = $2 == "EXAMPLES" }
        /^\.Ed/ && inside { exit }
        examples && opened && /^#include/ { inside = 1 }
        inside { print }
        { opened = /^\.Bd -literal/ }' "$1" | sed "s/\\\\&//g; s/\\\\-/-/g; s/\\\\(aq/'/g; s/\\\\e/\\\\/g"
}

example_compiles() {
    needs pkg-config cc c++
    local flags
    local -x PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig
    prints "$VERSION" pkg-config --modversion digits
    read -ra flags < <(pkg-config --cflags --libs digits)
    example_of "$prefix/share/man/man3/libdigits.3" | tee example.cc >example.c
    cc -std=c11 -Wall -Wextra -Wpedantic -Werror -o as-c example.c "${flags[@]}"
    c++ -std=c++11 -Wall -Wextra -Wpedantic -Werror -o as-c++ example.cc "${flags[@]}"
    ./as-c >expected </dev/null
    [[ -s expected ]]
    prints "$(<expected)" ./as-c++ </dev/null
}

# completions TOOL WORD...: what bash offers for the last word. Bash makes = a word of its own.
completions() {
    local PATH=$prefix/bin:$PATH COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMPREPLY=()
    # shellcheck source=../cmd/completion.bash
    source "$prefix/share/bash-completion/completions/$1"
    [[ $(complete -p "$1") == "complete -F _digits $1" ]] || return
    _digits "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
    echo "${COMPREPLY[*]}"
}

@test "the main job runs when installed from the archive" {
    installed_from archive
    main_job_runs
}

@test "the main job runs when installed from a clone" {
    installed_from clone
    main_job_runs
}

@test "the example of libdigits(3) compiles as C and C++ when installed from the archive" {
    installed_from archive
    example_compiles
}

@test "the example of libdigits(3) compiles as C and C++ when installed from a clone" {
    installed_from clone
    example_compiles
}

@test "the archive holds one directory, and make dist works in it" {
    installed_from archive
    prints "digits-$VERSION" ls -A "$SHARED/archive"
    plain_make -C "$SOURCE" dist
    diff <(tar -tzf "$SHARED/dist/digits-$VERSION.tar.gz" | sort) \
        <(tar -tzf "$SOURCE/build/digits-$VERSION.tar.gz" | sort)
}

@test "DESTDIR stages every file, and uninstall removes those and no others" {
    installed_from archive
    local name stage="$PWD/a stage"
    plain_make -C "$SOURCE" install DESTDIR="$stage" PREFIX=/opt/digits
    cd "$stage/opt/digits"
    for name in $NAMES; do
        [[ -x bin/$name && -s share/man/man1/$name.1 && -s share/bash-completion/completions/$name ]]
    done
    ls include/digits.h lib/libdigits.a share/man/man3/libdigits.3 share/man/man7/digits{,-internals}.7
    grep -x prefix=/opt/digits lib/pkgconfig/digits.pc
    touch bin/other
    plain_make -C "$SOURCE" uninstall DESTDIR="$stage" PREFIX=/opt/digits
    prints "$stage/opt/digits/bin/other" find "$stage" ! -type d
}

@test "every global symbol of the library starts with dg_" {
    needs nm
    nm -g -P "$BUILD/libdigits.a" | awk 'NF > 1 && $2 !~ /^[Uvw]$/ { print $1 }' >symbols
    grep -qx dg_add symbols
    prints '' sed /^dg_/d symbols
}

@test "completion offers each tool's own options" {
    installed_from archive
    local name
    for name in $NAMES; do
        prints --max-digits completions "$name" --max-d
    done
    prints --bezout completions rgcd --bez
    [[ -z $(completions radd --bez) ]]
}

@test "completion offers bases, modes and methods" {
    installed_from archive
    prints 'base58 base62' completions rconv -o ba
    prints '-2 -10' completions radd --base -
    prints 'even euclid' completions rdiv --round e
    prints even completions rmul --round = e
    prints 'abort fail warn ignore' completions radd --invalid ''
    prints 'classical columns french karatsuba' completions rmul --method ''
    prints euclid completions rgcd --method ''
}

@test "the tools accept every base and mode that completion offers" {
    installed_from archive
    local option value
    for option in --to --round --invalid --method; do
        for value in $(completions rdiv "$option" ''); do
            rdiv "$option" "${value/%=/=01}" 6 3
        done
    done
}
