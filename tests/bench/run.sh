#!/usr/bin/env bash
# make bench [ROWS=regex] [RUNS=5] [SINK=/dev/null]: times whole processes, text in to text out.
# It fails if an output is wrong; a missed target is only marked.
set -uo pipefail

HERE=$(cd "${0%/*}" && pwd)
# shellcheck source=timing.bash
source "$HERE/timing.bash"

pattern=${1-}
RUNS=${RUNS:-5}
OURS=$WORK/ours.out
THEIRS=$WORK/theirs.out

readonly PATIENCE=$((RUNS * 200000))
readonly COLUMNS_FORMAT='%-24s %8s %7s %7s %9s %9s %9s %7s %7s  %s\n'
declare -i met=0 missed=0 failed=0
heading=''

section() {
    heading=$1
}

# verify INPUT COMMAND REFERENCE_INPUT REFERENCE...: also warms the caches for the timed runs. An
# output that has passed is remembered by its checksum, because the references are slow.
verify() {
    run_once "$1" "$OURS.1" "$2 -j 1" >/dev/null && run_once "$1" "$OURS" "$2" >/dev/null || return
    cmp -s "$OURS" "$OURS.1" || return 2
    local passed
    passed=$(cksum "$1" "$3" "$OURS" | tr '\n' ' ' && echo "${check-} ${*:4}")
    if ! grep -qsxF "$passed" "$WORK/passed"; then
        [[ ${check:-same_values} != same_values* ]] ||
            run_once "$3" "$THEIRS" "${@:4}" >/dev/null || return
        eval "${check:-matches cat \"\$THEIRS\"}" <"$1" || return 2
        echo "$passed" >>"$WORK/passed"
    fi
    rm -f "$OURS" "$OURS.1" "$THEIRS" # or writing them back would disturb the timing
}

# race INPUT COMMAND REFERENCE_INPUT REFERENCE...: fills `best` and `peak`.
race() {
    local -i round
    best=() spent=() peak=()
    for ((round = 0; round < RUNS; round++)); do
        time_once theirs "${@:3}" || return
        # Whichever run follows a long reference finds cold memory, so the two take turns.
        ((round % 2 == 0)) || time_once ours1 "$1" "$2 -j 1" || return
        time_once ours "$1" "$2" || return
        ((round % 2 == 1)) || time_once ours1 "$1" "$2 -j 1" || return
        if [[ -x ${WORK%/*}/bin/${4%% *} ]]; then
            time_once theirs1 "${@:3}" -j 1 || return
        fi
    done
}

# report NAME TARGET INPUT: fails if a target is missed.
report() {
    local limit=${memory-}
    [[ $limit != flat ]] || limit=$((peak[theirs] / 1024 + 2))
    [[ $limit != sorting ]] || limit=$((($(wc -c <"$3") + 48 * $(wc -l <"$3")) >> 20))
    awk -v format="$COLUMNS_FORMAT" -v name="$1" -v target="$2" -v limit="$limit" \
        -v threads="${threads-}" -v processors="$(nproc)" \
        -v ours="${best[ours]}" -v ours1="${best[ours1]}" -v theirs="${best[theirs]}" \
        -v theirs1="${best[theirs1]:-${best[theirs]}}" -v size="${peak[ours]}" \
        -v their_size="${peak[theirs]}" '
        function brief(x) { return sprintf(x < 10 ? "%.2f" : x < 100 ? "%.1f" : "%.0f", x) }
        BEGIN {
            faster = target ~ /^>/
            goal = substr(target, 3)
            ratio = faster ? theirs / ours : ours / theirs
            ratio1 = faster ? theirs1 / ours1 : ours1 / theirs1
            judged = threads == "" ? ratio : ratio1
            if (goal != "" && (faster ? judged < goal + 0 : judged > goal + 0)) verdict = "MISSED "
            if (threads == "help" && processors > 1 && ours > 0.95 * ours1)
                verdict = verdict "MISSED: threads gain nothing "
            if (limit != "")
                verdict = verdict (size < limit * 1024 ? "under " : "MISSED: over ") limit " MiB"
            printf format, name, target (goal == "" ? "any" : "") (threads == "" ? " " : "*"),
                brief(ratio), brief(ratio1), brief(ours / 1000), brief(ours1 / 1000),
                brief(theirs / 1000), brief(size / 1024), brief(their_size / 1024), verdict
            exit verdict ~ /MISSED/
        }' | sed 's/ *$//'
}

# row NAME TARGET INPUT COMMAND REFERENCE [WORD...]: races two commands, which are split at blanks.
# The words are further arguments of the reference.
# TARGET is >=N (N times as fast as the reference) or <=N (N times its time); N may be left out.
# These variables, set for the call, change the row:
#   against  the reference's input, if it is another
#   check    a command that judges the output, if that is not meant to equal the reference's
#   memory   a limit in MiB; `flat`: no more than the reference takes, give or take a MiB; or
#            `sorting`: the input's size and 48 bytes a line
#   threads  `1`: the target is for -j 1; `help`: so it is, and more threads must be quicker
#   calls    how many calls make one timed run
row() {
    [[ $1 =~ $pattern ]] || return 0
    [[ -z $heading ]] || printf '\n%s\n' "$heading"
    heading=''
    local ours theirs problem needed=("${5%% *}") program
    [[ ${check-} != exactly* ]] || needed+=(python3)
    for program in "${needed[@]}"; do
        if ! type -P "$program" >/dev/null; then
            printf '%-24s skipped: needs %s\n' "$1" "$program"
            return
        fi
    done
    ours=$(input "$3") && theirs=$(input "${against:-$3}") &&
        verify "$ours" "$4" "$theirs" "${@:5}" && race "$ours" "$4" "$theirs" "${@:5}"
    case $? in
    0) if report "$1" "$2" "$ours"; then met+=1; else missed+=1; fi && return ;;
    2) problem='wrong output' ;;
    124) problem="a command took over $TIMEOUT_SECONDS seconds" ;;
    *) problem='a command failed' ;;
    esac
    printf '%-24s FAILED: %s\n' "$1" "$problem"
    failed+=1
}

print_header() {
    print_processor
    cat <<END
GMP $(gmp version); $("${CC:-cc}" --version | head -n 1); CFLAGS=${CFLAGS-}; LC_ALL=C.
Wall time of whole processes, run in turn, best of $RUNS or of as many as start in $((PATIENCE / 1000)) ms.
Input is a cached file on standard input. Output is checked once, then goes to $SINK while timing.
With a target >=N the ratio is the reference's time over ours; with <=N it is ours over the
reference's. Under -j 1 our tools have one thread, also where they are the reference; a target with
a * is for that column.

END
    # shellcheck disable=SC2059 # the format is a constant
    printf "$COLUMNS_FORMAT" row 'target ' ratio '-j 1' ms '-j 1 ms' 'ref. ms' MiB 'ref.' notes
}

print_header
# shellcheck source=checks.bash
source "$HERE/checks.bash"
# shellcheck source=rows.bash
source "$HERE/rows.bash"
printf '\n%d met, %d missed, %d failed, in %d seconds\n' "$met" "$missed" "$failed" "$SECONDS"
((failed == 0 && met + missed > 0))
