# What `load rig/rig` adds to common.bash: the programs of this directory, built on first use.

# rig_build SOURCE OUTPUT [FLAG...]: for this machine, even if the tools are for another.
rig_build() {
    local compiler=(cc)
    [[ -n ${EMULATOR-} ]] || read -ra compiler <<<"${CC:-cc}"
    needs "${compiler[0]}"
    [[ ! -e $BATS_RUN_TMPDIR/$2 ]] || return 0
    "${compiler[@]}" -std=c11 -D_POSIX_C_SOURCE=200809L -o "$BATS_RUN_TMPDIR/$2" "$ROOT/tests/rig/$1" "${@:3}"
}

# Provides the command `launch`: see launch.c.
needs_launch() {
    rig_build launch.c launch
    PATH=$BATS_RUN_TMPDIR:$PATH
    [[ $OSTYPE == linux* ]] || launch 1 true </dev/null || skip "needs packet sockets"
}

# Makes `shimmed` work.
needs_shim() {
    needs_plain_build
    [[ $OSTYPE == linux* ]] || skip "needs Linux"
    rig_build shim.c shim.so -shared -fPIC -ldl
    shimmed rconv 1 >/dev/null
    shim_noted loaded || skip "the tools are linked statically"
}

# shimmed [SHIM_SETTING=N]... TOOL [ARGUMENT]...: see shim.c.
shimmed() (
    : >"$BATS_TEST_TMPDIR/shim.log"
    while [[ $1 == SHIM_*=* ]]; do
        export "${1?}"
        shift
    done
    SHIM_LOG=$BATS_TEST_TMPDIR/shim.log LD_PRELOAD=$BATS_RUN_TMPDIR/shim.so exec "$@"
)

# shim_noted LINE: in the last shimmed run.
shim_noted() {
    [[ $'\n'$(<"$BATS_TEST_TMPDIR/shim.log")$'\n' == *$'\n'"$1"$'\n'* ]]
}
