#!/usr/bin/env bash
# The report's pages in a real browser. browser.js does the checking.
source "$(dirname "$0")/../support/cli.sh"
browser=$(command -v chromium || command -v chromium-browser || command -v google-chrome) ||
    skip "no Chromium"
flags=(--headless --no-sandbox --disable-gpu --disable-background-networking --no-first-run
    --disable-component-update --user-data-dir="$scratch/profile")
cp "$project/tests/cli/browser.js" .
echo '<!DOCTYPE html><meta charset="utf-8"><pre id="results"></pre><script src="browser.js"></script>' >test.html

{
    echo start,end,driver,vehicle,activity
    for n in $(seq 30); do
        printf '2025-03-03T06:00Z,2025-03-03T07:%02dZ,D%d,V%d,driving\n' "$n" "$n" "$n"
    done
    echo '2025-03-03T06:00Z,2025-03-03T12:30Z,<script>window.hit=1</script>,<img src=x onerror=window.hit=1>,driving'
    echo '2025-03-03T06:00Z,2025-03-03T09:00Z,Łukasz,V31,driving'
    echo '2025-03-03T10:00Z,2025-03-03T11:40Z,Łukasz,V31,driving'
} >log.csv
exits 0 tacholog report log.csv -o report --pdf none

timeout 120 "$browser" "${flags[@]}" --allow-file-access-from-files --enable-logging=stderr \
    --virtual-time-budget=20000 --dump-dom "file://$PWD/test.html" >dom 2>console
# A confined browser, such as a snap, cannot see this folder.
grep -q 'id="results"' dom || [[ $(readlink -f "$browser") != *snap* && ! -d /snap/chromium ]] ||
    skip "this Chromium is confined and cannot read $PWD"
has dom "all checks ran"
grep -o 'FAILED[^<]*' dom >&2 && fail "checks failed in the browser"
grep CONSOLE console >&2 && fail "the console is not empty"
exit 0
