# What `load lines` adds to common.bash: short ways to give and to expect several lines.

# shellcheck disable=SC2034
TOOLS=(rconv rnegate risqrt radd rsub rmul rdiv rgcd rpow rcheck rcmp rsort rstat rbit)

# lines LINE...
lines() {
    printf '%s\n' "$@"
}

# gives 'WORD...' COMMAND...: like `prints`, with one line for each word.
gives() {
    prints "${1// /$'\n'}" "${@:2}"
}

# repeat COUNT CHARACTER
repeat() {
    head -c "$1" /dev/zero | tr '\0' "$2"
}

# assert_stdout_is FILE
assert_stdout_is() {
    [[ $(cksum <"$BATS_TEST_TMPDIR/stdout") == "$(cksum <"$1")" ]] || mismatch "stdout as in $1"
}
