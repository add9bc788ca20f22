#!/usr/bin/env bats
# What a user gets from the release archive and from a clone, built and installed elsewhere.

load common

# plain_make ARGUMENT...: make as a user runs it, without the settings of this test run. It does not
# optimise, which would only take longer.
plain_make() {
    env -u CC -u CPPFLAGS -u LDFLAGS -u PREFIX -u DESTDIR make -s CFLAGS=-O0 "$@"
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
    NAMES=$(cd "$ROOT/cmd" && printf '%s\n' *.c | sed 's/\.c$//')
    export NAMES
}

setup() {
    needs_plain_build
    cd "$BATS_TEST_TMPDIR" || return
}

# borrow_objects TREE: what this run has compiled in the usual way need not be compiled again, if
# the tree has the very same sources.
borrow_objects() {
    local part
    [[ "${CC-} ${CPPFLAGS-}${LDFLAGS-}${CFLAGS-}" =~ ^cc\ -O2(\ -Werror)?$ ]] || return 0
    for part in cmd lib Makefile; do
        diff -r "$ROOT/$part" "$1/$part" >/dev/null || return 0
    done
    mkdir "$1/build"
    cp -R "$BUILD/obj" "$1/build"
}

# installed_from archive|clone: sets `prefix`, and installs there unless an earlier test has.
installed_from() {
    prefix=$SHARED/prefix-$1
    [[ ! -d $prefix ]] || return 0
    if [[ $1 == archive ]]; then
        unpack_archive
        borrow_objects "$SOURCE"
        plain_make -C "$SOURCE" install PREFIX="$prefix"
    else
        needs git
        [[ -e $ROOT/.git ]] || skip "needs a git checkout"
        git clone -q "file://$ROOT" clone
        borrow_objects clone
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
    for name in "$ROOT"/man/*; do
        cmp "$name" "share/man/man${name##*.}/${name##*/}"
    done
    ls include/digits.h lib/libdigits.a
    grep -x prefix=/opt/digits lib/pkgconfig/digits.pc
    touch bin/other
    plain_make -C "$SOURCE" uninstall DESTDIR="$stage" PREFIX=/opt/digits
    prints "$stage/opt/digits/bin/other" find "$stage" ! -type d
}

@test "prefix, bindir, libdir, includedir and mandir place the files, and uninstall finds them" {
    needs pkg-config
    installed_from archive
    local places=(DESTDIR="$PWD/stage" prefix=/p bindir=/b libdir=/p/l64 includedir=/i mandir=/m)
    plain_make -C "$SOURCE" install "${places[@]}"
    ls stage/{b/rconv,p/l64/libdigits.a,i/digits.h,m/man1/rconv.1,p/share/bash-completion/*/rconv}
    prints $'b\ni\nm\np' ls stage
    local -x PKG_CONFIG_LIBDIR=$PWD/stage/p/l64/pkgconfig
    prints /i pkg-config --variable=includedir digits
    prints /moved/l64 pkg-config --define-variable=prefix=/moved --variable=libdir digits
    plain_make -C "$SOURCE" uninstall "${places[@]}"
    prints '' find stage ! -type d
}

@test "a prefix may hold characters that mean something to sed, the shell or pkg-config" {
    needs pkg-config
    installed_from archive
    local name odd
    for name in 'R&D' 'C#' 'a|b' 'a b,c%' "o'clock" '@VERSION@;(x)*'; do
        odd=$PWD/$name
        plain_make -C "$SOURCE" install PREFIX="$odd"
        prints ff "$odd/bin/rconv" -o 16 255
        PKG_CONFIG_LIBDIR=$odd/lib/pkgconfig prints "$odd" pkg-config --variable=prefix digits
        plain_make -C "$SOURCE" uninstall PREFIX="$odd"
        prints '' find "$odd" ! -type d
    done
}

@test "the library goes into a shared object, which exports only what digits.h declares" {
    needs nm
    local compiler name
    read -ra compiler <<<"${CC:-cc}"
    printf '%s\n' '#include <digits.h>' 'int plug(void) { dg_num *x; dg_set_threads(2);' \
        'return dg_num_new(&x) || dg_mul(x, x, x) || dg_gcd(x, x, x); }' >plugin.c
    echo 'int plug(void); int main(void) { return plug(); }' >host.c
    "${compiler[@]}" -shared -fPIC -I"$ROOT/lib" -o plugin.so plugin.c "$BUILD/libdigits.a" -pthread
    "${compiler[@]}" -o host host.c "$PWD/plugin.so"
    ./host
    nm -g -P plugin.so | awk '$1 ~ /^_?dg_/ { sub(/^_/, "", $1); print $1 }' >exported
    grep -qx dg_mul exported
    while read -r name; do
        grep -qw "$name" "$ROOT/lib/digits.h" || fail "$name is exported"
    done <exported
}

@test "every global symbol of the library starts with dg_" {
    needs nm
    nm -g -P "$BUILD/libdigits.a" | awk 'NF > 1 && $2 !~ /^[Uvw]$/ { sub(/^_/, "", $1); print $1 }' >symbols
    grep -qx dg_add symbols
    prints '' sed /^dg_/d symbols
}

@test "bash finds completion under the name of each tool" {
    installed_from archive
    local name
    for name in $NAMES; do
        bash -c 'source "$1" && complete -p "${1##*/}"' - "$prefix/share/bash-completion/completions/$name"
    done
}
