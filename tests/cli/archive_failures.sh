# The archive stays whole, and a rerun completes it.
source "$(dirname "$0")/../support/cli.sh"
command -v sqlite3 >/dev/null || skip "no sqlite3 command"

tacholog simulate --vehicles 12 --days 2 --step 30 --duty-only --split vehicle -o inbox
tacholog minutes inbox --format csv >direct.csv
last=$(find inbox -type f | sort | tail -n 1)

completes() {
    exits 0 tacholog archive check --db "$1"
    exits 0 tacholog import --db "$1" inbox
    exits 0 tacholog minutes --db "$1" --format csv
    same direct.csv "$out"
    equal 12 "$(sqlite3 "$1" 'SELECT count(*) FROM source')"
}

# hold ARCHIVE SQL: another process keeps a transaction open until `release`.
hold() {
    coproc holder { sqlite3 "$1"; }
    echo "$2; SELECT 'held';" >&"${holder[1]}"
    while read -r line <&"${holder[0]}" && [[ $line != held ]]; do :; done
}
release() {
    local process=$holder_PID
    echo .quit >&"${holder[1]}"
    wait "$process"
}

# kill -9 inside a transaction, which a reader keeps from ending.
exits 0 tacholog import --db killed.db "$last"
hold killed.db 'BEGIN; SELECT count(*) FROM source'
tacholog import --db killed.db inbox >/dev/null &
importer=$!
for _ in {1..2000}; do
    [[ -s killed.db-journal ]] && break
    sleep 0.01
done
{ kill -9 "$importer" && wait "$importer"; } 2>/dev/null
equal 137 "$?"
[[ -s killed.db-journal ]] || fail "the import was not killed inside a transaction"
release
completes killed.db

# A write that the system refuses.
limited() { (ulimit -f 160 && exec tacholog import --db full.db inbox); }
exits 3 limited
has "$err" "cannot write the archive full.db: File too large"
stored=$(sqlite3 full.db 'SELECT count(*) FROM source')
((stored > 0 && stored < 12)) || fail "$stored files were stored"
completes full.db

# Three imports at once, into an archive that does not exist yet.
racers=()
for i in 1 2 3; do
    tacholog import --db race.db inbox --format csv >"race$i.csv" &
    racers+=($!)
done
for racer in "${racers[@]}"; do
    wait "$racer" || fail "an import at the same time failed"
done
equal 12 "$(cat race?.csv | grep -c ,new,)"
completes race.db

hold race.db 'BEGIN IMMEDIATE'
exits 3 tacholog import --db race.db inbox --wait 0
has "$err" "in use by another process"
release

# A bad file stops no other. What can be read of a damaged one is kept, and reported once.
mkdir mixed
cp "$last" mixed/good.csv
printf 'timestamp,driver,activity\nyesterday,D1,work\n' >mixed/bad.csv
tacholog simulate --first-vehicle 50 --days 5 --kind unit -o units
head -c -300 units/*.ddd >mixed/cut.ddd
exits 3 tacholog import --db mixed.db mixed
equal "Files: 2 new (sources 1-2), 1 of them damaged, 0 known, 1 refused" "$(cat "$out")"
exits 0 tacholog minutes --db mixed.db
has "$err" "warning: mixed/cut.ddd"

# refused_untouched FILE MESSAGE
refused_untouched() {
    cp "$1" copy
    for command in "import inbox" check "archive check" "archive purge --before 2030-01-01 --yes" \
        "nightly inbox -o report"; do
        exits 3 tacholog $command --db "$1"
        has "$err" "$2"
    done
    cmp "$1" copy || fail "$1 was changed"
}
cp race.db newer.db
sqlite3 newer.db 'PRAGMA user_version = 2'
refused_untouched newer.db "has version 2"
sqlite3 other.db 'CREATE TABLE t (x)'
refused_untouched other.db "not a tacholog archive"
refused_untouched direct.csv "not a tacholog archive"

# edited SQL CODE: check finds the edit, and reading exits with CODE.
edited() {
    cp mixed.db edited.db
    sqlite3 edited.db "$1"
    exits 1 tacholog archive check --db edited.db
    has "$out" "The archive is damaged"
    exits "$2" tacholog minutes --db edited.db
}
edited 'UPDATE stretch SET activity = 2 WHERE position = 1' 0
edited 'DELETE FROM speed WHERE minute = (SELECT min(minute) FROM speed)' 0
edited 'DELETE FROM source WHERE id = 2' 0
edited 'DELETE FROM download' 3
edited 'UPDATE download SET content = substr(content, 2)' 3
edited 'UPDATE stretch SET activity = 9' 3
edited "UPDATE stretch SET step = 0, present = x'01'" 3
head -c 100000 race.db >short.db
exits 3 tacholog archive check --db short.db
has "$err" "is damaged"
