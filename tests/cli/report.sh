#!/usr/bin/env bash
source "$(dirname "$0")/../support/cli.sh"

# column FILE NAME...: those columns of a CSV file that has no quoted cells.
column() {
    awk -F, -v names="${*:2}" 'NR == 1 { for (i = 1; i <= NF; i++) at[$i] = i; n = split(names, want, " "); next }
        { for (i = 1; i <= n; i++) printf "%s%s", $at[want[i]], i < n ? " " : "\n" }' "$1"
}

cat >log.csv <<'END'
start,end,driver,vehicle,activity
2025-03-29T20:00Z,2025-03-29T20:30Z,A,V1,work
2025-03-29T20:30Z,2025-03-30T02:00Z,A,V1,driving
2025-03-30T02:00Z,2025-03-30T02:45Z,A,V1,rest
2025-03-30T02:45Z,2025-03-30T03:00Z,A,V1,availability
2025-03-30T03:00Z,2025-03-30T04:00Z,A,V1,driving
2025-03-30T04:00Z,2025-03-31T06:00Z,A,V1,rest
2025-03-29T06:00Z,2025-03-29T09:00Z,=B/../x,V2,driving
2025-03-29T10:00Z,2025-03-29T12:00Z,=B/../x,V2,driving
END
cat >notes.csv <<'END'
driver,start,end,kind,note
A,2025-03-30T01:00Z,2025-03-30T02:00Z,derogation,No <b>parking</b>
END
printf '[fleet]\noperator = Fleet & Co\n[driver A]\nname = Ωμέγα Ż\nservice = passenger\n' >fleet.ini
options=(--config fleet.ini --annotations notes.csv)

exits 2 tacholog report log.csv
has "$err" "-o DIR"
exits 2 tacholog report log.csv -o out --display-zone Mars/Base
exits 3 tacholog report log.csv -o log.csv/out
has "$err" "log.csv/out"

exits 0 tacholog report log.csv -o out "${options[@]}" --display-zone Europe/Berlin
has "$out" "2 drivers, 2 vehicles: 1 infringement, 1 possible"
has "$out" "out/index.html"
page=out/$(column out/drivers.csv page | tail -1)
letter=out/$(column out/drivers.csv letter | tail -1)

# The tables are those of the other commands.
tacholog check log.csv "${options[@]}" --format csv | same - out/findings.csv
tacholog minutes log.csv --format csv | same - out/minutes.csv
tacholog status log.csv "${options[@]}" --format csv | same - out/status.csv

# Days are cut on the display zone's clock; the second has 23 hours.
column out/days.csv driver date start driving_min rest_min unknown_min infringements annotations >days
same - days <<'END'
'=B/../x 2025-03-29 2025-03-29T00:00+01:00 300 0 60 0 
A 2025-03-29 2025-03-29T00:00+01:00 150 0 0 0 
A 2025-03-30 2025-03-30T00:00+01:00 240 1125 0 1 derogation
A 2025-03-31 2025-03-31T00:00+02:00 0 480 0 0 
END
has "$page" "Clocks change, CET"
equal "2025-03-29T21:00+01:00 2025-03-30T06:00+02:00 480 390 30 15 45 0 120" \
    "$(column out/timesheet.csv start end shift_min driving_min work_min availability_min break_min \
        unrecorded_min night_min | tail -1)"
equal "1 1 10" "$(column out/drivers.csv infringements serious risk_points | tail -1)"

# Annotations and settings show everywhere, and users' text stays text.
for file in out/index.html out/findings.html "$page"; do
    has "$file" "No &lt;b&gt;parking"
    has "$file" "Fleet &amp; Co"
    has "$file" "regime=eu"
done
has "$page" "service=passenger"
has out/settings.csv "A,service,passenger"
has out/annotations.csv "derogation,No <b>parking</b>"
has out/findings.html "No record"
equal 2 "$(find out/drivers -type f | wc -l)"

# Every link leads to a file of the report.
while IFS= read -r file; do
    grep -o 'href="[^"#]*' "$file" | cut -c7- | sort -u | while IFS= read -r link; do
        [[ -z $link || $link == data:, || -f $(dirname "$file")/$link ]] || fail "$file links to $link"
    done
done < <(find out -name '*.html')

if command -v jq >/dev/null; then
    equal '[1,10,"Europe/Berlin","eu",1]' "$(jq -c '[.summary.infringements, .summary.risk_points,
        .report_settings["display-zone"], .settings.regime, (.sources | length)]' out/report.json)"
    for table in findings drivers status days weeks ledger timesheet vehicles annotations; do
        equal $(($(wc -l <out/$table.csv) - 1)) "$(jq ".$table | length" out/report.json)"
    done
fi
if command -v pdftotext >/dev/null; then
    pdftotext "$letter" - | tr '\n' ' ' >letter.txt
    for text in "Ωμέγα Ż" "5:30" "Driver's comment" "Signature" "No <b>parking</b>" "service=passenger" \
        "Europe/Berlin"; do
        has letter.txt "$text"
    done
fi

TZ=Asia/Tokyo LC_ALL=C.UTF-8 exits 0 tacholog report log.csv -o again "${options[@]}" \
    --display-zone Europe/Berlin
same out again

tacholog simulate --vehicles 18 --days 5 --breaches --kind intervals -o many.csv
exits 0 tacholog report many.csv -o one --threads 1
exits 0 tacholog report many.csv -o several --threads 4
same one several

# A narrower rerun leaves nothing stale, and nothing of the user's is lost.
echo mine >out/drivers/notes.txt
echo edited >>out/days.csv
exits 0 tacholog report log.csv -o out --driver =B/../x --pdf none
has "$err" ".kept-N"
has out/days.csv.kept-1 edited
has out/drivers/notes.txt mine
[[ ! -e $page && ! -e $letter && ! -e out/fleet.pdf ]] || fail "stale files stayed"
lacks out/index.html fleet.pdf

# A write that fails leaves the last report as it was.
cp -r out before
exits 3 bash -c "trap '' XFSZ; ulimit -f 8; tacholog report log.csv -o out --pdf none"
same before out

# Two ranges share the shifts out, and an empty one is a report too.
exits 0 tacholog report log.csv -o first --to 2025-03-29 --pdf none
exits 0 tacholog report log.csv -o second --from 2025-03-30 --pdf none
equal "3 1" "$(wc -l <first/timesheet.csv) $(wc -l <second/timesheet.csv)"
exits 0 tacholog report log.csv -o empty --from 2026-01-01
has empty/index.html "No records"

# A refused file is named, and the rest is reported.
printf 'timestamp,driver,activity\n2025-03-03T06:00:00Z,C,driving\n2025-03-03T06:00:01Z,C,dancing\n' >bad.csv
exits 3 tacholog report log.csv bad.csv -o out --pdf none
has out/index.html "1 file refused or damaged"
has out/data.html dancing
equal 3 "$(wc -l <out/drivers.csv)"
exits 0 tacholog report log.csv bad.csv -o out --pdf none --skip-bad-rows
has out/index.html "1 file with bad rows left out"

# A report does not replace a file that it was made from with a part of it.
mkdir own && cp notes.csv own/annotations.csv && cp log.csv own/minutes.csv
exits 3 tacholog report log.csv --annotations own/annotations.csv -o own/ --from 2025-03-04
has "$err" "would replace its own input own/annotations.csv"
exits 3 tacholog report own/minutes.csv -o ./own --to 2025-03-04
same notes.csv own/annotations.csv
same log.csv own/minutes.csv
exits 0 tacholog import --db own.db own/minutes.csv
exits 0 tacholog report own/minutes.csv --annotations own/annotations.csv -o own --pdf none
same notes.csv own/annotations.csv
same log.csv own/minutes.csv.kept-1
exits 0 tacholog report --db own.db -o own --to 2025-03-04 --pdf none

# The timesheet holds every minute of driving and work, also those that interrupt a ferry rest.
exits 0 tacholog report "$samples/logs/fleet.csv" -o ferry --driver SIM-004 --pdf none
total() { column "$@" | awk '{ for (i = 1; i <= NF; i++) sum += $i } END { print sum }'; }
equal 144 "$(total ferry/timesheet.csv work_in_rest_min)"
equal "$(total ferry/days.csv driving_min work_min)" \
    "$(total ferry/timesheet.csv driving_min work_min work_in_rest_min)"

# Sensitivity is shown on request only.
lacks out/findings.html Sensitivity
exits 0 tacholog report "$samples/logs/dispute.csv.gz" -o out --sensitivity --pdf none
has out/findings.html "Sensitivity: Disappears"
tacholog check "$samples/logs/dispute.csv.gz" --sensitivity --format csv | same - out/findings.csv

# Deadlines count from --as-of.
exits 0 tacholog report "$samples/downloads" -o out --as-of 2025-12-01 --pdf none
column out/deadlines.csv kind state >states
has states "card_download overdue"
has states "unit_download overdue"
