# Headers and activities in other languages, vendors' exports, and the user's own terms.
source "$(dirname "$0")/../support/cli.sh"
source "$project/tests/support/logs.sh"

# in_words HEADER DRIVING WORK REST AVAILABILITY
in_words() { headed "$1" | sed "s#,driving,#,$2,#; s#,work,#,$3,#; s#,rest,#,$4,#; s#,availability,#,$5,#"; }

while IFS='|' read -r page header words; do
    IFS=, read -ra words <<<"$words"
    in_words "$header" "${words[@]}" | like_clean
    in_words "$header" "${words[@]}" | iconv -f UTF-8 -t "$page" | like_clean
done <<'END'
CP1252|Zeitstempel,Fahrer,Fahrzeug,Tätigkeit,Geschwindigkeit (km/h)|Lenkzeit,Arbeit,Ruhezeit,Bereitschaft
CP1252|Horodatage,Conducteur,Véhicule,Activité,Vitesse|Conduite,Autre tâche,Repos,Disponibilité
CP1252|Fecha y hora,Conductor,Vehículo,Actividad,Velocidad|Conducción,Otro trabajo,Descanso,Disponible
CP1252|Data e ora,Autista,Veicolo,Attività,Velocità|Guida,Lavoro,Riposo,Disponibilità
CP1252|Tijd,Bestuurder,Voertuig,Activiteit,Snelheid (km/u)|Rijden,Andere werkzaamheden,Rust,Beschikbaarheid
CP1250|Czas,Kierowca,Pojazd,Aktywność,Prędkość|Jazda,Inna praca,Przerwa / odpoczynek,Dyspozycyjność
END

# rFMS and J1939.
rfms=createdDateTime,driver1Id,vin,driver1WorkingState,tachographSpeed
in_words $rfms DRIVE WORK REST DRIVER_AVAILABLE | like_clean
in_words $rfms 3 2 0 1 | like_clean
equal "" "$(cat "$err")"
in_words time,driver,vehicle,activity,speed_kmh 3.0 2.0 0.0 1.0 | like_clean
has "$err" 'read as J1939 states'
in_words $rfms 3 2 0 5 | refused "line 1102 * '5'"
sed 's/availability,3/unknown,3/; s/D1,V1\(.*unknown\)/D1,\1/' clean.minutes | grep -v unknown >error.minutes
in_words $rfms 3 2 0 6 | gives error.minutes

grep -v D2 clean.csv | sed '1s/.*/createdDateTime,driver1Id,vin,driver1WorkingState,wheelBasedSpeed,driver2Id,driver2WorkingState/
    2,361s/$/,D2,DRIVER_AVAILABLE/; 362,$s/$/,,NOT_AVAILABLE/' >crew.csv
exits 0 tacholog minutes crew.csv --format csv
same - <(rows "$out" | cut -d, -f1,3,5,7,8) <<'END'
D1,2025-03-13T11:55Z,driving,1,1
D1,2025-03-13T11:58Z,work,1,1
D1,2025-03-13T12:01Z,rest,,0
D1,2025-03-13T12:04Z,availability,,0
D2,2025-03-13T11:55Z,availability,2,1
END
cut -d, -f1-5,7 crew.csv >log.csv
exits 0 tacholog minutes log.csv
has "$err" 'no column names the second driver'

# Traccar: knots, three times, and commas in the address that shift what follows. 0.6 knots moves.
rows speed.csv | tr -d Z | tr T ' ' | awk -F, -v OFS=, 'BEGIN {
    print "id,deviceId,protocol,serverTime,deviceTime,fixTime,valid,latitude,longitude,altitude," \
        "speed,course,address,accuracy,driverUniqueId"
} { print NR, $3, "osmand", "2025-03-14 00:00:00", "2000-01-01 00:00:00", $1, "true", 52.1, 13.2, 0,
        ($4 > 0 ? 0.6 : 0.5), 90, NR % 2 ? "1 Main St, Town, DE" : "", 0, $2 }' | like_speed
detects 'speed unit' 'knots (from the header)'

# Geotab names no driver.
rows speed.csv | tr -d Z | tr T ' ' | awk -F, -v OFS=, 'BEGIN {
    print "sVehicle Name,sVehicle Serial Number,sVIN,sDate,dLongitude,dLatitude,iSpeed"
} { print $3, "G7", "VIN", $1 ".000", 13.2, 52.1, int($4) }' >geotab.csv
gives <(tr D V <speed.minutes) <geotab.csv
has "$err" "the vehicle's name stands in"
lacks "$err" UTC
exits 0 tacholog minutes geotab.csv --format csv --driver D2 --vehicle V2
same <(grep D2 speed.minutes) <(grep D2 "$out" | cut -d, -f1-6)

# Samsara.
like_clean <<'END'
driverId,vehicleId,startTime,endTime,state
D1,V1,2025-03-13T11:55:00Z,2025-03-13T11:58:05Z,DRIVING
D1,V1,2025-03-13T11:58:05Z,2025-03-13T12:01:10Z,WORK
D1,V1,2025-03-13T12:01:10Z,2025-03-13T12:04:10Z,BREAK/REST
D1,V1,2025-03-13T12:04:10Z,2025-03-13T12:07:00Z,AVAILABILITY
D2,V2,2025-03-13T11:55:00Z,2025-03-13T12:01:50Z,BREAK/REST
D2,V2,2025-03-13T12:01:50Z,2025-03-13T12:07:00Z,DRIVING
END

# A vague header is the activity only if its cells are.
headed time,driver,vehicle,status,speed_kmh | like_clean
sed '1s/$/,status/; 2,$s/$/,OK/' speed.csv | like_speed
equal "" "$(cat "$err")"
in_words time,driver,vehicle,status,speed_kmh 3 2 0 1 | like_speed
has "$err" 'column 4 (status) may hold activities'
headed time,driver,vehicle,Činnost,speed_kmh | like_speed
has "$err" 'column 4 may hold activities'
sed '1s/$/,half/; 2,$s/$/,a.m./' clean.csv | like_clean
has "$err" 'column 6 holds AM or PM'

sed -E '2,$s/,[a-z]+,/,,/' clean.csv | like_speed
has "$err" 'read by their speed'

# Ties.
sed '1s/$/,Vitesse/; 2,$s/$/,0/' speed.csv | refused 'column 4 (speed_kmh) and column 5 (Vitesse) * --speed-column'
sed '1s/$/,Vitesse/; 2,$s/$/,0/' speed.csv | like_speed --speed-column 4
sed '1s/$/,Speed (max)/; 2,$s/$/,99/' speed.csv | like_speed
sed '1s/$/,start,end/; 2,$s/$/,a,b/' clean.csv | refused '(timestamp) and column 6 (start) * --time-column'

# The user's terms.
cat >own.ini <<'END'
[columns]
Čas = time
Řidič = driver
Vůz = vehicle
Činnost = activity
condition = ignore

[words]
Jízda = driving
Práce = work
0 = availability
Klid = rest
END
in_words Čas,Řidič,Vůz,Činnost,condition jízda PRÁCE Klid 0 | like_clean --config own.ini
printf '[words]\nx = flying\n' >wrong.ini
exits 2 tacholog minutes clean.csv --config wrong.ini
has "$err" "'flying'"
