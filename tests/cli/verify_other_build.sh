# Bundles of a build that judged otherwise, against edits to another build's bundle.
source "$(dirname "$0")/../support/cli.sh"
source "$project/tests/support/bundles.sh"
write_day >day.csv
exits 0 bundle old day.csv
exits 0 bundle lenient day.csv --shift 40
edit_json old/tool.json "$another_build"
cp old/tool.json lenient

# changed CONCLUSION FOLDER COMMAND [ARGUMENT...]: the command changes the copy b, which is sealed
# again.
changed() {
    rm -rf b && cp -r "$2" b && eval "$3" && reseal b
    exits 1 tacholog verify b --format csv "${@:4}"
    has "$out" "$1,"
    [[ $1 == altered ]] || equal '' "$(grep -E '^(altered|missing|added),' "$out")"
}
set_member() { sed -i "s|\"$1\": \"[^\"]*|\"$1\": \"$2|" "${@:3}"; }
note_hash() { set_member "$1" "$(sha256sum <"b/$1" | cut -c1-64)" b/evidence.json; }
set_shift() { set_member shift "$1" b/case.json b/evidence.json && note_hash case.json; }

changed differs old 'sed -i s/17160/17100/g b/*.csv b/evidence.json'
has "$out" 'this version gives measured_s 17160 for 17100'
has "$out" 'ok,minutes.csv'
exits 1 tacholog verify b --redraw fresh.pdf --format json
equal 'false differs' "$(jq -r '"\(.passed) \(.conclusion)"' "$out")"
same old/evidence.pdf fresh.pdf

# A finding, and so a whole table, may have come or gone; or the case may no longer be read.
changed differs lenient 'set_shift 0'
has "$out" 'only this version gives this finding'
changed differs old 'set_shift 40'
has "$out" 'this version gives no such finding'
has "$out" 'differs,arithmetic.csv,"first in row 1: the number of rows is'
changed differs old 'set_shift soon'
has "$out" 'differs,case.json,the case cannot be worked out here'
exits 1 tacholog verify b
has "$out" 'The files are as they were sealed'
lacks "$out" altered

# No build writes files that contradict one another. That shows even where the case is not read.
mv b unread
for edit in 'sed -i s/17160/17100/ b/findings.csv' 'sed -i s/17160/17100/ b/evidence.json' \
    'echo >>b/evidence.json' 'rm b/readings.csv' 'cp b/minutes.csv b/audit.csv' \
    'sed -i 5s/,50/,51/ b/sources/01-day.rows.csv' 'edit_json b/evidence.json "del(.inputs)"' \
    'set_member form whole b/case.json; note_hash case.json' \
    'set_member driver DRIVER-B b/case.json; note_hash case.json'; do
    changed altered unread "$edit"
done
changed altered old 'sed -i s/17160/17100/ b/findings.csv; touch b/letter.txt'
has "$out" "altered,findings.csv,\"from line 2 it is not what the sources give, and the bundle's"
has "$out" 'added,letter.txt'

# Another reader may choose other lines of the original, but cannot reword one.
rows=sources/01-day.rows.csv
changed altered old "sed -i 5s/,50/,51/ b/$rows; note_hash $rows" day.csv
has "$out" "altered,$rows"
changed differs old "sed -i '\$d' b/$rows; sed -i s/1979/1978/ b/sources/*.lines.csv
    note_hash $rows; note_hash sources/01-day.lines.csv" day.csv
has "$out" "differs,$rows"
