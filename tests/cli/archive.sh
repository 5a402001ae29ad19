# Importing, --db in every command, and the upkeep of an archive.
source "$(dirname "$0")/../support/cli.sh"

fleet=(--vehicles 3 --days 9 --breaches --step 60 --seed 3)
tacholog simulate "${fleet[@]}" --split day -o inbox
tacholog simulate --first-vehicle 5 --days 3 --kind card -o inbox/downloads
tacholog simulate --first-vehicle 5 --days 3 --kind unit -o inbox/downloads
tacholog simulate --first-vehicle 7 --days 3 --kind intervals -o inbox/intervals.csv
tacholog simulate --first-vehicle 8 --days 3 --step 60 | tacholog minutes - --format csv >inbox/minutes.csv
files=$(find inbox -type f | wc -l)

# like_direct COMMAND OPTION...: the archive gives the bytes and the exit code that inbox gives.
like_direct() {
    local status=0
    tacholog "$@" inbox >direct 2>direct.err || status=$?
    [[ -s direct ]] || fail "$* printed nothing: $(cat direct.err)"
    exits "$status" tacholog "$@" --db fleet.db
    same direct "$out"
    same direct.err "$err"
}

for file in $(find inbox -type f | sort -r); do
    exits 0 tacholog import --db fleet.db "$file"
done
cp fleet.db before.db
exits 0 tacholog import --db fleet.db inbox
equal "Files: 0 new, $files known, 0 refused" "$(cat "$out")"
cmp before.db fleet.db || fail "a second import changed the archive"

like_direct minutes --format csv
like_direct minutes --format csv --minute-rule pre-2011 --shift 7
tacholog minutes inbox --format csv --max-gap 59 >direct 2>/dev/null
exits 0 tacholog minutes --db fleet.db --format csv --max-gap 59
same direct "$out"
like_direct check --format csv
like_direct check --format csv --vehicle SIM-V002
like_direct status --format csv --driver SIM-001
like_direct inspect --format json
exits 0 tacholog report inbox -o direct-report --pdf none
exits 0 tacholog report --db fleet.db -o archive-report --pdf none
same direct-report archive-report
range=(--from 2025-03-11 --to 2025-03-11 --vehicle SIM-V002 --pdf none)
exits 0 tacholog report inbox -o direct-report "${range[@]}"
exits 0 tacholog report --db fleet.db -o archive-report "${range[@]}"
same direct-report archive-report
tacholog audit inbox/downloads/SIM-V005.ddd --format csv >direct
exits 0 tacholog audit --db fleet.db --source inbox/downloads/SIM-V005.ddd --format csv
same direct "$out"

# A range and a driver pick among the findings, and change none.
tacholog check --db fleet.db --format csv >all.csv 2>/dev/null
IFS=, read -r driver _ _ _ start _ < <(tail -n 1 all.csv)
exits 1 tacholog check --db fleet.db --format csv --driver "$driver" --from "$start"
has "$out" "$(tail -n 1 all.csv)"
equal "" "$(grep -vxFf all.csv "$out")"
equal "$driver" "$(tail -n +2 "$out" | cut -d, -f1 | sort -u)"
exits 2 tacholog check --db fleet.db --driver nobody
exits 2 tacholog check --db fleet.db --vehicle nothing
has "$err" "the vehicle 'nothing'"
exits 0 tacholog minutes --db fleet.db --input-zone Europe/Berlin
has "$err" "--input-zone has no effect"

# Files beside the archive are judged with it, and not stored.
printf 'start,end,driver,activity\n2025-04-01T06:00Z,2025-04-01T07:00Z,LATE,work\n' >late.csv
exits 0 tacholog minutes --db fleet.db late.csv
has "$out" LATE
has "$out" SIM-001
cmp before.db fleet.db || fail "reading changed the archive"

exits 0 tacholog archive list --db fleet.db --format csv
equal "$((files + 1))" "$(wc -l <"$out")"
has "$out" "$(sha256sum <inbox/intervals.csv | cut -c1-64),$(realpath inbox/intervals.csv)"
exits 0 tacholog archive list --db fleet.db --format csv --driver SIM-007
equal inbox/intervals.csv "$(tail -n +2 "$out" | cut -d, -f10)"
exits 0 tacholog archive list --db fleet.db --format csv --from 2025-03-11
equal inbox/2025-03-11.csv "$(tail -n +2 "$out" | cut -d, -f10)"
exits 0 tacholog archive extract --db fleet.db -o extracted
equal "$(cat inbox/downloads/* | sort | sha256sum)" "$(cat $(sort -t- -k2 "$out") | sort | sha256sum)"

# A moved original is found again by importing it from its new place, but a mere copy is not noted.
cp inbox/intervals.csv moved.csv
exits 0 tacholog import --db fleet.db moved.csv
cmp before.db fleet.db || fail "a copy changed the archive"
cp late.csv inbox/intervals.csv
exits 0 tacholog import --db fleet.db moved.csv --format csv
has "$out" moved.csv,known
exits 0 tacholog archive list --db fleet.db inbox/intervals.csv --format csv
has "$out" "$(realpath moved.csv)"

# The same bytes: known under options that change nothing, new under another driver's name, and
# refused under options that change their meaning until the first reading is withdrawn.
printf 'timestamp,activity\n2025-03-03 06:00:00,work\n2025-03-03 08:00:00,rest\n' >local.csv
import_local() { tacholog import --db local.db local.csv --max-gap none --format csv "$@"; }
exits 0 import_local --driver A
exits 0 import_local --driver A --date-order ymd
has "$out" local.csv,known,1
exits 0 import_local --driver B
has "$out" local.csv,new,2
exits 3 import_local --driver A --input-zone Europe/Berlin
has "$err" "archive withdraw 1"
exits 0 tacholog archive withdraw --db local.db 1
exits 0 import_local --driver A
has "$out" local.csv,withdrawn,1
exits 0 import_local --driver A --input-zone Europe/Berlin
exits 0 tacholog minutes --db local.db --format csv --max-gap 5
has "$out" A,,2025-03-03T05:00Z,2025-03-03T07:00Z,work,120
has "$out" B,,2025-03-03T06:00Z,2025-03-03T08:00Z,work,120
exits 0 tacholog evidence --db local.db --driver A --from 2025-03-03 --to 2025-03-03 -o bundle
lacks "$err" "stored runs"
exits 0 tacholog archive withdraw --db local.db local.csv
exits 3 tacholog minutes --db local.db
exits 0 tacholog archive restore --db local.db 1-2
exits 0 tacholog minutes --db local.db --format csv
has "$out" A,,2025-03-03T06:00Z,2025-03-03T08:00Z,work,120

# Nothing moves under another leap second table.
tacholog simulate --profile leap-night -o leap.csv
exits 0 tacholog import --db leap.db leap.csv
tacholog minutes leap.csv --format csv >direct
exits 0 tacholog minutes --db leap.db --format csv
same direct "$out"
grep -v 23:59:60 leap.csv | tacholog minutes - --leap-seconds none --format csv >direct
exits 0 tacholog minutes --db leap.db --leap-seconds none --format csv
same direct "$out"
has "$err" "no such second: 1"

exits 2 tacholog import inbox
exits 2 tacholog import --db fleet.db
exits 2 tacholog minutes inbox --source 1
exits 2 tacholog archive shred --db fleet.db
exits 2 tacholog archive withdraw --db fleet.db
exits 2 tacholog archive withdraw --db fleet.db 1 999
exits 2 tacholog archive withdraw --db fleet.db 1 --driver SIM-001
exits 0 tacholog archive list --db fleet.db
lacks "$out" withdrawn
exits 3 tacholog check --db missing.db
[[ ! -e missing.db ]] || fail "reading made an archive"
exits 0 tacholog import --db :memory: late.csv
[[ -s :memory: ]] || fail "a name was taken for one of SQLite's own"
