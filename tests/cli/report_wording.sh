#!/usr/bin/env bash
# The pages claim no more than the records show, and stay short enough to read.
source "$(dirname "$0")/../support/cli.sh"

# shown FILE: writes the words of a page to ./shown, with a | between elements.
shown() {
    tr '\n' ' ' <"$1" | sed -e 's/.*<main>//; s/<\/main>.*//; s/\(<[^>]*>\)\+/|/g; s/\xc2\xa0/ /g' >shown
}

cat >log.csv <<'END'
start,end,driver,vehicle,activity
2024-12-02T06:00Z,2024-12-02T08:00Z,AWAY,V1,driving
2025-04-02T06:00Z,2025-04-02T08:00Z,AWAY,V1,driving
2025-03-01T00:00Z,2025-03-01T04:00Z,HERE,,driving
2025-03-01T04:00Z,2025-03-20T00:00Z,HERE,,rest
2025-03-05T06:00Z,2025-03-05T07:30Z,,,driving
2025-04-01T06:00Z,2025-04-01T08:00Z,LATER,V2,driving
END
exits 0 tacholog report log.csv -o out --pdf none --unknown rest --display-zone Europe/Berlin \
    --from 2025-03-01 --to 2025-03-19

# A driver with no record in the range is not called clear; one yet to start has no hours left.
shown out/index.html
has shown "|AWAY|No records|56:00|2 Dec 2024|"
has shown "|LATER|No records|"
lacks shown "|LATER|No records|56:00"
has shown "|HERE|Clear|4:00|"
has shown "1:30 hours of driving with no card or driver"
shown out/drivers/AWAY-*.html
has shown "No records of this driver lie in this period."
lacks shown "no infringement"

# A range that cuts a day says so, and a gap is cut to it.
shown out/drivers/HERE-*.html
has shown "1 Mar 2025 01:00 CET to 20 Mar 2025 01:00 CET"
has shown "|Sat 1 Mar|Totals for 01:00 to 24:00|"
has shown "|Thu 20 Mar|Totals for 00:00 to 01:00|"
has shown "|3 Mar to 16 Mar 2025: Rest throughout|"
shown out/data.html
has shown "|0%|1|456:00|456:00|"

shown out/vehicles.html
has shown "4:00 hours of the drivers&#39; driving name no vehicle"
has shown "|Overspeeds|–|no speeds in this report|"

# A time in another year than the report's last has its year.
exits 0 tacholog report log.csv -o out --pdf none --driver AWAY
shown out/drivers/AWAY-*.html
has shown "Mon 2 Dec 2024 08:00 to Wed 2 Apr 06:00"

# The week's hours left are the same on both pages when the fortnight's limit comes first.
exits 0 tacholog report "$samples/logs/fleet.csv" -o out --pdf none --driver SIM-001
shown out/index.html
has shown "|152:39|50:45|"
shown out/drivers/SIM-001-*.html
has shown "|This week|50:45|of driving left, by the fortnight"

# At midnight, a rest that began before its deadline is not late, however the records end.
cat >night.csv <<'END'
start,end,driver,activity
2025-03-03T05:00Z,2025-03-03T18:00Z,ASLEEP,work
2025-03-03T18:00Z,2025-03-04T00:00Z,ASLEEP,rest
2025-03-03T05:00Z,2025-03-03T18:00Z,GONE,work
2025-03-03T05:00Z,2025-03-03T22:00Z,LATE,work
2025-03-03T22:00Z,2025-03-04T00:00Z,LATE,rest
END
exits 0 tacholog report night.csv -o out --pdf none
has out/drivers/ASLEEP-*.html "Under way since Mon 3 Mar 18:00"
has out/drivers/GONE-*.html "Under way since Mon 3 Mar 18:00"
has out/drivers/LATE-*.html "Mon 3 Mar 20:00 (passed)"

# A driver is told of bad rows in the driver's own files only.
printf 'timestamp,driver,activity\n2025-03-03T06:00:00Z,C,driving\n2025-03-03T06:00:01Z,C,dancing\n' >bad.csv
exits 0 tacholog report log.csv bad.csv -o out --pdf none --skip-bad-rows --unknown rest
has out/drivers/C-*.html "Bad rows were left out of 1 file"
lacks out/drivers/HERE-*.html "Bad rows"

# One row with a wrong date gives hundreds of findings, but not a page for each day of them.
printf 'timestamp,driver,activity\n2025-03-03T00:00:00Z,FAR,driving\n2025-06-30T00:00:00Z,FAR,rest\n' >far.csv
exits 0 tacholog report far.csv -o out --max-gap none
shown out/drivers/FAR-*.html
has shown "3 Mar to 29 Jun 2025: Driving throughout · "
if command -v pdftotext >/dev/null; then
    pdftotext out/letters/FAR-*.pdf letter.txt
    has letter.txt "Only the gravest 200 of"
    has letter.txt "200. "
    lacks letter.txt "201. "
fi
