# What run.sh and matrix.sh share: where things are, the inputs, and the timing of a command.

SINK=${SINK:-/dev/null}
WORK=$(cd "${BUILD:-build}/bench" && pwd)
PATH=${WORK%/*}/bin:$WORK:$PATH
export LC_ALL=C BC_LINE_LENGTH=0 # the peers' quickest locale, and no wrapped lines
readonly TIMEOUT_SECONDS=20

# shellcheck source=inputs.bash
source "${BASH_SOURCE[0]%/*}/inputs.bash"

# run_once INPUT OUTPUT COMMAND [WORD...]: prints microseconds and KiB. COMMAND is split at blanks;
# the words after it are not.
run_once() {
    local words program
    read -ra words <<<"$3"
    program=$(type -P "${words[0]}") || return
    measure "${calls:-1}" "$TIMEOUT_SECONDS" "$1" "$2" "$program" "${words[@]:1}" "${@:4}"
}

# Microseconds of the quickest run and of all runs, and the most KiB, by contender.
declare -A best spent peak

# time_once CONTENDER INPUT COMMAND [WORD...]: does nothing for a contender that has already spent
# $PATIENCE microseconds, since a long run varies little.
time_once() {
    ((${spent[$1]:-0} < PATIENCE)) || return 0
    local figures time size
    figures=$(run_once "$2" "$SINK" "${@:3}") || return
    read -r time size <<<"$figures"
    spent[$1]=$((${spent[$1]:-0} + time))
    ((time >= ${best[$1]:-time + 1})) || best[$1]=$time
    ((size <= ${peak[$1]:-0})) || peak[$1]=$size
}

print_processor() {
    local processor
    processor=$(awk -F '\t*: ' '$1 == "model name" { name = $2 } $1 == "cpu family" { family = $2 }
        END { if (name) print name " (family " family ")" }' /proc/cpuinfo)
    echo "Processor: ${processor:-$(uname -m)}, $(nproc) available${DIGITS_KERNEL:+, kernels up to $DIGITS_KERNEL}."
}
