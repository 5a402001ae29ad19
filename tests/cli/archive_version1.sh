# Every later tacholog must read an archive of version 1, so the fixture is never made again. It has
# a leap second, uneven rows, a log of changes in local time, decided minutes, a whole and a cut
# download, a withdrawn and a purged source, and a remembered finding.
source "$(dirname "$0")/../support/cli.sh"

fixture=$project/tests/archive/version1
gzip -dc "$fixture/fleet.db.gz" >fleet.db

exits 0 tacholog archive check --db fleet.db
exits 0 tacholog archive list --db fleet.db --format csv
cut -d, -f1-14 "$out" | same - "$fixture/sources.csv"
exits 0 tacholog minutes --db fleet.db --format csv
cut -d, -f1-10 "$out" | same - "$fixture/minutes.csv"

mkdir inbox
printf 'start,end,driver,activity\n2025-03-03T06:00:00Z,2025-03-03T07:00:00Z,D5,work\n' >inbox/purged.csv
printf 'start,end,driver,activity\n2025-03-04T06:00:00Z,2025-03-04T07:00:00Z,D6,work\n' >inbox/new.csv
exits 0 tacholog nightly --db fleet.db inbox -o report --pdf none
has "$out" "Files: 1 new (source 8), 0 known, 1 left out"
has report/findings.csv D3,break,infringement
lacks report/changes.csv D3
