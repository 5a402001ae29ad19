# What is purged is gone from the file's bytes, and nothing else is.
source "$(dirname "$0")/../support/cli.sh"
command -v sqlite3 >/dev/null || skip "no sqlite3 command"

mkdir inbox
tacholog simulate --vehicles 3 --days 6 --breaches --step 30 -o inbox/SIM-001+SIM-002.csv
printf 'start,end,driver,activity\n2025-03-10T06:00Z,2025-03-10T11:00Z,SIM-002,driving\n' >inbox/SIM-002.csv
tacholog simulate --first-vehicle 2 --first-day 2025-03-11 --kind card -o inbox
tacholog simulate --first-vehicle 2 --first-day 2025-03-12 --step 20 -o inbox/wrong.csv
exits 1 tacholog nightly --db fleet.db inbox -o report --pdf none
exits 0 tacholog archive withdraw --db fleet.db inbox/wrong.csv
cp fleet.db full.db
tacholog minutes --db fleet.db --format csv >all.csv
speeds() { sqlite3 fleet.db "SELECT count(*) FROM speed JOIN trace ON id = trace WHERE vehicle = '$1'"; }
kept_speeds=$(speeds SIM-V001)

exits 2 tacholog archive purge --db fleet.db --yes
exits 2 tacholog archive purge --db fleet.db --yes --before 2030-01-01 --vehicle SIM-V001
exits 0 tacholog archive purge --db fleet.db --driver SIM-002
has "$out" "Files to purge: 3 wholly, 1 in part"
cmp full.db fleet.db || fail "a trial changed the archive"

has fleet.db SIM-002
has report/changes.csv new,SIM-002,break
exits 0 tacholog archive purge --db fleet.db --driver SIM-002 --yes
lacks fleet.db SIM-002
lacks fleet.db SIM-V002
equal fleet.db "$(echo fleet.db*)"
equal "$kept_speeds" "$(speeds SIM-V001)"
exits 0 tacholog archive check --db fleet.db
exits 0 tacholog minutes --db fleet.db --format csv
grep -v ^SIM-002, all.csv | same - "$out"

# The files in the inbox do not bring it back, and its findings are not told again as gone.
exits 0 tacholog nightly --db fleet.db inbox -o report --pdf none
has "$out" "0 new, 0 changed, 0 gone"
has "$out" "4 left out"
lacks fleet.db SIM-002
exits 0 tacholog import --db fleet.db inbox --undo-purge
has "$err" "inbox/wrong.csv is left out: it was withdrawn"
exits 0 tacholog minutes --db fleet.db --format csv
same all.csv "$out"

# By date, the rest equals a log that starts there.
cut=2025-03-05T10:00
awk -F, -v cut=$cut 'NR == 1 || $1 >= cut' inbox/SIM-001+SIM-002.csv >rest.csv
exits 0 tacholog archive purge --db fleet.db --before ${cut}Z --yes
has "$out" "Files purged: 0 wholly, 1 in part"
tacholog minutes rest.csv inbox/SIM-002.* --format csv >direct.csv
exits 0 tacholog minutes --db fleet.db --format csv
same direct.csv "$out"
lacks fleet.db 2025-03-03
equal "$cut" "$(sqlite3 fleet.db "SELECT strftime('%Y-%m-%dT%H:%M', min(time), 'unixepoch') FROM (
    SELECT first AS time FROM stretch UNION SELECT minute FROM speed UNION SELECT time FROM odometer
    UNION SELECT start FROM finding UNION SELECT first FROM source)")"

# Undoing a purge takes nothing from another driver, and tells of another reading.
printf 'start,end,activity\n2025-03-03 22:00,2025-03-04 02:00,work\n' >shared.csv
import_shared() { tacholog import --db shared.db shared.csv --format csv "$@"; }
exits 0 import_shared --driver A --input-zone Europe/Berlin
exits 0 import_shared --driver B
exits 0 tacholog archive purge --db shared.db --before 2025-03-04 --yes
exits 0 import_shared --driver B --undo-purge
lacks "$err" "other options"
exits 0 tacholog minutes --db shared.db --format csv
has "$out" A,,2025-03-04T00:00Z,2025-03-04T01:00Z,work
has "$out" B,,2025-03-03T22:00Z,2025-03-04T02:00Z,work
exits 0 import_shared --driver A --undo-purge
has "$out" shared.csv,new
has "$err" "which was read with other options"
printf 'timestamp,activity,driver2,activity2\n' >pair.csv
printf '2025-03-0%dT06:00:00Z,driving,B,rest\n' 3 4 >>pair.csv
exits 0 tacholog import --db pair.db pair.csv --driver A
exits 0 tacholog archive purge --db pair.db --before 2025-03-04 --yes
exits 3 tacholog import --db pair.db pair.csv --driver C --undo-purge
has "$err" "archive withdraw 1"

# The id goes from the stored options too.
printf 'timestamp,activity,driver2,activity2\n2025-03-03T06:00:00Z,driving,B,rest\n' >crew.csv
exits 0 tacholog import --db crew.db crew.csv --driver SIM-077
exits 0 tacholog archive purge --db crew.db --driver SIM-077 --yes
has "$out" "0 wholly, 1 in part"
lacks crew.db SIM-077

# A unit's download that holds two drivers loses its signatures only when that is asked for.
tacholog simulate --profile crew --first-vehicle 9 --days 2 --kind unit -o units
exits 0 tacholog import --db unit.db units
tacholog minutes --db unit.db --format csv >all.csv
cp unit.db full.db
exits 2 tacholog archive purge --db unit.db --driver SIM-009B --yes
has "$err" "--downloads cut"
cmp full.db unit.db || fail "a refused purge changed the archive"
exits 0 tacholog archive purge --db unit.db --driver SIM-009B --yes --downloads keep
has "$err" "still hold"
exits 0 tacholog archive extract --db unit.db -o extracted
cmp units/*.ddd extracted/*.ddd || fail "the download was not kept whole"
has unit.db SIM-009B
exits 0 tacholog archive purge --db unit.db --driver SIM-009B --yes --downloads cut
lacks unit.db SIM-009B
exits 0 tacholog archive check --db unit.db
exits 0 tacholog minutes --db unit.db --format csv
grep -v ^SIM-009B, all.csv | same - "$out"
exits 0 tacholog inspect --db unit.db
