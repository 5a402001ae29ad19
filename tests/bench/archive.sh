#!/usr/bin/env bash
# Usage: archive.sh BUILD_DIR. Needs sqlite3, GNU time, and 3 GB in TMPDIR.
here=$(cd "$(dirname "$0")" && pwd)
source "$here/../support/bench.sh"

# timed NAME COMMAND...: adds its wall time to the file NAME.
timed() {
    local name=$1 start
    shift
    sync
    start=$EPOCHREALTIME
    "$@" >/dev/null
    awk "BEGIN { print $EPOCHREALTIME - $start }" >>"$name"
}

# compare TITLE NAME OTHER LIMIT: the ratio of their best times.
compare() {
    local base other
    base=$(sort -g "$2" | head -n 1)
    other=$(sort -g "$3" | head -n 1)
    show "import, $2" "$base" s
    show "import, $3" "$other" s
    judge "$1" "$other" "$base" '<=' "$4"
}

import_afresh() {
    rm -f fresh.db
    timed "$1" tacholog import --db fresh.db "$2"
}

# A file for each of 200 drivers, with a row for every second on duty.
night() {
    rm -rf night
    tacholog simulate --profile "$1" --vehicles 200 --first-day "2025-03-0$2" --seed "$2" \
        --duty-only --split vehicle -o night
}

for profile in multi-drop long-haul; do
    night $profile 3
    rm -f old.db
    tacholog import --db old.db night >/dev/null
    echo "Bytes per driver-day, $profile: $(($(wc -c <old.db) / 200)) in the archive," \
        "$(($(cat night/* | wc -c) / 200)) as CSV"
done
sqlite3 old.db <"$here/archive_age.sql" >/dev/null
echo "A year of long-haul: $(sqlite3 old.db 'SELECT count(*) FROM source') files," \
    "$(($(wc -c <old.db) / 1000000)) MB"
for day in 4 5 6; do
    night long-haul $day
    import_afresh empty night
    timed year tacholog import --db old.db night
done
compare "One night into a year, against an empty archive" empty year 1.5

# A night's report judges all history, so it is measured and has no target.
env time -q -f 'The nightly job on that year: %e s, of CPU %U + %S s, %M kB' \
    tacholog nightly --db old.db night -o report --as-of 2025-03-07 --last-days 28 --pdf none \
    2>&1 >/dev/null || (($? == 1))
rm -rf old.db night report

tacholog simulate --profile long-haul --days 7 -o week.csv
tacholog simulate --profile long-haul --days 70 -o weeks.csv
tacholog simulate --profile long-haul --vehicles 100 --step 10 --duty-only -o hundred.csv
tacholog simulate --profile long-haul --vehicles 1000 --step 10 --duty-only -o thousand.csv
for _ in 1 2 3; do
    for name in week weeks hundred thousand; do
        import_afresh $name $name.csv
    done
done
compare "6 million rows, against 0.6 million" week weeks 12
compare "1,000 drivers in one file, against 100" hundred thousand 12
