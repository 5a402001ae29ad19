source "$(dirname "$0")/../support/cli.sh"
source "$project/tests/support/bundles.sh"
write_day >day.csv
alleged=(--alleged-rule break --alleged-value 4:46 --alleged-from 2025-03-04T06:00
    --alleged-to 2025-03-04T11:30)

exits 0 bundle one day.csv "${alleged[@]}"
has "$out" '[Confirmed]'
(cd one && sha256sum --quiet --strict -c SHA256SUMS) || fail 'sha256sum refuses the manifest'
has one/allegation.csv 'clock=leap,argument,break,2025-03-04T06:00Z,2025-03-04T11:30Z,17160,not_found'
has one/turned-minutes.csv 'clock=leap,2025-03-04T08:30Z,driving,rest,1'
if command -v pdftotext >/dev/null; then
    pdftotext -l 1 one/evidence.pdf - | tr '\n' ' ' >page-one
    has page-one 'The records confirm the allegation'
    has page-one 'an argument and not a fact'
    has page-one 'Only 1,980 of the 19,791 logged seconds have a row'
fi

# Only this driver's rows, word for word, with the original's lines and hash.
equal '' "$(grep -rl 'DRIVER-B\|VAN-B' one)"
grep -v DRIVER-B day.csv | same - one/sources/01-day.rows.csv
equal 'line,original_line,count,step 1,1,2,1 3,4,1979,2' "$(xargs <one/sources/01-day.lines.csv)"
first=$(grep -n '08:30:00Z,DRIVER-A' day.csv | cut -d: -f1)
has one/traced-minutes.csv "day.csv,$first,$((first + 10))"
has one/sources.csv "$(sha256sum <day.csv | cut -c1-64)"
exits 0 bundle whole day.csv --originals
same day.csv whole/sources/01-day.csv

# The same bytes whatever the place, the order of files, the zone, the locale and the threads.
mkdir -p a/early b/x b/y
head -n 2001 day.csv | tee a/early/1.csv >b/y/1.csv
sed 2,2001d day.csv | tee a/2.csv >b/x/2.csv
printf 'start,end,driver,activity\n2025-03-03T06:00,2025-03-03T08:00,DRIVER-B,work\n' >b/other.csv
exits 0 bundle first a/early/1.csv a/2.csv --zone Europe/Warsaw --threads 1
TZ=Asia/Tokyo LANG=de_DE.UTF-8 LC_ALL=C.UTF-8 LANGUAGE=ja \
    exits 0 bundle second "$PWD/b" --zone Europe/Warsaw --threads 3
same first second
has first/evidence.txt 'Europe/Warsaw were 1:00 ahead'

# History outside the period is enclosed: without Monday's driving there would be no finding.
printf 'start,end,driver,activity\n2025-03-03T21:00,2025-03-04T00:00,DRIVER-A,driving\n' >night.csv
printf '2025-03-04T00:00,2025-03-04T02:00,DRIVER-A,driving\n' >>night.csv
printf '[driver DRIVER-A]\nname = Żółć <b>\n[driver DRIVER-B]\nname = Other\n' >fleet.ini
printf 'driver,start,end,kind,note\nDRIVER-A,2025-03-04,2025-03-04,note,snow\n' >notes.csv
printf 'DRIVER-B,2025-03-04,2025-03-04,sickness,private\n' >>notes.csv
exits 0 bundle night night.csv --config fleet.ini --annotations notes.csv --leap-seconds none
has night/findings.csv 'break,infringement,SI,2025-03-03T21:00Z,2025-03-04T02:00Z,18000'
has night/evidence.txt 'Żółć <b>'
has night/evidence.txt 'snow'
has night/evidence.txt 'are not available'
equal '' "$(grep -rl 'DRIVER-B\|private' night)"
exits 0 tacholog verify night --strict

# An archive uses the original while it is there and unchanged, and says so when it is not.
cp day.csv imported.csv
exits 0 tacholog import --db fleet.db imported.csv
exits 0 bundle direct imported.csv
exits 0 bundle archived --db fleet.db
same direct archived
sed -i 's/VAN-B/VAN-C/' imported.csv
exits 0 bundle stored --db fleet.db
has "$err" 'stored runs'
has <(tr '\n' ' ' <stored/evidence.txt) 'the bundle rests on stored runs'
same direct/readings.csv stored/readings.csv
exits 0 tacholog verify stored day.csv

# Where vehicles stand in for drivers, the other vehicle's rows stay out.
cut -d, -f1,3- day.csv >vehicles.csv
exits 0 tacholog import --db vehicles.db vehicles.csv
exits 0 bundle van --db vehicles.db --driver VAN-A
grep -v VAN-B vehicles.csv | same - van/sources/01-vehicles.rows.csv

# The court is told of a log that names nobody, and of minutes from an altered download.
grep -v DRIVER-B day.csv | cut -d, -f1,4 >nameless.csv
cat >marked.csv <<CSV
driver,vehicle,start,end,activity,minutes,slot,crew,condition,manual,signature
DRIVER-A,VAN-A,2025-03-03T06:00Z,2025-03-03T07:00Z,driving,60,,0,,0,invalid
CSV
exits 0 bundle doubtful nameless.csv marked.csv
for doubt in 'A log names no driver' 'failed its signature check'; do
    has <(tr '\n' ' ' <doubtful/evidence.txt) "$doubt"
    lacks <(tr '\n' ' ' <one/evidence.txt) "$doubt"
done

# A stored figure: unrecorded_s is of the alleged period, though the answer looks at its week.
exits 0 bundle weekly marked.csv --alleged-rule weekly_driving --alleged-value 60:00 \
    --alleged-from 2025-03-03T06:00 --alleged-to 2025-03-03T07:00
has weekly/allegation.csv ,216000,not_decidable,3600,,0
has <(tr '\n' ' ' <"$out") '167:00 hours have no record'

exits 0 bundle empty day.csv --from 2024-01-01 --to 2024-01-01
has "$out" 'Nothing is on record'

# Uneven rows from standard input can only be kept as runs, too.
awk 'NR % 7 != 3 && NR % 11 != 5' day.csv >uneven.csv
exits 0 bundle piped - --max-gap 15 <uneven.csv
exits 0 tacholog verify piped uneven.csv

# Nothing that is there is lost, and a failure leaves nothing behind.
exits 0 bundle one day.csv "${alleged[@]}"
exits 3 bundle whole day.csv
exits 0 bundle whole day.csv --replace
echo mine >whole/letter.txt
exits 3 bundle whole day.csv --replace
has whole/letter.txt mine
printf 'timestamp,activity\nyesterday,rest\n' >bad.csv
exits 3 bundle refused day.csv bad.csv
exits 2 bundle refused day.csv --alleged-rule break
exits 2 bundle refused day.csv --alleged-rule break --alleged-value 4:60
exits 2 bundle refused day.csv --sign fleet.ini
exits 2 tacholog evidence day.csv --driver DRIVER-A -o refused
equal '' "$(find . -name refused -o -name '.tacholog-*')"
