#!/usr/bin/env bash
# Decodes and verifies a signed unit file of about 100 KB, as whole processes. The target is a
# quarter of tachoparser's time: to hold it to that, set PEER to a command that decodes the unit
# file whose name is appended to it.
source "$(dirname "$0")/../support/bench.sh"
runs=100
cmake --build "$build" --target signed_downloads >/dev/null
"$build/tests/download/signed_downloads" .

for unit in unit1.ddd unit2.ddd; do
    tacholog inspect $unit --roots roots --format json |
        jq -e '.signatures == {valid: 34, invalid: 0, unverifiable: 0}' >/dev/null
    echo "$unit: $(wc -c <$unit) bytes, 34 valid signatures"
done

floor=$(seconds 'openssl version')
show 'openssl version' "$(jq -n "$floor * 1000")" ms
whole='inspect unit1.ddd --roots roots --format json'
for arguments in --version 'inspect unit1.ddd --roots roots' "$whole" "${whole/unit1/unit2}"; do
    taken=$(seconds "tacholog $arguments")
    show "tacholog $arguments" "$(jq -n "$taken * 1000")" ms
    judge '  over openssl version' "$taken" "$floor"
done
if [[ -n ${PEER:-} ]]; then
    judge 'unit1.ddd as JSON, over PEER' "$(seconds "tacholog $whole")" \
        "$(seconds "$PEER unit1.ddd")" '<=' 0.25
fi
