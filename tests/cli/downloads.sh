source "$(dirname "$0")/../support/cli.sh"
export XDG_DATA_HOME=$scratch/data
"$(dirname "$(command -v tacholog)")/tests/download/signed_downloads" . || fail "no signed files"
signatures() { jq -c '.signatures | [.valid, .invalid, .unverifiable]' "$out"; }

exits 0 tacholog inspect unit1.ddd --roots roots --format json
equal '[34,0,0]' "$(signatures)"
equal 1440 "$(jq '.sources[0].records.speeds | length' "$out")"
equal 'SIM-001       00' "$(jq -r '.sources[0].records.card_insertions[0].card.number' "$out")"
exits 0 tacholog inspect card.ddd --roots roots --format json
equal '[26,0,0]' "$(signatures)"
exits 0 tacholog inspect unit2.ddd --roots roots
has "$out" 'vehicle unit, generation 2 version 2'
has "$out" 'not a known European root'
exits 3 tacholog inspect unit1.ddd --roots nowhere
has "$err" 'cannot read the folder of root keys nowhere'

# Without roots all else works, and the default folder is found.
exits 0 tacholog inspect unit1.ddd --format json
equal '[0,0,34]' "$(signatures)"
mkdir -p "$XDG_DATA_HOME/tacholog" && cp -r roots "$XDG_DATA_HOME/tacholog/"
exits 0 tacholog inspect unit1.ddd --format json
equal '[34,0,0]' "$(signatures)"

# One spell of driving is turned into rest: the file is analysed, and marked.
offset=$(jq '[.sources[0].days[29].changes[] | select(.activity == "driving")][0].offset' "$out")
cp unit1.ddd altered.ddd
printf '\001' | dd of=altered.ddd bs=1 seek="$offset" conv=notrunc status=none
exits 1 tacholog inspect altered.ddd
has "$out" '33 valid, 1 invalid'
has "$out" 'day 2025-04-01'
exits 0 tacholog minutes altered.ddd --format csv
has "$out" ',invalid'
has "$err" 'fails verification'
exits 0 tacholog audit altered.ddd --format csv
equal 59 "$(grep -c ',rest,driving,.*,invalid$' "$out")"

# The card stands over the unit, and the two are one driver.
exits 0 tacholog minutes card.ddd altered.ddd --format csv
has "$out" 'SIM-001,SIM-V001,2025-04-01T06:15Z,2025-04-01T07:15Z,driving,60'
has "$err" 'records conflict for 1:00 h'

# Recorded minutes stand whatever the minute rule, and settings tie a log's driver to the card.
printf '[driver D7]\ncard = SIM-001\n' >fleet.ini
printf 'start,end,driver,activity\n2025-03-02T10:00Z,2025-03-02T11:00Z,D7,work\n' >log.csv
exits 0 tacholog minutes card.ddd log.csv --config fleet.ini --format csv
cp "$out" tied.csv
equal D7 "$(tail -n +2 tied.csv | cut -d, -f1 | sort -u)"
exits 0 tacholog minutes card.ddd log.csv --config fleet.ini --format csv --minute-rule pre-2011
same tied.csv "$out"

# The trace of each spell stops a minute before its record, and 24 of those minutes lie inside it.
exits 0 tacholog audit unit1.ddd --format csv
equal vehicle,minute,recorded,recomputed "$(head -n 1 "$out" | cut -d, -f1-4)"
has "$out" 'SIM-V001,2025-04-01T07:14Z,driving,stopped,uniform,....'
equal 25 "$(wc -l <"$out")"
exits 0 tacholog audit unit2.ddd card.ddd
has "$out" 'Under the standard minute rule, 24 differ.'
has "$err" 'card.ddd: passed over'
exits 0 tacholog audit - --format json <unit1.ddd
equal '[24,24]' "$(jq -c '[(.differences | length), .units[0].rules[0].only_unit_min]' "$out")"
exits 3 tacholog audit card.ddd
exits 3 tacholog audit unit1.ddd --vehicle OTHER

head -c 5000 unit1.ddd >cut.ddd
exits 3 tacholog minutes cut.ddd --format csv
has "$out" 'SIM-001,SIM-V001,2025-03-03T06:15Z,2025-03-03T07:15Z,driving,60'
has "$err" 'cut.ddd byte'
has "$err" 'the file ends'
exits 3 tacholog inspect cut.ddd --format json
equal damage "$(jq -r '.sources[0].notes[0].kind' "$out")"
