source "$(dirname "$0")/../support/cli.sh"

# driving ARGUMENT...: the minutes of driving.
driving() {
    tacholog minutes "$@" --format csv | awk -F, '$5 == "driving" {sum += $6} END {print sum + 0}'
}

equal 60 "$(driving "$samples/clocks/two-clocks.csv.gz" --timescale utc)"
equal 0 "$(driving "$samples/clocks/two-clocks.csv.gz" --timescale unix)"
equal 60 "$(driving "$samples/clocks/two-clocks.csv.gz" --shift -27)"

exits 0 tacholog minutes "$samples/clocks/leap-night.csv.gz" --format csv
has "$out" 2016-12-31T23:59Z,2017-01-01T00:06Z,work,7
exits 3 tacholog minutes "$samples/clocks/leap-night.csv.gz" --leap-seconds none
has "$err" 23:59:60

cat >gap.csv <<'END'
timestamp,driver,vehicle,activity
2025-03-03T06:00:00Z,=D1,V1,driving
2025-03-03T06:01:00Z,=D1,V1,driving
2025-03-03T06:05:00Z,=D1,V1,rest
2025-03-03T06:05:59Z,=D1,V1,rest
END
exits 0 tacholog minutes gap.csv --format csv
same - "$out" <<'END'
driver,vehicle,start,end,activity,minutes,slot,crew,condition,manual,signature
'=D1,V1,2025-03-03T06:00Z,2025-03-03T06:01Z,driving,1,,0,,0,
'=D1,,2025-03-03T06:01Z,2025-03-03T06:05Z,unknown,4,,0,,0,
'=D1,V1,2025-03-03T06:05Z,2025-03-03T06:06Z,rest,1,,0,,0,
END
equal 5 "$(driving gap.csv --max-gap none)"
equal 2 "$(driving gap.csv --max-gap none --from 2025-03-03T06:01Z --to 2025-03-03T06:03Z)"

for style in standard excel; do
    tacholog minutes gap.csv "$samples/logs" "$samples/downloads" --format csv --csv-style $style >once.csv
    tacholog minutes once.csv --minute-rule pre-2011 --format csv --csv-style $style | same once.csv -
done

sed 's/V1,rest/V1,work/' gap.csv >other.csv
exits 0 tacholog minutes gap.csv other.csv --format csv
has "$out" 2025-03-03T06:06Z,work,1
has "$err" "work in V1 (other.csv lines 4-5) stands over rest in V1 (gap.csv lines 4-5)"
tacholog minutes other.csv gap.csv --format csv 2>/dev/null | same "$out" -

printf 'timestamp,driver,activity,speed_kmh\n' >both.csv
printf '2025-03-03T06:00:%s,D1,rest,50\n' 00Z 59Z >>both.csv
exits 0 tacholog minutes both.csv --format csv
has "$out" rest,1
has "$err" "the speed contradicts the activity"

printf '[fleet] // ours\nshift = 60\n' >remark.ini
exits 0 tacholog minutes both.csv --config remark.ini --format json
equal 60 "$(jq -r .settings.shift "$out")"
has "$err" 'remark.ini:1: the text after [fleet] is ignored'

# Seconds are merged before minutes, yet the notice starts at the earliest disagreement.
cat >mixed.csv <<'END'
start,end,driver,activity
2025-03-03T06:00Z,2025-03-03T06:10Z,D1,rest
2025-03-03T06:00Z,2025-03-03T06:10Z,D1,driving
2025-03-04T06:00:00Z,2025-03-04T06:10:00Z,D1,rest
2025-03-04T06:00:00Z,2025-03-04T06:10:00Z,D1,work
END
exits 0 tacholog minutes mixed.csv --to 2025-03-03
has "$err" 'between 2025-03-03T06:00:00Z and 2025-03-04T06:10:00Z; at first driving'
