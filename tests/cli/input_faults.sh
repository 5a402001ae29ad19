# Bad rows, broken files and the limits.
source "$(dirname "$0")/../support/cli.sh"
source "$project/tests/support/logs.sh"

sed '301s/rest/sailing/; 601s/,V2.*//; 901s/:/;/' clean.csv >bad.csv
refused "log.csv line 301: column 4 (activity): 'sailing' * [words] * --skip-bad-rows" <bad.csv
lacks "$out" D1
sed 301d bad.csv | refused 'line 600 * has 2 columns, not 5'

# The other files are still read.
exits 3 tacholog minutes bad.csv speed.csv --format csv
same speed.minutes <(rows "$out" | cut -d, -f1-6)
exits 3 tacholog minutes bad.csv speed.csv --format json
equal 'refused whole' "$(jq -r '[.sources[].status] | join(" ")' "$out")"
[[ ! -e tacholog-rejects.csv ]] || fail "rejects were written unasked"

like_clean --skip-bad-rows <bad.csv
has "$err" 'Skipped as bad: 3 rows, listed in tacholog-rejects.csv'
equal 'file,line log.csv,301 log.csv,601 log.csv,901' "$(cut -d, -f1,2 tacholog-rejects.csv | xargs)"
has tacholog-rejects.csv 'is not a known activity'
has tacholog-rejects.csv '"2025-03-13T11:57:29Z,D2,V2,sailing,0.0"'
detects 'bad rows' 3 --skip-bad-rows
sed '9s/$/,"open/; 90s/$/,shut"/; 200s/^/=cmd/' clean.csv | like_clean --skip-bad-rows --rejects list.csv
equal 'line 9 90 200' "$(cut -d, -f2 list.csv | xargs)"
has list.csv "'=cmd"
cp clean.csv kept.csv
exits 3 tacholog minutes bad.csv --skip-bad-rows --rejects kept.csv
same clean.csv kept.csv
sed '2,$s/^/x/' clean.csv | refused 'No row of the file can be read' --skip-bad-rows

refused "line 2: column 2 (end): '2025-03-13T11:00Z' is before the start" <<'END'
start,end,driver,activity
2025-03-13T12:00Z,2025-03-13T11:00Z,D1,rest
END
sed '1s/$/,slot/; 2,$s/$/,3/' clean.csv | refused 'column 6 (slot) * neither 1 nor 2'
sed '50s/D1/D\x001/' clean.csv | refused 'line 50 * NUL'
sed '50s/,driving,/,\x1b[2J,/' clean.csv | refused 'line 50'
lacks "$err" $'\x1b'
refused 'is empty' </dev/null
head -n 1 clean.csv | gives /dev/null
has "$err" 'no rows'

gzip <clean.csv >whole.gz
head -c -4 whole.gz | refused 'line 1442 * cut off'
head -c 3000 whole.gz | refused 'cut off' --skip-bad-rows
{ head -c -8 whole.gz && printf 12345678; } | refused damaged
{ cat whole.gz && echo more; } | refused damaged
gzip <whole.gz | refused 'packed twice'

# Limits.
repeated() { yes "$1" | tr -d '\n' | head -c "$2"; }
{ head -n 3 clean.csv && repeated x 1100000; } | refused 'line 4 * limit of 1048576 bytes'
{ head -n 3 clean.csv && repeated , 20000; } | refused 'line 4 * limit of 16384 columns'
sed "5s/D2/$(repeated x 300)/" clean.csv | refused 'line 5 * limit of 256 bytes'
{ yes title | head -n 101 && cat clean.csv; } | refused --time-column
{ echo time,driver,speed && seq -f '1741866900,%g,0' 100001; } | refused 'line 100002 * limit of 100000 drivers'
{ head -n 1 clean.csv && yes "$(sed -n 2p clean.csv)" | head -c 40000000; } | gzip |
    refused 'limit of 200 times'
sed '800s/^2025/2099/' clean.csv | refused 'line 800 * limit of 15 years from line 2'
sed '1a 1980-01-06T00:00:00Z,D1,V1,rest,0' clean.csv | like_clean --skip-bad-rows
has "$err" 'Skipped as bad: 1 row,'
