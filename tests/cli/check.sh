source "$(dirname "$0")/../support/cli.sh"

# A: 4:47 of driving. B: an hour with the card out.
cat >log.csv <<'END'
start,end,driver,activity
2025-03-03T06:00Z,2025-03-03T10:47Z,A,driving
2025-03-03T10:47Z,2025-03-04T06:00Z,A,rest
2025-03-03T06:00Z,2025-03-03T09:00Z,B,driving
2025-03-03T10:00Z,2025-03-03T12:00Z,B,driving
2025-03-03T12:00Z,2025-03-04T06:00Z,B,rest
END
columns() { cut -d, -f"$1" "$out" | tail -n +2; }

exits 1 tacholog check log.csv --format csv
equal driver,rule,status,severity,start,end,measured_min,limit_min,article "$(head -1 "$out" | cut -d, -f1-9)"
same - <(columns 1-9,12-14) <<'END'
A,break,infringement,MI,2025-03-03T06:00Z,2025-03-03T10:47Z,287,270,561/2006 Art. 7,,,
B,break,possible,SI,2025-03-03T06:00Z,2025-03-03T12:00Z,300,270,561/2006 Art. 7,2025-03-03T09:00Z,2025-03-03T10:00Z,work
END

# Only an infringement in the selection sets the exit code.
exits 1 tacholog check log.csv --regime uk --format csv
has "$out" regime=uk
exits 0 tacholog status log.csv --regime uk --format csv
has "$out" regime=uk
exits 0 tacholog check log.csv --driver B
has "$out" "possible: no record from Mon 2025-03-03 09:00 to 10:00"
has "$out" "It decides: break"
has "$out" "1 driver: 0 infringements, 1 possible, 0 pending."
has "$out" "Settings: regime=eu service=goods unknown=both"
exits 1 tacholog check log.csv --driver B --unknown work
exits 0 tacholog check log.csv --from 2025-03-04

exits 1 tacholog check log.csv --format json
equal "287 eu" "$(jq -r '"\(.periods[.findings[0].id] | map(select(.counted).minutes) | add) \(.settings.regime)"' "$out")"

# A driver's own settings apply and are shown.
printf '[driver A]\nname = Early shift\nregime = aetr\nzone = Europe/Berlin\n' >fleet.ini
exits 1 tacholog check log.csv --config fleet.ini
has "$out" "A, Early shift (times in Europe/Berlin)"
has "$out" "Own settings: regime=aetr zone=Europe/Berlin"
has "$out" "Drove 4:47 between Mon 2025-03-03 07:00 and 11:47 with no break; the limit is 4:30."
has "$out" "AETR Art. 7"

for wrong in --night=25:00-04:00 --night=04:00 --night-limit=10 --reference-start=2025-03-04 \
    --reference-weeks=27 --week-zone=Mars --regime=us; do
    exits 2 tacholog check log.csv "$wrong"
    has "$err" "'${wrong#*=}'"
done

# Annotations settle a gap, stand beside a finding, and remove none.
cat >notes.csv <<'END'
driver,start,end,kind,rules,note
A,2025-03-03,2025-03-03,derogation,break,"Motorway closed, no ""safe"" place"
A,2025-03-03,2025-03-03,note,daily_rest,about another rule
A,2025-03-03T06:00Z,2025-03-03T12:00Z,rest,,
B,2025-03-03T10:00+01:00,2025-03-03T11:00+01:00,rest,,Łódź
Z,2025-03-03,2025-03-07,leave,,
END
exits 1 tacholog check log.csv --annotations notes.csv --format json
has "$err" "driver Z has annotations but no records"
equal "1 4" "$(jq -r '"\(.findings | length) \(.annotations | length)"' "$out")"
has "$out" 'derogation 2025-03-03 00:00 to 2025-03-04 00:00: Motorway closed, no \"safe\" place'
equal false "$(jq '.findings[0].annotations | contains("another rule")' "$out")"
exits 1 tacholog check log.csv --annotations notes.csv
has "$out" "Annotated: rest 2025-03-03 09:00 to 2025-03-03 10:00: Łódź"
cp "$out" plain.txt

# The same file as a European Excel saves it.
sed -e '2s/d, no/d@ no/' -e 's/,/;/g' -e 's/@/,/' -e 's/$/\r/' -e '1s/.*/\U&/' notes.csv |
    iconv -f UTF-8 -t UTF-16 >excel.csv
mv excel.csv notes.csv
exits 1 tacholog check log.csv --annotations notes.csv
same plain.txt "$out"

refused() {
    printf "$1" >bad.csv
    exits 3 tacholog check log.csv --annotations bad.csv
    has "$err" "$2"
}
header='driver,start,end,kind,rules,note\n'
refused '' "bad.csv: the file is empty"
refused 'driver,start,end\n' "bad.csv line 1, column kind: the header lacks it"
refused "$header\nA,03/03/2025,2025-03-04,leave\n" "bad.csv line 3, column start: '03/03/2025'"
refused "${header}A,2025-03-04,2025-03-02,leave\n" "line 2, column end: '2025-03-02' is not after"
refused "${header}A,2025-03-03,2025-03-04,driving\n" "line 2, column kind: 'driving' is no kind"
refused "${header}A,2025-03-03,2025-03-04,note,brake\n" "line 2, column rules: 'brake' is no rule"
refused "${header},2025-03-03,2025-03-04,note\n" "line 2, column driver: it is empty"
refused "${header}A,2025-03-03,2025-03-04,note,,one, two\n" "line 2: 'two' lies beyond"
refused "${header}A,2025-03-03,2025-03-04,note,,\"open\n" "line 2: a double quote"
refused "${header}A,2025-03-03,2025-03-04,note,,caf\351\n" "neither UTF-8 nor UTF-16"
exits 3 tacholog check log.csv --annotations absent.csv

# A note cannot steer the terminal.
printf "${header}A,2025-03-03,2025-03-04,note,,\033[2Jgone\n" >notes.csv
exits 1 tacholog check log.csv --annotations notes.csv
lacks "$out" $'\033'

# The ledger: availability all week but for a regular rest, then a reduced one.
cat >weeks.csv <<'END'
start,end,driver,activity
2025-03-03T00:00Z,2025-03-08T03:00Z,C,availability
2025-03-08T03:00Z,2025-03-10T00:00Z,C,rest
2025-03-10T00:00Z,2025-03-15T18:00Z,C,availability
2025-03-15T18:00Z,2025-03-17T00:00Z,C,rest
2025-03-17T00:00Z,2025-03-17T01:00Z,C,availability
END
exits 1 tacholog check weeks.csv --ledger --format csv
has "$out" regime=eu
same - <(columns 1-10) <<'END'
C,2025-03-03,regular,2025-03-08T03:00Z,2025-03-10T00:00Z,2700,,,,
C,2025-03-10,reduced,2025-03-15T18:00Z,2025-03-17T00:00Z,1800,,900,2025-04-07T00:00Z,open
END

if [[ -w /dev/full ]]; then
    exits 3 bash -c 'tacholog check log.csv >/dev/full'
    has "$err" "cannot write the results"
fi
