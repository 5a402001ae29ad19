# What inspect tells of a log.
source "$(dirname "$0")/../support/cli.sh"
source "$project/tests/support/logs.sh"

sed '600,999d' clean.csv | sed 's/Z,/,/; s/T/ /; 1s/.*/Zeit,Fahrer,Fahrzeug,Tätigkeit,Geschwindigkeit (mph)/' |
    sed '$a 2025-03-13 11:55:00,D2,V2,work,0' | tr , ';' | iconv -f UTF-8 -t UTF-16 | gzip >log.csv
exits 0 tacholog inspect log.csv --input-zone Europe/Berlin
same - <(head -n 36 "$out") <<'END'
log.csv
  compression      gzip
  encoding         UTF-16LE
  separator        semicolon
  header           line 1
  form             samples
  time             column 1 (Zeit)
  speed            column 5 (Geschwindigkeit (mph))
  driver           column 2 (Fahrer)
  vehicle          column 3 (Fahrzeug)
  activity         column 4 (Tätigkeit)
  speed unit       mph (from the header)
  zone             Europe/Berlin (from --input-zone)
  row order        oldest first
  drivers          2
  span             2025-03-13T10:55:00Z to 2025-03-13T11:07:00Z
  options          --input-zone Europe/Berlin
  rows             1041

driver D1
  span             2025-03-13T10:55Z to 2025-03-13T11:07Z
  driving          0:03
  work             0:02
  availability     0:03
  rest             0:01
  gaps             1, in all 0:03; the longest from 2025-03-13T11:00Z to 2025-03-13T11:03Z
  conflicts        none

driver D2
  span             2025-03-13T10:55Z to 2025-03-13T11:07Z
  driving          0:04
  rest             0:05
  gaps             1, in all 0:03; the longest from 2025-03-13T11:00Z to 2025-03-13T11:03Z
  conflicts        1, over 1 s

notices
END
has "$out" 'work in V2 (log.csv line 1042) stands over rest'

exits 0 tacholog inspect log.csv --format json
equal '0 semicolon 1041 1 3 1' "$(jq -r '[.signatures.valid, (.sources[0] | .facts.separator, .rows),
    (.drivers[1] | .gaps, .unknown_min, .conflict_seconds)] | join(" ")' "$out")"
equal "$(sha256sum <log.csv | cut -c1-64)" "$(jq -r '.sources[0].sha256' "$out")"
has "$out" '"assumed_utc"'

exits 0 tacholog inspect log.csv --format csv
has "$out" 'log.csv,,separator,semicolon'
has "$out" ',D2,conflicts,1'

sed '9s/rest/x/' clean.csv >bad.csv
exits 3 tacholog inspect bad.csv clean.csv
has "$out" refused
has "$out" 'driver D1'
has "$err" 'bad.csv line 9'

# A download is known by its content, even packed.
tacholog simulate --kind card -o cards 2>"$err"
gzip <cards/*.ddd >card.csv
exits 0 tacholog inspect card.csv clean.csv --format json
equal 'card log' "$(jq -r '[.sources[].kind] | join(" ")' "$out")"
