# Ways to write a time, zones, and speeds.
source "$(dirname "$0")/../support/cli.sh"
source "$project/tests/support/logs.sh"

# timed REPLACEMENT: \1 to \3 are the hour, the minute and the second.
timed() { sed -E "s#^2025-03-13T(..):(..):(..)Z#$1#" "${2:-clean.csv}"; }
in_berlin() { sed 's/T12:/T13:/; s/T11:/T12:/' clean.csv | timed "$1" -; }
epoch() {
    awk -F, -v OFS=, -v form="$1" -v from="$2" \
        'NR > 1 { $1 = sprintf(form, from + int((NR - 2) / 2)) } 1' clean.csv
}

for form in '2025-03-13T\1:\2:\3.250Z' '2025-03-13 \1:\2:\3.123456789+00:00' '20250313T\1\2\3Z' \
    '20250313\1\2\3' '2025/03/13 \1:\2:\3' '13.03.2025 \1:\2:\3' '13/3/2025 \1.\2.\3' \
    '03/13/2025 \1:\2:\3' '3/13/25 \1:\2:\3' '13-Mar-2025 \1:\2:\3' '"March 13, 2025 \1:\2:\3"' \
    '13. März 2025 \1:\2:\3' '13 de marzo de 2025 \1:\2:\3' '13 marca 2025 \1:\2:\3' \
    '"Thu, 13 Mar 2025 \1:\2:\3 GMT"' 'Thu Mar 13 \1:\2:\3 UTC 2025' '2025-03-13 \1:\2:\3'; do
    timed "$form" | like_clean
done
has "$err" 'read as UTC; give --input-zone'
timed '3/13/2025 \1:\2:\3 AM' | sed 's/\(12:..:..\) AM/\1 PM/' | like_clean
in_berlin '3/13/2025 \1:\2:\3 p.m.' | sed 's/ 13:/ 1:/' | like_clean --input-zone Europe/Berlin
lacks "$err" UTC
for offset in +01:00 '+01:00[Europe/Berlin]' +0100 +01 ' CET' ' UTC+1'; do
    in_berlin "2025-03-13T\1:\2:\3$offset" | like_clean --input-zone Asia/Tokyo
done
in_berlin '2025-03-13 \1:\2:\3' | sed '1s/timestamp/Time (UTC+1)/' | like_clean
timed '2025-03-13 \1:\2:\3' | sed '1s/timestamp/Time (UTC+1)/' | like_clean --input-zone Europe/London
has "$err" "not at the header's offset"
# The end's header is refused only where it would give another instant than the start's.
interval() { echo "$1,driver,activity" && echo "2025-03-13 06:00${2:-},2025-03-13 08:00${2:-},D1,work"; }
two_hours() { gives <(echo D1,,2025-03-13T06:00Z,2025-03-13T08:00Z,work,120) "$@"; }
other_zone='line 2: column 2 (End * not in the same zone'
interval 'Start (UTC),End (UTC+1)' | refused "$other_zone"
interval 'Start (UTC),End (CET)' | refused "$other_zone" --input-zone Europe/Berlin
interval 'Start,End (UTC)' | refused "$other_zone" --input-zone Europe/Berlin
interval 'Start,End (Europe/Berlin)' | refused "$other_zone"
interval 'Start,End (UTC)' | two_hours --input-zone Europe/London
interval 'Start,End (CET)' Z | two_hours
in_berlin '2025-03-13 \1:\2:\3' | sed '1s/timestamp/Time (CET)/' | refused "'CET' * --input-zone"
timed '2025-03-13 \1:\2:\3' | sed '1s/timestamp/time_utc/' | like_clean --input-zone Asia/Tokyo

# Date and time in two columns.
for form in '13.03.2025,\1:\2:\3' '20250313,\1\2\3' '2025-03-13 00:00:00,\1:\2:\3'; do
    timed "$form" | sed '1s/timestamp/Datum,Uhrzeit/' | like_clean
done
timed '\1:\2:\3' | refused 'line 2 * has no date * --date-column'
gives <(echo D1,,2025-03-13T22:00Z,2025-03-14T06:00Z,rest,480) <<'END'
Datum;Von;Bis;Fahrer;Tätigkeit
13.03.2025;22:00;06:00;D1;Ruhe
15.03.2025;00:00;00:00;D1;Ruhe
END
has "$err" 'line 3: a row that ends when it starts records nothing'

# Counts.
epoch %d 1741866900 | like_clean
epoch %d.5 1741866900 | like_clean
epoch %d250 1741866900 | like_clean
epoch %d000000 1741866900 | like_clean
epoch %d 1741866927 | like_clean --timescale utc
epoch %d 1425902118 | like_clean --timescale gps
epoch %d 0 | like_clean --start 2025-03-13T11:55:00Z
epoch %d 0 | refused 'line 2 * --start'
timed '20250313\1\2' | refused "a date's digits"
epoch %.5E 1741866900 | refused 'lost its last digits'

# Day and month.
timed '04/03/2025 \1:\2:\3' | refused "line 2 * 2025-03-04 or 2025-04-03 * --date-order"
timed '04/03/2025 \1:\2:\3' | gives <(sed s/03-13/03-04/g clean.minutes) --date-order dmy
timed '04/03/2025 \1:\2:\3' | gives <(sed s/03-13/04-03/g clean.minutes) --date-order mdy
timed '03.03.2025 \1:\2:\3' | gives <(sed s/03-13/03-03/g clean.minutes)
timed '13.03.25 \1:\2:\3' | refused --date-order
timed '13.03.2025 \1:\2:\3' | refused --date-order --date-order mdy
timed '13.03.2025 \1:\2:\3' | sed '900s/13.03/03.13/' | refused 'line 900 * another order'
{ timed '04/03/2025 \1:\2:\3' && echo '04/13/2025 00:00:00,D3,V3,rest,0'; } >late.csv
gives <(sed s/03-13/04-03/g clean.minutes) <late.csv
detects 'date order' 'mdy (from the dates)'
gzip <late.csv | exits 0 tacholog minutes - --format csv
has "$out" D1,V1,2025-04-03T11:55Z

# Times that do not exist.
for time in 2025-02-29T12:00:00Z 2025-03-13T25:00:00Z 2025-03-13T23:59:60Z 2025-03-13T12:61:00Z \
    9999-01-01T00:00:00Z 0001-01-01T00:00:00Z 2025-03-13 noon '########' ''; do
    sed "800s/^[^,]*/$time/" clean.csv | refused "line 800: column 1 (timestamp): '$time'"
done
timed '2025-03-13 \1:\2' | refused 'has no seconds'

# Clock changes. The driver drives through the first 02:00 to 03:00 and rests through the second.
autumn() {
    awk 'BEGIN { for (m = 90; m < 270; m++) for (s = 0; s < 60; s += 30) {
        local = m < 180 ? m : m - 60
        printf "2025-10-26 %02d:%02d:%02d,D1,%s\n", local / 60, local % 60, s, m < 180 ? "driving" : "rest"
    } }'
}
cat >autumn.minutes <<'END'
D1,,2025-10-25T23:30Z,2025-10-26T01:00Z,driving,90
D1,,2025-10-26T01:00Z,2025-10-26T02:30Z,rest,90
END
berlin=(--input-zone Europe/Berlin)
with_header() { echo time,driver,activity && cat; }
autumn | with_header | gives autumn.minutes "${berlin[@]}"
equal "" "$(cat "$err")"
autumn | tac | with_header | gives autumn.minutes "${berlin[@]}"
autumn | sed p | with_header | gives autumn.minutes "${berlin[@]}"
autumn | with_header | exits 0 tacholog minutes - --format csv "${berlin[@]}"
has "$out" 2025-10-26T01:00Z,driving,90
autumn | grep rest | with_header | gives <(tail -n 1 autumn.minutes) "${berlin[@]}"
autumn | shuffled | with_header | refused 'twice * --repeated-hour' "${berlin[@]}"
autumn | sed -n 61,80p | with_header | refused 'line 2 * 02:00 on 2025-10-26 twice' "${berlin[@]}"
autumn | sed -n 61,80p | with_header |
    gives <(echo D1,,2025-10-26T01:00Z,2025-10-26T01:10Z,driving,10) "${berlin[@]}" --repeated-hour later
gives autumn.minutes "${berlin[@]}" <<'END'
start,end,driver,activity
2025-10-26 01:30,2025-10-26 02:40,D1,driving
2025-10-26 02:40,2025-10-26 02:00,D1,driving
2025-10-26 02:00,2025-10-26 03:30,D1,rest
END
echo '2025-03-30 02:30:00,D1,rest' | with_header | refused 'line 2 * does not exist in Europe/Berlin' "${berlin[@]}"
exits 2 tacholog minutes clean.csv --input-zone Europe/Atlantis

# Speeds: each pair lies just over and just under 1 km/h.
paced() { headed "time,driver,vehicle,$1" speed.csv | sed -E "2,\$ { s#,0\.0\$#,$3#; t; s#,[0-9.]+\$#,$2#; }"; }
paced 'Speed (mph)' 0.63 0.62 | like_speed
paced speed_mps 0.28 0.27 | like_speed
paced 'Speed [kn]' 0.54 0.53 | like_speed
paced speed '0.63 mph' '0.99 km/h' | like_speed
equal "" "$(cat "$err")"
paced speed 28 27 | like_speed --speed-unit cmps
paced cycMps 2.8e-1 -0 | like_speed --speed-column cycMps
paced speed 0.28 0.27 | sed '1a s,,,m/s' | like_speed
paced speed 1 0.99 | like_speed
has "$err" 'read as km/h; give --speed-unit'
paced speed_kmh 0.63 0.62 | like_speed --speed-unit mph
has "$err" 'the header names another unit'
paced 'Speed (ft/s)' 1 0 | refused "'ft/s' * --speed-unit"
sed '30s/[^,]*$/fast/' speed.csv | refused "line 30: column 4 (speed_kmh): 'fast'"
sed '30s/[^,]*$/-/; 60s/[^,]*$/nan/; 90s/[^,]*$//; 901s/[^,]*$/NULL/' speed.csv | like_speed
has "$err" '4 rows'
sed -E '1000,1100s/D1,V1,.*/D1,V1,999/; 1202s/[^,]*$/-5/' speed.csv | like_speed
has "$err" "line 1000: the speed '999' is impossible"
sed -E '482,841s/D1,V1,.*/D1,V1,/' speed.csv >log.csv
exits 0 tacholog minutes log.csv --format csv
has "$out" 2025-03-13T11:59Z,2025-03-13T12:02Z,unknown

sed '1s/$/,condition/; /D1/s/$/,/; /D2/s/$/,ferry/' speed.csv | like_speed
has "$err" 'line 823: movement on a ferry or train counts as driving'

# Several samples a second: the most active stands, and that is no conflict.
sed -E '2,$ { h; s/Z(.*),.*/.0Z\1,0/p; g; s/Z/.3Z/p; g; s/Z(.*),.*/.6Z\1,0/; }' speed.csv | like_speed
equal "" "$(cat "$err")"
