#!/usr/bin/env bash
# Peak memory for a driver-year at 1 Hz, and time at ten times the rows and ten times the drivers.
source "$(dirname "$0")/../support/bench.sh"

tacholog simulate --profile multi-drop --days 36 --breaches -o days-36.csv
tacholog simulate --profile multi-drop --days 365 --breaches -o days-365.csv
for count in 100 1000; do
    tacholog simulate --profile long-haul --vehicles $count --step 10 --breaches --split vehicle \
        -o drivers-$count
done
sync

runs=3
for command in check 'import --db out.db' 'report -o out'; do
    name=${command%% *}
    rm -rf out out.db
    /usr/bin/time -q -o peak -f %M tacholog $command days-365.csv >/dev/null 2>&1 || (($? == 1))
    judge "$name: peak MB for a driver-year" "$(cat peak)" 1024 '<=' 64
    for pair in 'rows days-36.csv days-365.csv' 'drivers drivers-100 drivers-1000'; do
        read -r what small large <<<"$pair"
        less=$(seconds "tacholog $command $small" --prepare 'rm -rf out out.db')
        more=$(seconds "tacholog $command $large" --prepare 'rm -rf out out.db')
        show "$name: $large" "$more" s
        judge "$name: time at ten times the $what" "$more" "$less" '<=' 12
    done
done
