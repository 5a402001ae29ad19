# Arguments, help, settings and failures that all commands share.
source "$(dirname "$0")/../support/cli.sh"
fleet=$samples/logs/fleet.csv

exits 0 tacholog --version
grep -qxE 'tacholog [0-9]+\.[0-9]+\.[0-9]+' "$out" || fail "no version"
exits 2 tacholog
exits 2 tacholog chek
exits 2 tacholog minutes
exits 2 tacholog minutes "$fleet" --form csv
has "$err" "no option --form"
exits 2 tacholog minutes "$fleet" --format
exits 2 tacholog minutes "$fleet" --format xml
exits 2 tacholog minutes "$fleet" --from 2025-03-05 --to 2025-03-03
exits 2 tacholog minutes "$fleet" --driver nobody
exits 3 tacholog minutes missing.csv
has "$err" missing.csv

commands=$(tacholog --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')
[[ $commands == *minutes* ]] || fail "no commands are listed"
for command in $commands; do
    exits 0 tacholog "$command" --help
    sed -n '/^Examples:/,/^$/p' "$out" >examples
    has examples "tacholog $command"
    twice=$(grep -oE '^  (-., )?--[a-z0-9-]+' "$out" | sort | uniq -d)
    equal '' "$twice"
done

tacholog minutes "$fleet" --format csv >wanted
cp "$fleet" ./-odd.csv
tacholog minutes --format=csv -- -odd.csv | same wanted -
tacholog minutes --format csv - <"$fleet" | same wanted -
TZ=Asia/Kolkata LC_ALL=C.UTF-8 tacholog minutes "$fleet" --format csv | same wanted -

awk '/^```ini$/ {inside = 1; next} /^```/ {inside = 0} inside' "$project/docs/settings.md" >fleet.ini
exits 0 tacholog minutes "$fleet" --config fleet.ini --service passenger --format json
equal 'passenger uk' "$(jq -r '.settings.service + " " + .driver_settings["SIM-002"].regime' "$out")"
lacks "$err" 'do not apply'
printf '[driver sim 002]\nregime = uk\n[driver SIM-0020]\nregime = uk\n' >mistyped.ini
exits 0 tacholog minutes "$fleet" --config mistyped.ini
equal 1 "$(grep -c 'do not apply' "$err")"
has "$err" '[driver sim 002] do not apply to driver SIM-002'

exits 3 bash -c 'tacholog minutes "$1" >/dev/full' - "$fleet"
has "$err" "No space left"

# A slow pipe gives the progress line time to appear, on a terminal and only there.
slowly="{ cat '$fleet'; for i in {1..40}; do sleep 0.01; tail -n +2 '$fleet'; done; } |
    tacholog minutes - >/dev/null"
exits 0 env SHELL="$BASH" script -qec "$slowly" terminal
has terminal MB/s
exits 0 bash -c "$slowly"
lacks "$err" MB/s

# Only a PDF needs Pango. Here an empty file stands in its place.
mkdir no-pango && touch no-pango/libpangocairo-1.0.so.0
exits 0 env LD_LIBRARY_PATH=no-pango tacholog minutes "$samples/downloads"
exits 3 env LD_LIBRARY_PATH=no-pango tacholog report "$samples/downloads" -o report
has "$err" 'install Pango with Cairo'
exits 1 test -e report/index.html

# An output that is a pipe, or a link to standard output, is written to and not replaced.
tacholog simulate --kind intervals >wanted
mkfifo pipe
timeout 20 cat pipe >piped &
exits 0 tacholog simulate --kind intervals -o pipe
wait
same wanted piped
exits 0 test -p pipe
ln -s "$out" to-stdout
exits 0 tacholog simulate --kind intervals -o to-stdout
same wanted "$out"
exits 0 test -L to-stdout
