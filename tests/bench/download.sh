#!/usr/bin/env bash
# Usage: download.sh BUILD_DIR. Decodes and verifies a signed unit file of about 100 KB, as whole
# processes, beside `openssl version`. The target is a quarter of tachoparser's time: to hold it to
# that, set PEER to a command that decodes the unit file whose name is appended to it.
set -euo pipefail
build=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cmake --build "$build" --target signed_downloads >/dev/null
"$build/tests/download/signed_downloads" "$work"
cd "$work"
PATH=$build:$PATH

for unit in unit1.ddd unit2.ddd; do
    tacholog inspect $unit --roots roots --format json |
        jq -e '.signatures == {valid: 34, invalid: 0, unverifiable: 0}' >/dev/null
    echo "$unit: $(wc -c <$unit) bytes, 34 valid signatures"
done

commands=('openssl version' 'tacholog --version'
    'tacholog inspect unit1.ddd --roots roots --format json'
    'tacholog inspect unit1.ddd --roots roots'
    'tacholog inspect unit2.ddd --roots roots --format json')
if [[ -n ${PEER:-} ]]; then
    commands+=("$PEER unit1.ddd")
fi
hyperfine -N --warmup 5 --runs 40 --style none --export-json times.json "${commands[@]}" 2>/dev/null
printf '%8s %9s  %s\n' ms 'x openssl' 'command (median of 40 runs)'
jq -r '.results[0].median as $floor | .results[] | [.median * 1000, .median / $floor, .command] | @tsv' \
    times.json | LC_ALL=C awk -F '\t' '{ printf "%8.1f %9.2f  %s\n", $1, $2, $3 }'
if [[ -n ${PEER:-} ]]; then
    jq '.results[2].median / .results[-1].median' times.json |
        LC_ALL=C awk '{ printf "%.2f of the time of PEER; the target is under 0.25\n", $1; exit $1 >= 0.25 }'
fi
