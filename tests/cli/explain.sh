source "$(dirname "$0")/../support/cli.sh"
source "$project/tests/support/bundles.sh"
write_day >day.csv

exits 1 tacholog check day.csv --sensitivity --format json
equal 'disappears holds all' "$(jq -r '.findings[] | select(.rule == "break") |
    "\(.sensitivity) \(.sensitivity_in_law) \(.seconds)"' "$out")"
id=$(jq -r '.findings[] | select(.rule == "break") | .id' "$out")

exits 0 tacholog explain day.csv --finding "$id"
has "$out" 'Art. 7'
has "$out" 'Measured: 4:46. Limit: 4:30. Difference: 0:16.'
has <(tr '\n' ' ' <"$out") 'an argument and not a fact'
has "$out" 'everything happened 31 to 50 s later'

# The lines named are those of the minute's own rows.
exits 0 tacholog explain day.csv --finding "$id" --format csv
first=$(grep -n '08:30:00Z,DRIVER-A' day.csv | cut -d: -f1)
has "$out" "2025-03-04T08:30Z,\"driving 40, rest 20\",driving,52,day.csv,$first,$((first + 10))"

# Each position of the grid is what --shift gives.
exits 0 tacholog explain day.csv --finding "$id" --format json
cp "$out" explained.json
for shift in 1 30 31 50 51; do
    tacholog check day.csv --shift $shift --format json >checked.json
    equal "$(jq '[.findings[] | select(.rule == "break") | .measured_min * 60]' checked.json)" \
        "$(jq --arg name shift=$shift \
            '[.readings[] | select(.reading == $name and .status) | .measured_s]' explained.json)"
done

exits 0 tacholog explain day.csv --driver DRIVER-A --at 2025-03-04T09:30+01:00
has "$out" 'It counts as driving. It lies in 1 finding.'
exits 0 tacholog explain day.csv --driver DRIVER-B --at 2025-03-04T08:30
has "$out" 'It counts as work. It lies in no finding.'
exits 0 tacholog explain - --finding "$id" <day.csv
has "$out" 'driving 40, rest 20'
exits 0 tacholog explain day.csv --finding "$id" --alleged-rule break --alleged-value 5:00
has "$out" '[Smaller]'

# A loose period: the answer names the finding that it is not about.
cat >night.csv <<CSV
start,end,driver,activity
2025-03-03T21:00Z,2025-03-04T02:00Z,D,driving
2025-03-04T02:00Z,2025-03-04T14:00Z,D,rest
2025-03-04T14:00Z,2025-03-04T15:00Z,D,driving
2025-03-04T15:00Z,2025-03-05T06:00Z,D,rest
CSV
alleged=(explain night.csv --at 2025-03-04T01:00 --alleged-rule break --alleged-value 5:00)
exits 0 tacholog "${alleged[@]}" --alleged-from 2025-03-04 --alleged-to 2025-03-04
has "$out" '[Not found]'
has <(tr '\n' ' ' <"$out") 'reaches into 1 finding of this rule: 5:00 hours from Mon 3 Mar 21:00'
exits 0 tacholog "${alleged[@]}" --alleged-from 2025-03-04T01:50 --alleged-to 2025-03-04T05:00
has <(tr '\n' ' ' <"$out") 'lies only partly in the alleged period'
has <(tr '\n' ' ' <"$out") '4 Mar 2025 05:00 UTC, lies outside the period'

printf 'start,end,driver,activity\n2025-01-06T00:00Z,2025-05-05T00:00Z,D,work\n' >toil.csv
exits 0 tacholog explain toil.csv --finding wt_average-20250106T0000-3f39d5c3
has "$out" 'The total of 2856:00 is divided by 17 weeks. Measured: 168:00.'

# A requirement 24 case: three seconds of movement are none.
printf 'timestamp,speed_kmh\n2025-03-04T06:00:00Z,0\n2025-03-04T06:00:20Z,5\n' >creep.csv
printf '2025-03-04T06:00:23Z,0\n2025-03-04T06:01:00Z,0\n' >>creep.csv
exits 0 tacholog explain creep.csv --driver D --at 2025-03-04T06:00 --format csv
has "$out" '"stopped 20, driving 3 as stopped, stopped 37",stopped,24,creep.csv,2,4'

exits 0 tacholog explain "$samples/downloads/SIM-005.ddd" --driver SIM-005 --at 2025-03-28T09:00
has "$out" 'its seconds are not available'
has "$out" 'SIM-005.ddd byte'

exits 2 tacholog explain day.csv
exits 2 tacholog explain day.csv --finding nothing
exits 2 tacholog explain day.csv --at 2025-03-04T08:30
has "$err" 'name one with --driver'
