#!/usr/bin/env bash
# make fuzz [FUZZ_SECONDS=60] [FUZZ=names]: runs each fuzzer. Its corpus, and any input that fails,
# stay in the build directory; give such an input to the fuzzer as its argument to repeat the failure.
set -euo pipefail

seconds=$1
for name in "${@:2}"; do
    options=(-max_total_time="$seconds" -timeout=20 -artifact_prefix="$BUILD/$name-")
    [[ ! -f tests/fuzz/$name.dict ]] || options+=(-dict="tests/fuzz/$name.dict")
    mkdir -p "$BUILD/corpus/$name"
    echo "fuzzing $name for $seconds seconds"
    "$BUILD/fuzzers/$name" -verbosity=0 -print_funcs=0 -print_final_stats=1 "${options[@]}" \
        "$BUILD/corpus/$name"
done
