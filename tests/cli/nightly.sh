# Nights in a row: what is new, changed and gone, and the exit codes.
source "$(dirname "$0")/../support/cli.sh"

night() { tacholog nightly --db fleet.db inbox -o report --pdf none --as-of 2025-03-04 "$@"; }

# log NAME FROM,TO,ACTIVITY...: a log of D1 on 3 March.
log() {
    local name=$1 from to activity
    shift
    echo start,end,driver,activity >"inbox/$name.csv"
    for spell; do
        IFS=, read -r from to activity <<<"$spell"
        echo "2025-03-03T${from}Z,2025-03-03T${to}Z,D1,$activity" >>"inbox/$name.csv"
    done
}

mkdir inbox
exits 0 night
has "$out" "Files: 0 new, 0 known, 0 refused"

log morning 06:00,10:40,driving
exits 1 night
same - "$out" <<'END'
Findings since the last run: 1 new, 0 changed, 0 gone
Files: 1 new (source 1), 0 known, 0 refused
Report: report/index.html
  drivers: 1, vehicles: 0
  infringements: 1, possible: 0, pending: 0
  overdue downloads, cards and calibrations: 0
  notices about the data: 0

New
  D1  2025-03-03T06:00Z  Too long without a break: 4:40 (at most 4:30), infringement, minor
END
has report/changes.csv new,D1,break,infringement,MI,2025-03-03T06:00Z,2025-03-03T10:40Z,280,270
exits 0 tacholog report --db fleet.db -o plain --pdf none --as-of 2025-03-04
cp report/changes.csv plain
same plain report

exits 0 night
has "$out" "0 new, 0 changed, 0 gone"
exits 0 night --quiet
equal "" "$(cat "$out" "$err")"

# A late log makes it worse. A summary that cannot be written is told by the next run.
log noon 10:40,11:10,driving
exits 3 bash -c "$(declare -f night); night >/dev/full"
exits 0 night --quiet
has "$out" "0 new, 1 changed, 0 gone"
has "$out" "5:10 (at most 4:30), infringement, serious; was 4:40"

# So is one whose report cannot be written. The range hides no change.
exits 0 tacholog archive withdraw --db fleet.db inbox/morning.csv
touch not-a-folder
exits 3 night -o not-a-folder
rm inbox/*
exits 0 night --format csv --as-of 2025-06-01 --last-days 7
has "$out" gone,D1,break,infringement,SI
lacks report/minutes.csv 2025-03-03

# Findings that stay are passed over, among new and gone ones on either side.
for driver in A B C D E; do
    printf 'start,end,driver,activity\n2025-03-03T06:00Z,2025-03-03T11:00Z,%s,driving\n' $driver >$driver.csv
done
among() { tacholog nightly --db among.db -o among --pdf none --format csv "$@"; }
exits 1 among B.csv C.csv
exits 0 tacholog archive withdraw --db among.db B.csv
exits 1 among A.csv D.csv E.csv
equal "new,A new,D new,E gone,B" "$(tail -n +2 "$out" | cut -d, -f1-2 | xargs)"

# A refused file is named in the report, which is still written.
printf 'timestamp,driver,activity\nyesterday,D1,work\n' >inbox/bad.csv
exits 3 night --quiet
has "$out" "1 refused"
has "$err" inbox/bad.csv
has report/index.html inbox/bad.csv

exits 2 night -o inbox/
has "$err" "both an input and the report's folder"
exits 2 tacholog nightly --db fleet.db inbox
exits 2 tacholog nightly inbox -o report
