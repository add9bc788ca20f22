#!/usr/bin/env bash
# make bench [ROWS=regex] [RUNS=5] [SINK=/dev/null]: times whole processes, text in to text out.
# It fails if an output is wrong; a missed target is only marked.
set -uo pipefail

pattern=${1-}
RUNS=${RUNS:-5}
SINK=${SINK:-/dev/null}
WORK=$(realpath "${BUILD:-build}/bench")
OURS=$WORK/ours.out
THEIRS=$WORK/theirs.out
PATH=${WORK%/*}/bin:$WORK:$PATH
export LC_ALL=C BC_LINE_LENGTH=0 # the peers' quickest locale, and no wrapped lines

readonly ROW_MICROSECONDS=2000000 # after this long, two rounds are enough
readonly TIMEOUT_SECONDS=20
readonly COLUMNS_FORMAT='%-24s %6s %7s %7s %9s %9s %9s %7s %7s  %s\n'
declare -i met=0 missed=0 failed=0
declare -A best peak # microseconds and KiB of each contender in the current row
heading=''

section() {
    heading=$1
}

# run_once INPUT OUTPUT COMMAND: prints microseconds and KiB.
run_once() {
    local words
    read -ra words <<<"$3"
    measure "${calls:-1}" "$TIMEOUT_SECONDS" "$1" "$2" "$(type -P "${words[0]}")" "${words[@]:1}"
}

# time_once CONTENDER INPUT COMMAND
time_once() {
    local figures time size
    figures=$(run_once "$2" "$SINK" "$3") || return
    read -r time size <<<"$figures"
    ((time >= ${best[$1]:-time + 1})) || best[$1]=$time
    ((size <= ${peak[$1]:-0})) || peak[$1]=$size
}

# verify INPUT COMMAND REFERENCE_INPUT REFERENCE: also warms the caches for the timed runs.
verify() {
    run_once "$3" "$THEIRS" "$4" >/dev/null &&
        run_once "$1" "$OURS.1" "$2 -j 1" >/dev/null &&
        run_once "$1" "$OURS" "$2" >/dev/null || return
    cmp -s "$OURS" "$OURS.1" && eval "${check:-matches cat \"\$THEIRS\"}" <"$1" || return 2
    rm "$OURS" "$OURS.1" "$THEIRS" # or writing them back would disturb the timing
}

# race INPUT COMMAND REFERENCE_INPUT REFERENCE: fills `best` and `peak`.
race() {
    local -i round start=${EPOCHREALTIME/./}
    best=() peak=()
    for ((round = 0; round < RUNS; round++)); do
        ((round < 2 || ${EPOCHREALTIME/./} - start < ROW_MICROSECONDS * RUNS / 5)) || break
        time_once theirs "$3" "$4" || return
        # Whichever run follows a long reference finds cold memory, so the two take turns.
        ((round % 2 == 0)) || time_once ours1 "$1" "$2 -j 1" || return
        time_once ours "$1" "$2" || return
        ((round % 2 == 1)) || time_once ours1 "$1" "$2 -j 1" || return
        if [[ -x ${WORK%/*}/bin/${4%% *} ]]; then
            time_once theirs1 "$3" "$4 -j 1" || return
        fi
    done
}

# report NAME TARGET: fails if a target is missed.
report() {
    awk -v format="$COLUMNS_FORMAT" -v name="$1" -v target="$2" -v limit="${memory-}" \
        -v ours="${best[ours]}" -v ours1="${best[ours1]}" -v theirs="${best[theirs]}" \
        -v theirs1="${best[theirs1]:-${best[theirs]}}" -v size="${peak[ours]}" \
        -v their_size="${peak[theirs]}" '
        function brief(x) { return sprintf(x < 10 ? "%.2f" : x < 100 ? "%.1f" : "%.0f", x) }
        BEGIN {
            faster = target ~ /^>/
            goal = substr(target, 3)
            ratio = faster ? theirs / ours : ours / theirs
            ratio1 = faster ? theirs1 / ours1 : ours1 / theirs1
            if (goal != "" && (faster ? ratio < goal + 0 : ratio > goal + 0)) verdict = "MISSED "
            if (limit == "flat") limit = int(their_size / 1024) + 2
            if (limit != "")
                verdict = verdict (size < limit * 1024 ? "under " : "MISSED: over ") limit " MiB"
            printf format, name, target (goal == "" ? "any" : ""), brief(ratio), brief(ratio1),
                brief(ours / 1000), brief(ours1 / 1000), brief(theirs / 1000), brief(size / 1024),
                brief(their_size / 1024), verdict
            exit verdict ~ /MISSED/
        }' | sed 's/ *$//'
}

# row NAME TARGET INPUT COMMAND REFERENCE: races two commands, which are split at blanks.
# TARGET is >=N (N times as fast as the reference) or <=N (N times its time); N may be left out.
# These variables, set for the call, change the row:
#   against  the reference's input, if it is another
#   check    a command that judges the output, if that is not meant to equal the reference's
#   memory   a limit in MiB, or `flat`: no more than the reference takes, give or take a MiB
#   calls    how many calls make one timed run
row() {
    [[ $1 =~ $pattern ]] || return 0
    [[ -z $heading ]] || printf '\n%s\n' "$heading"
    heading=''
    local ours theirs problem
    if ! type -P "${5%% *}" >/dev/null; then
        printf '%-24s skipped: needs %s\n' "$1" "${5%% *}"
        return
    fi
    ours=$(input "$3") && theirs=$(input "${against:-$3}") &&
        verify "$ours" "$4" "$theirs" "$5" && race "$ours" "$4" "$theirs" "$5"
    case $? in
    0) if report "$1" "$2"; then met+=1; else missed+=1; fi && return ;;
    2) problem='wrong output' ;;
    124) problem="a command took over $TIMEOUT_SECONDS seconds" ;;
    *) problem='a command failed' ;;
    esac
    printf '%-24s FAILED: %s\n' "$1" "$problem"
    failed+=1
}

print_header() {
    local processor
    processor=$(awk -F '\t*: ' '$1 == "model name" { name = $2 } $1 == "cpu family" { family = $2 }
        END { if (name) print name " (family " family ")" }' /proc/cpuinfo)
    cat <<END
Processor: ${processor:-$(uname -m)}, $(nproc) available${DIGITS_KERNEL:+, kernels up to $DIGITS_KERNEL}.
GMP $(gmp version); $("${CC:-cc}" --version | head -n 1); CFLAGS=${CFLAGS-}; LC_ALL=C.
Wall time of whole processes, run in turn, best of up to $RUNS (at least 2 for slow rows).
Input is a cached file on standard input. Output is checked once, then goes to $SINK while timing.
With a target >=N the ratio is the reference's time over ours; with <=N it is ours over the
reference's. Under -j 1 our tools have one thread, also where they are the reference.

END
    # shellcheck disable=SC2059 # the format is a constant
    printf "$COLUMNS_FORMAT" row target ratio '-j 1' ms '-j 1 ms' 'ref. ms' MiB 'ref.' notes
}

mkdir -p "$WORK/inputs"
print_header
# shellcheck source=inputs.bash
source "${0%/*}/inputs.bash"
# shellcheck source=rows.bash
source "${0%/*}/rows.bash"
printf '\n%d met, %d missed, %d failed, in %d seconds\n' "$met" "$missed" "$failed" "$SECONDS"
((failed == 0 && met + missed > 0))
