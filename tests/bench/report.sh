#!/usr/bin/env bash
# A report's time grows in step with the drivers: 1,000 take at most 5 times as long as 250.
set -euo pipefail
tacholog=$1/tacholog
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Prints the milliseconds of the best of three runs.
measure() {
    local best=0 start took
    for _ in 1 2 3; do
        rm -rf "$scratch/out"
        start=$(date +%s%N)
        "$tacholog" report "$scratch/$1.csv" -o "$scratch/out" --pdf "$2" >"$scratch/summary" 2>/dev/null
        took=$((($(date +%s%N) - start) / 1000000))
        ((best == 0 || took < best)) && best=$took
    done
    echo "$best"
}

for drivers in 250 1000; do
    "$tacholog" simulate --profile long-haul --vehicles "$drivers" --days 28 --breaches \
        --kind intervals -o "$scratch/$drivers.csv"
done
status=0
for pdf in none letters; do
    small=$(measure 250 "$pdf")
    large=$(measure 1000 "$pdf")
    echo "report, 28 days, --pdf $pdf: 250 drivers $small ms, 1,000 drivers $large ms" \
        "($((100 * large / small))%; the target is at most 500%)"
    ((large <= 5 * small)) || status=1
done
head -1 "$scratch/summary"
exit "$status"
