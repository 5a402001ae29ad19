# Rows and files in any order, conflicts, clock jumps, and folders.
source "$(dirname "$0")/../support/cli.sh"
source "$project/tests/support/logs.sh"

reordered() { head -n 1 "${2:-clean.csv}" && rows "${2:-clean.csv}" | $1; }

reordered tac | like_clean
equal "" "$(cat "$err")"
detects 'row order' 'newest first'
reordered shuffled | like_clean
equal "" "$(cat "$err")"
detects 'row order' shuffled
reordered shuffled speed.csv | like_speed
reordered 'sed p' | like_clean
reordered 'sort -t, -k2,2 -s' | like_clean

head -n 900 clean.csv >early.csv
sed 2,500d clean.csv >late.csv
gives clean.minutes early.csv <late.csv
equal "" "$(cat "$err")"
cat late.csv early.csv | like_clean

# The more active row stands, wherever it is, and both places are named.
{ head -n 1 clean.csv && grep 'T12:02.*D1' clean.csv | sed s/rest/work/; } >other.csv
exits 0 tacholog minutes clean.csv other.csv --format csv
has "$out" D1,V1,2025-03-13T12:02Z,2025-03-13T12:03Z,work
has "$err" 'work in V1 (other.csv lines 2-61) stands over rest in V1 (clean.csv lines'
rows "$out" | cut -d, -f1-6 >conflict.minutes
cat clean.csv other.csv | gives conflict.minutes
cat other.csv clean.csv | gives conflict.minutes
has "$err" conflict

sed '1000,$s/T12:/T10:/' clean.csv >log.csv
exits 0 tacholog minutes log.csv
has "$err" 'line 1000: the clock of D1 jumps back by 1:59:59 h, from 2025-03-13T12:03:18Z to'
sed '1000,$s/^2025/2027/' clean.csv >log.csv
exits 0 tacholog minutes log.csv
has "$err" 'line 1001: the clock of D2 jumps forward'

awk 'NR == 1 || NR % 200 == 2' clean.csv >log.csv
exits 0 tacholog minutes log.csv
has "$err" 'raise --max-gap'

# Folders.
mkdir -p logs/deep/er logs/out logs/.git empty
cp early.csv logs/
gzip <late.csv >logs/deep/er/export
ln -s .. logs/deep/round
ln -s early.csv logs/link.csv
{ printf '# Logs\n\nThey look like this:\n\n' && head -n 3 other.csv && echo 'and so on.'; } >logs/README.md
printf 'Call the depot, then\nthe driver.\n' >logs/todo.txt
printf 'driver,name\nD1,x\nD2,y\n' >logs/roster.csv
printf '\x89PNG\r\n\x1a\n\0\0\0\rIHDR\1\2\3\4\5' >logs/logo.png
printf 'PK\3\4' >logs/book.xlsx
touch logs/out/.tacholog-report logs/fleet.db
cp other.csv logs/out/
cp other.csv logs/.git/
exits 0 tacholog evidence other.csv --driver D1 --from 2025-03-13 --to 2025-03-13 -o logs/bundle
exits 0 tacholog minutes logs/ logs/early.csv --format csv
same clean.minutes <(rows "$out" | cut -d, -f1-6)
for name in README.md todo.txt roster.csv logo.png book.xlsx; do has "$err" logs/$name; done
exits 0 tacholog inspect logs --format json
equal 'logs/deep/er/export logs/early.csv' "$(jq -r '[.sources[].path] | join(" ")' "$out")"

# What looks like a log, or is named like one, is not passed over.
rows >logs/headless.txt
echo rubbish >logs/broken.csv
gzip <clean.csv | head -c 30 >logs/cut
exits 3 tacholog minutes logs --format csv
same clean.minutes <(rows "$out" | cut -d, -f1-6)
for name in headless.txt broken.csv cut; do has "$err" "tacholog: logs/$name"; done

exits 3 tacholog minutes logs/README.md
exits 3 tacholog minutes empty
cp logs/book.xlsx empty/
exits 3 tacholog minutes empty
has "$err" 'workbook'
exits 3 tacholog minutes absent.csv
has "$err" 'absent.csv: cannot be read'
