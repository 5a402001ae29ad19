# Whose rows a log holds.
source "$(dirname "$0")/../support/cli.sh"
source "$project/tests/support/logs.sh"

grep -v D2 clean.csv | cut -d, -f1,4 | gives <(grep D1 clean.minutes) --driver D1 --vehicle V1
grep -v D2 clean.csv | cut -d, -f1,4 | gives <(sed -n 's/D1,V1/log,/p' clean.minutes)
has "$err" "the file's name stands in"
sed 's/D1//' clean.csv | gives <(sed 's/D1//' clean.minutes)
has "$err" 'some rows name no driver'
sed 's/D1/1.23457E+15/' clean.csv | refused 'line 2 * lost its last digits'

# --driver on a log of several vehicles. They cannot be in use at once, even if no rows meet.
cut -d, -f1,3,4 clean.csv >fleet.csv
at_once="log.csv: no column * 'D1' cannot be in both V1 and V2 from 2025-03-13T11:55:0 * --vehicle"
sed s/rest/work/ fleet.csv | tee busy.csv | refused "$at_once" --driver D1
awk 'NR == 1 || NR % 20 == 2 || NR % 20 == 5' busy.csv | refused "$at_once" --driver D1
cut -d, -f2-5 <(echo ,vehicle,start,end,activity && sed s/rest/work/ clean.minutes) | refused "$at_once" --driver D1
gives <(sed s/D2// clean.minutes | sort) --driver D1 --vehicle V1 <fleet.csv
equal "" "$(cat "$err")"

# One driver may change vehicles, and come back.
grep -v V2 fleet.csv | sed '/,work/s/V1/V2/' >changes.csv
sed -n '/work/s/V1/V2/; /D1/p' clean.minutes >changes.minutes
gives changes.minutes --driver D1 <changes.csv
has "$err" "the rows of all 2 vehicles count as those of 'D1'"
sort -t, -k2,2r -s changes.csv | gives changes.minutes --driver D1
gives <(sed s/D1/V1/ changes.minutes) --driver V1 <changes.csv
has "$err" "the rows of all 2 vehicles count as those of 'V1'"

# A parked vehicle gives way to a driven one, unless its rows would cut the other's short.
driven=D1,V1,2025-03-03T06:00Z,2025-03-03T06:10Z,driving,10
gives <(echo $driven) --driver D1 <<'END'
start,end,vehicle,activity
2025-03-03T06:00Z,2025-03-03T06:10Z,V1,driving
2025-03-03T06:00Z,2025-03-03T06:10Z,V2,rest
END
parked() { seq 1740981600 10 1740982190 | awk -v late="$1" '{ print $1 ",V1,50\n" $1 + late ",V2,0" }'; }
{ echo time,vehicle,speed_kmh && parked 0; } | gives <(echo $driven) --driver D1
{ echo time,vehicle,speed_kmh && parked 5; } | refused 'cannot be in both V1 and V2' --driver D1

# Among several inputs.
grep -v V2 fleet.csv | tee one.csv >two.csv
exits 0 tacholog minutes one.csv --driver D1
equal "" "$(cat "$err")"
exits 0 tacholog minutes one.csv two.csv --driver one
has "$err" "one.csv and 1 more log: no column names the driver, so --driver gives the rows to 'one'"
exits 0 tacholog minutes clean.csv two.csv --driver D1
has "$err" "two.csv: no column names the driver"

# A co-driver in a moving vehicle is available, not driving; and under 5 s is no movement.
in_slot_2() { sed '1s/$/,slot/; /D1/s/$/,1/; /D2/s/$/,2/' speed.csv; }
in_slot_2 | gives <(sed /D2/s/driving/availability/ speed.minutes)
if command -v sqlite3 >/dev/null; then # also where version 0.1.0 stored it as driving
    cp "$out" crew.minutes
    exits 0 tacholog import --db crew.db log.csv
    equal 1 "$(sqlite3 crew.db 'UPDATE stretch SET activity = 5 WHERE activity = 3; SELECT changes()')"
    exits 0 tacholog minutes --db crew.db --format csv
    same crew.minutes "$out"
fi
gives <(echo D2,,2025-03-13T11:56Z,2025-03-13T11:57Z,stopped,1) <<'END'
time,driver,slot,speed_kmh
2025-03-13T11:56:00Z,D2,2,9
2025-03-13T11:56:04Z,D2,2,0
2025-03-13T11:56:31Z,D2,2,0
END

# What `minutes` writes reads back, in both styles and whatever the names.
sed "s/D1/=1+1/; s/V1/\"a,\"\"b\"\"\"/; s/D2/''@x/; s/V2/'-/; 300,500d" clean.csv |
    sed '1s/$/,slot,crew,condition/; 2,700s/$/,2,1,ferry/; 701,$s/$/,,0,/' >odd.csv
for style in '' '--csv-style excel'; do
    tacholog minutes odd.csv --format csv $style >written.csv 2>"$err"
    has written.csv "'=1+1"
    has written.csv unknown
    exits 0 tacholog minutes written.csv --format csv $style
    same written.csv "$out"
done

# So does an invalid signature, for just the drivers and driverless vehicles that had it.
cat >marked.csv <<'END'
driver,vehicle,start,end,activity,minutes,slot,crew,condition,manual,signature
,V3,2025-03-03T06:00Z,2025-03-03T11:00Z,driving,300,,0,,0,invalid
,V4,2025-03-03T06:00Z,2025-03-03T11:00Z,driving,300,,0,,0,
D1,V1,2025-03-03T06:00Z,2025-03-03T11:00Z,driving,300,,0,,0,
D2,V2,2025-03-03T06:00Z,2025-03-03T11:00Z,driving,300,,0,,0,invalid
END
exits 0 tacholog minutes marked.csv --format csv
same marked.csv "$out"
has "$err" 'marked.csv line 2: the signature is given as invalid'
exits 0 tacholog import --db marked.db marked.csv
exits 0 tacholog minutes --db marked.db --format csv
same marked.csv "$out"
exits 1 tacholog check marked.csv --format csv
equal D2 "$(grep invalid "$out" | cut -d, -f1 | uniq)"
sed 's/invalid/on paper/' marked.csv | exits 0 tacholog minutes - --format csv
same <(sed s/invalid// marked.csv) "$out"
