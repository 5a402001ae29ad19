# The same bytes come out whatever the number of threads. CI also runs this under ThreadSanitizer.
source "$(dirname "$0")/../support/cli.sh"

tacholog simulate --vehicles 40 --step 30 --breaches --split vehicle --gzip -o logs 2>"$err"
tacholog simulate --first-vehicle 41 --kind card -o logs/cards 2>"$err"
tacholog simulate --first-vehicle 50 --vehicles 1 -o large.csv 2>"$err"
gzip -1 <large.csv >logs/large.csv.gz
sed '40000s/Z/?/' large.csv | gzip -1 >logs/bad-row.csv.gz
head -c 200000 logs/large.csv.gz >logs/cut.csv.gz
iconv -t UTF-16 large.csv >logs/utf16.csv
head -n 30000 large.csv | sed 's|^2025-03-03T|03/04/2025 |; $s|^03/04|13/04|' | gzip -1 >logs/read-twice.csv.gz
echo 'Nothing to see.' >logs/README

# with_threads CODE ARGUMENT...
with_threads() {
    exits "$1" tacholog "${@:2}" --threads 1
    cat "$out" "$err" >alone
    has alone SIM-0
    for threads in 2 7; do
        exits "$1" tacholog "${@:2}" --threads $threads
        same alone <(cat "$out" "$err")
    done
}

with_threads 3 inspect logs --format json
with_threads 3 minutes logs --format csv --skip-bad-rows
has tacholog-rejects.csv logs/bad-row.csv.gz,40000

# One file, so that a spare thread unpacks ahead.
with_threads 0 minutes logs/large.csv.gz
with_threads 0 minutes logs/read-twice.csv.gz
with_threads 3 minutes logs/bad-row.csv.gz logs/cut.csv.gz logs/utf16.csv

exits 0 tacholog minutes logs/read-twice.csv.gz --format csv
mv "$out" from-file
cat logs/read-twice.csv.gz | exits 0 tacholog minutes - --format csv --threads 2
same from-file "$out"
