#!/usr/bin/env bash
# make bench-matrix [ROWS=regex] [SIZE=1e6] [RUNS=3]: looks for slow corners among the tools, their
# options and inputs of a word or two, with one thread. A job should be 4 times as fast as mawk or,
# where awk cannot do it, take at most 3 times as long as the plain job. ROWS is matched against
# "COMMAND <INPUT". Only the exit statuses are checked, not the outputs.
set -uo pipefail

HERE=$(cd "${0%/*}" && pwd)
# shellcheck source=timing.bash
source "$HERE/timing.bash"

pattern=${1-}
RUNS=${RUNS:-3}
SIZE=${SIZE:-1e6}
readonly PATIENCE=$((RUNS * 40000))

# sized NAME: the path of the input with SIZE lines, keeping any @BASE or +CHANGE.
sized() {
    local kind=${1%%[@+]*}
    input "$kind-$SIZE${1#"$kind"}"
}

# race INPUT COMMAND REFERENCE_NAME REFERENCE_INPUT REFERENCE...: fills `best`.
race() {
    local ours theirs round
    ours=$(sized "$1") && theirs=$(sized "$4") || return
    cat "$ours" "$theirs" >/dev/null # a slow first run may be the only one
    unset 'best[ours]' 'spent[ours]'
    for ((round = 0; round < RUNS; round++)); do
        time_once ours "$ours" "$2 -j 1" && time_once "$3" "$theirs" "${@:5}" || return
    done
}

# job KIND INPUT COMMAND REFERENCE_INPUT REFERENCE...: prints the kind, both times and the job.
# Jobs with the same reference share its timing.
job() {
    local name="$3 <$2" reference
    [[ $name =~ $pattern ]] || return 0
    reference=$(cksum <<<"${*:4}")
    if race "$2" "$3" "$reference" "${@:4}"; then
        echo "$1 ${best[ours]} ${best[$reference]} $name"
    else
        echo "FAILED 0 0 $name"
    fi
}

# like_awk INPUT COMMAND AWK_ARGUMENT...
like_awk() {
    job mawk "$1" "$2" "$1" mawk "${@:3}"
}

# like_plain INPUT COMMAND PLAIN_INPUT PLAIN_COMMAND
like_plain() {
    job plain "$1" "$2" "$3" "$4 -j 1"
}

# The margin is how many times slower a job could be and still meet its target.
report() {
    printf '%6s  %-14s %7s %7s  %s\n' margin against ns/line ref. job
    awk -v lines="$SIZE" '{
        margin = $1 == "FAILED" ? 0 : $1 == "mawk" ? $3 / $2 / 4 : 3 * $3 / $2
        verdict = $1 == "FAILED" ? $1 : $1 == "mawk" ? sprintf("%.1f x faster", $3 / $2) \
            : sprintf("%.1f x plain", $2 / $3)
        printf "%6.2f  %-14s %7.1f %7.1f ", margin, verdict, $2 * 1000 / lines, $3 * 1000 / lines
        for (i = 4; i <= NF; i++) printf " %s", $i
        print ""
    }' | sort -n | awk '{ print } $2 == "FAILED" { failed++; next } $1 < 1 { missed++; next } { met++ }
        END { printf "\n%d met, %d missed, %d failed\n", met, missed, failed; exit failed || !NR }'
}

type -P mawk >/dev/null || { echo 'make bench-matrix needs mawk' >&2 && exit 1; }
print_processor
echo "$SIZE lines, one thread. A margin under 1 misses the target."
# shellcheck source=jobs.bash
source "$HERE/jobs.bash" | report
