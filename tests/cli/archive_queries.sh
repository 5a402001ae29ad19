# The example queries of docs/archive.md, on a log small enough to work them out by hand.
source "$(dirname "$0")/../support/cli.sh"
command -v sqlite3 >/dev/null || skip "no sqlite3 command"

cat >log.csv <<'END'
timestamp,driver,vehicle,activity,speed_kmh,odometer_km
2025-03-03T08:59:00Z,SIM-001,V1,driving,60,100
2025-03-03T08:59:30Z,SIM-001,V1,driving,85,101
2025-03-03T09:00:00Z,SIM-001,V1,driving,82,102
2025-03-03T09:00:30Z,SIM-001,V1,driving,91.5,103
2025-03-03T09:01:00Z,SIM-001,V1,rest,0,104
END
sed 's/SIM-001,V1/SIM-002,V2/' log.csv >wrong.csv
exits 0 tacholog import --db fleet.db log.csv wrong.csv
exits 0 tacholog archive withdraw --db fleet.db wrong.csv

sed -n '/^```sql/,/^```/{/^```/!p}' "$project/docs/archive.md" >queries.sql
exits 0 sqlite3 -bail -readonly fleet.db <queries.sql
same - "$out" <<'END'
driving|2025-03-03T08:59:00Z|2025-03-03T09:00:30Z|log.csv|2|5
SIM-001|2025-03-03T09:01:00Z
V1|2025-03-03|4
V1|1|91.5
END
