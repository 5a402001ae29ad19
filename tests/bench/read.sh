#!/usr/bin/env bash
# The whole of `check` against bare libcsv, `wc -l` and bare inflate, and on one core against two.
source "$(dirname "$0")/../support/bench.sh"
cmake --build "$build" --target bench_baseline >/dev/null

# Parked rows are all alike, so the speed is made to change in every row.
restless() { awk -F, -v OFS=, 'NR > 1 && $5 < 1 { $5 = NR % 97 / 100 } 1'; }
simulate() { tacholog simulate --profile long-haul "$@" | restless; }
simulate --days 58 >one.csv
simulate --vehicles 58 >interleaved.csv
gzip <one.csv >one.csv.gz
mkdir many many-gzip
for vehicle in $(seq 232); do
    simulate --first-vehicle "$vehicle" >"many/$vehicle.csv"
    gzip <"many/$vehicle.csv" >"many-gzip/$vehicle.csv.gz"
done
sync
echo "one.csv: $(wc -l <one.csv) lines, $(wc -c <one.csv) bytes; many/: $(cat many/* | wc -l) lines"

start=$(seconds 'tacholog --version')
lines=$(seconds 'wc -l one.csv')
libcsv=$(runs=5 seconds 'bench_baseline libcsv one.csv')
plain=$(seconds 'tacholog check one.csv --threads 1')
interleaved=$(seconds 'tacholog check interleaved.csv --threads 1')
inflate=$(seconds 'bench_baseline inflate one.csv.gz')
packed=$(seconds 'tacholog check one.csv.gz --threads 2')
one_core=$(seconds 'tacholog check many --threads 1')
two_cores=$(seconds 'tacholog check many --threads 2')
two_cores_packed=$(runs=5 seconds 'tacholog check many-gzip --threads 2')
cmp <(tacholog check many --format csv --threads 1) <(tacholog check many --format csv --threads 2)

show 'starting tacholog' "$start" s
show 'wc -l' "$lines" s
show 'libcsv, only splitting' "$libcsv" s
show 'check, one driver, one thread' "$plain" s
show 'check, 58 drivers interleaved, one thread' "$interleaved" s
show 'zlib, only inflating' "$inflate" s
show 'check, gzip, two threads' "$packed" s
show 'check, 232 files, one thread' "$one_core" s
show 'check, 232 files, two threads' "$two_cores" s
show 'check, 232 gzip files, two threads' "$two_cores_packed" s
judge 'speed over libcsv' "$libcsv" "$plain" '>=' 4
judge 'speed over libcsv, interleaved' "$libcsv" "$interleaved" '>=' 4
judge 'time over wc -l (the goal is 2)' "$plain" "$lines"
judge 'time over inflate' "$packed" "$inflate" '<=' 1.25
judge 'speed of two threads over one' "$one_core" "$two_cores" '>=' 1.7
