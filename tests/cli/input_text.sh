# Encodings, line ends, separators, and what stands round the rows.
source "$(dirname "$0")/../support/cli.sh"
source "$project/tests/support/logs.sh"

like_clean <clean.csv
equal "" "$(cat "$err")"
like_speed <speed.csv

# Encodings.
{ printf '\xef\xbb\xbf' && cat clean.csv; } | like_clean
{ printf '\xef\xbb\xbf' && sed 's/[^,]*/"&"/g' clean.csv; } | like_clean
for encoding in UTF-16 UTF-16BE UTF-32 UTF-16LE; do
    iconv -t $encoding clean.csv | like_clean
done
detects encoding UTF-16LE
iconv -t UTF-16 clean.csv | gzip | like_clean
iconv -t UTF-16 clean.csv | head -c -1 | refused 'line 1441 * cut off'

named() { sed "s/D1,/$1,/" "$2"; }
for name in Müller Łukasz Muñoz Иванов; do
    { grep D2 clean.minutes && grep D1 clean.minutes | named $name -; } | sort >$name.minutes
done
named Müller clean.csv | iconv -f UTF-8 -t CP1252 | gives Müller.minutes
named $'Mu\xcc\x88ller' clean.csv | gives Müller.minutes
named Łukasz clean.csv | iconv -f UTF-8 -t CP1250 | refused 'line 2 * column 2 (driver) * --encoding'
named Łukasz clean.csv | iconv -f UTF-8 -t CP1250 | gives Łukasz.minutes --encoding windows-1250
headed Czas,Kierowca,Pojazd,Czynność,Prędkość | named Łukasz - | iconv -f UTF-8 -t CP1250 |
    gives Łukasz.minutes
detects encoding windows-1250
headed Hora,Conductor,Vehículo,Actividad,Velocidad | named Muñoz - | iconv -f UTF-8 -t CP1252 |
    gives Muñoz.minutes
named Иванов clean.csv | iconv -f UTF-8 -t CP1251 | refused --encoding
named Иванов clean.csv | iconv -f UTF-8 -t CP1251 | gives Иванов.minutes --encoding cp1251
sed '1s/$/,¨/; 2,$s/$/,/' clean.csv | like_clean
sed $'s/$/,Stra\xdfe/' clean.csv | like_clean

# Line ends.
sed 's/$/\r/' clean.csv | like_clean
sed 's/$/\r\r/' clean.csv | like_clean
tr '\n' '\r' <clean.csv | like_clean
head -c -1 clean.csv | like_clean
{ cat clean.csv && printf '\x1a'; } | like_clean
sed '700s/rest/x/; s/$/\r/' clean.csv | sed '701s/rest/x/' | refused 'line 701:'
sed '701s/rest/x/' clean.csv | tr '\n' '\r' | refused 'line 701:'

# Separators and quotes.
for separator in ';' '\t' '|'; do
    tr , "$separator" <clean.csv | like_clean
done
detects separator bar
tr ,. ';,' <speed.csv | like_speed
{ echo 'sep=;' && tr , ';' <clean.csv; } | like_clean
{ printf '"sep=^"\r\n' && tr , ^ <clean.csv; } | like_clean
sed 's/$/,"a, b; ""c""\nd"/' clean.csv | like_clean
sed 's/$/,5" pipe/' clean.csv | like_clean
sed -E 's/,([0-9]+)\.([0-9])$/,"\1,\2"/' speed.csv | like_speed
tr . , <speed.csv | refused 'line 2 * 5 columns, not 4 * decimal comma'
sed 's/$/,x/; 9s/x$/"open/' clean.csv | refused 'line 9 * quote'
sed 's/$/,x/; 9s/x$/"open/; 90s/x$/shut"/' clean.csv | refused 'line 9 * quote'
sed '2,$s/$/,/' clean.csv | like_clean
sed '1s/$/,note/' clean.csv | like_clean
has "$err" 'lacks the last columns'

# Titles, blank rows, comments, joined exports.
titled() { printf 'Fleet "North, export\nDate,13.03.2025,Speed,all\n,,,,\n\n' && cat; }
titled <clean.csv | like_clean
detects header 'line 5'
sed '100s/^/\n,,,,\n  \n# restarted\n/' clean.csv | like_clean
sed '1a [s],-,-,,' clean.csv | like_clean
{ cat clean.csv && echo Total,,,,91234.5; } | like_clean
{ head -n 500 clean.csv && sed 2,500d clean.csv; } | like_clean
{ head -n 500 clean.csv | titled && sed 2,500d clean.csv | titled; } | like_clean
{ head -n 500 clean.csv | iconv -t UTF-16 && sed 2,500d clean.csv | iconv -t UTF-16; } | like_clean
swapped() { awk -F, -v OFS="$1" '{ print $5, $3, $2, $4, $1 }'; }
{ head -n 500 clean.csv && sed 2,500d clean.csv | swapped ';'; } | like_clean
{ head -n 500 clean.csv | titled && echo 2025-03-13T11:5 && cat clean.csv; } | refused 'line 505'
tac clean.csv | refused --time-column
{ sed -n 2,3p clean.csv && sed 2,3d clean.csv; } | refused 'line 1 * above the header'

# No header, and headers that no table has.
positions=(--time-column 1 --driver-column 2 --vehicle-column 3 --activity-column 4)
rows | refused 'line 1 * no header * --time-column'
rows | like_clean "${positions[@]}"
rows | titled | sed 2d | tr , ';' | like_clean "${positions[@]}"
headed a,b,c,d,e | like_clean "${positions[@]}"
rows | sed '1s/^2025/year/' | refused 'line 1 * is not a time' "${positions[@]}"
headed a,b,c,d,e | like_clean --time-column A --driver-column b --vehicle-column 3 --activity-column d
headed a,driver,vehicle,activity,e | refused "'a,driver,vehicle,activity,e' * --time-column"
refused "no column 'tempo' * --speed-column" --speed-column tempo <clean.csv

# Column order, case, padding, and other columns.
swapped , <clean.csv | like_clean
tr a-z A-Z <clean.csv | like_clean
sed 's/,/ ,\t\xc2\xa0/g; s/^/ /' clean.csv | like_clean
awk '{ s = ""; for (i = 0; i < 300; i++) s = s "," (NR == 1 ? "c" i : i); print substr(s, 2) "," $0 s }' \
    clean.csv | like_clean

# Compression and standard input.
{ head -n 500 clean.csv | gzip && tail -n +501 clean.csv | gzip && head -c 99 /dev/zero; } | like_clean
detects compression gzip
gzip <clean.csv | exits 0 tacholog minutes - --format csv
same clean.minutes <(rows "$out" | cut -d, -f1-6)
