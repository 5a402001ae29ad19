#include "read/words.h"

const tl_header_words tl_header_table[] = {
    /* English, and the project's own */
    {TL_COLUMN_TIME, TL_FIT_USUAL, TL_PAGE_ANY,
     "timestamp time datetime dateandtime utc timeofday eventtime recordedat logtime "
     "epoch unixtime unixtimestamp ts",
     ""},
    {TL_COLUMN_TIME, TL_FIT_SECOND, TL_PAGE_ANY,
     "gpstime positiontime localtime t seconds secs elapsed elapsedtime", ""},
    {TL_COLUMN_DATE, TL_FIT_USUAL, TL_PAGE_ANY, "date", ""},
    {TL_COLUMN_DATE, TL_FIT_SECOND, TL_PAGE_ANY, "day", ""},
    {TL_COLUMN_START, TL_FIT_USUAL, TL_PAGE_ANY,
     "start starttime startdatetime starttimestamp begin", ""},
    {TL_COLUMN_START, TL_FIT_SECOND, TL_PAGE_ANY, "from", ""},
    {TL_COLUMN_END, TL_FIT_USUAL, TL_PAGE_ANY, "end endtime enddatetime endtimestamp", ""},
    {TL_COLUMN_END, TL_FIT_SECOND, TL_PAGE_ANY, "to until stop finish", ""},
    {TL_COLUMN_START_DATE, TL_FIT_USUAL, TL_PAGE_ANY, "startdate", ""},
    {TL_COLUMN_END_DATE, TL_FIT_USUAL, TL_PAGE_ANY, "enddate", ""},
    {TL_COLUMN_SPEED, TL_FIT_USUAL, TL_PAGE_ANY, "speed vehiclespeed velocity", ""},
    {TL_COLUMN_SPEED, TL_FIT_SECOND, TL_PAGE_ANY, "gpsspeed groundspeed spd speedoverground", ""},
    {TL_COLUMN_SPEED, TL_FIT_SECOND, TL_PAGE_ANY, "kmh kph vkmh", "kmh"},
    {TL_COLUMN_SPEED, TL_FIT_SECOND, TL_PAGE_ANY, "mph", "mph"},
    {TL_COLUMN_ODOMETER, TL_FIT_USUAL, TL_PAGE_ANY, "odometer odo", ""},
    {TL_COLUMN_ODOMETER, TL_FIT_SECOND, TL_PAGE_ANY, "mileage", ""},
    {TL_COLUMN_DRIVER, TL_FIT_EXACT, TL_PAGE_ANY, "driverid", ""},
    {TL_COLUMN_DRIVER, TL_FIT_USUAL, TL_PAGE_ANY, "driver driver1", ""},
    {TL_COLUMN_DRIVER, TL_FIT_SECOND, TL_PAGE_ANY,
     "drivercard drivercardnumber cardnumber drivernumber drivercode driver1card employeeid", ""},
    {TL_COLUMN_DRIVER, TL_FIT_LAST_RESORT, TL_PAGE_ANY, "drivername driver1name employee", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_EXACT, TL_PAGE_ANY, "vehicleid", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_USUAL, TL_PAGE_ANY, "vehicle vehiclename", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_SECOND, TL_PAGE_ANY,
     "registration plate licenseplate licenceplate numberplate vrn truck truckid", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_LAST_RESORT, TL_PAGE_ANY, "vin device devicename", ""},
    {TL_COLUMN_ACTIVITY, TL_FIT_USUAL, TL_PAGE_ANY,
     "activity activitytype driveractivity activity1 workingstate workingstate1 driverworkingstate "
     "driver1activity driver1state",
     ""},
    {TL_COLUMN_ACTIVITY, TL_FIT_VAGUE, TL_PAGE_ANY,
     "state status mode type driverstate driverstatus dutystatus tachostate tachographstate "
     "workstate action",
     ""},
    {TL_COLUMN_DRIVER2, TL_FIT_USUAL, TL_PAGE_ANY,
     "driver2 codriver codriverid seconddriver driver2card", ""},
    {TL_COLUMN_ACTIVITY2, TL_FIT_USUAL, TL_PAGE_ANY,
     "activity2 driver2activity codriveractivity driver2state workingstate2", ""},
    {TL_COLUMN_SLOT, TL_FIT_USUAL, TL_PAGE_ANY, "slot cardslot", ""},
    {TL_COLUMN_CREW, TL_FIT_USUAL, TL_PAGE_ANY, "crew", ""},
    {TL_COLUMN_CONDITION, TL_FIT_USUAL, TL_PAGE_ANY, "condition", ""},
    {TL_COLUMN_MANUAL, TL_FIT_USUAL, TL_PAGE_ANY, "manual", ""},

    /* German */
    {TL_COLUMN_TIME, TL_FIT_USUAL, TL_PAGE_WESTERN,
     "zeit zeitstempel uhrzeit zeitpunkt datumzeit datumuhrzeit datumunduhrzeit", ""},
    {TL_COLUMN_DATE, TL_FIT_USUAL, TL_PAGE_WESTERN, "datum", ""},
    {TL_COLUMN_START, TL_FIT_USUAL, TL_PAGE_WESTERN, "beginn anfang startzeit von", ""},
    {TL_COLUMN_END, TL_FIT_USUAL, TL_PAGE_WESTERN, "ende endzeit bis", ""},
    {TL_COLUMN_START_DATE, TL_FIT_USUAL, TL_PAGE_WESTERN, "startdatum", ""},
    {TL_COLUMN_END_DATE, TL_FIT_USUAL, TL_PAGE_WESTERN, "enddatum", ""},
    {TL_COLUMN_SPEED, TL_FIT_USUAL, TL_PAGE_WESTERN, "geschwindigkeit geschw", ""},
    {TL_COLUMN_ODOMETER, TL_FIT_USUAL, TL_PAGE_WESTERN,
     "kilometerstand kilometerzahler kilometerzaehler kmstand", ""},
    {TL_COLUMN_DRIVER, TL_FIT_EXACT, TL_PAGE_WESTERN, "fahrerid", ""},
    {TL_COLUMN_DRIVER, TL_FIT_USUAL, TL_PAGE_WESTERN, "fahrer fahrer1", ""},
    {TL_COLUMN_DRIVER, TL_FIT_SECOND, TL_PAGE_WESTERN,
     "fahrerkarte fahrernummer fahrernr personalnummer", ""},
    {TL_COLUMN_DRIVER, TL_FIT_LAST_RESORT, TL_PAGE_WESTERN, "fahrername", ""},
    {TL_COLUMN_DRIVER2, TL_FIT_USUAL, TL_PAGE_WESTERN, "fahrer2 beifahrer", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_USUAL, TL_PAGE_WESTERN, "fahrzeug fahrzeugid", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_SECOND, TL_PAGE_WESTERN, "kennzeichen lkw fahrzeugnummer fahrzeugnr",
     ""},
    {TL_COLUMN_VEHICLE, TL_FIT_LAST_RESORT, TL_PAGE_WESTERN, "gerat geraet", ""},
    {TL_COLUMN_ACTIVITY, TL_FIT_USUAL, TL_PAGE_WESTERN,
     "aktivitat aktivitaet tatigkeit taetigkeit fahreraktivitat fahrertatigkeit tatigkeit1 "
     "aktivitat1",
     ""},
    {TL_COLUMN_ACTIVITY, TL_FIT_VAGUE, TL_PAGE_WESTERN, "zustand fahrerstatus", ""},
    {TL_COLUMN_ACTIVITY2, TL_FIT_USUAL, TL_PAGE_WESTERN, "tatigkeit2 aktivitat2", ""},

    /* French */
    {TL_COLUMN_TIME, TL_FIT_USUAL, TL_PAGE_WESTERN, "horodatage heure dateheure dateetheure temps",
     ""},
    {TL_COLUMN_START, TL_FIT_USUAL, TL_PAGE_WESTERN, "debut heurededebut heuredebut", ""},
    {TL_COLUMN_END, TL_FIT_USUAL, TL_PAGE_WESTERN, "fin heuredefin heurefin", ""},
    {TL_COLUMN_START_DATE, TL_FIT_USUAL, TL_PAGE_WESTERN, "datededebut datedebut", ""},
    {TL_COLUMN_END_DATE, TL_FIT_USUAL, TL_PAGE_WESTERN, "datedefin datefin", ""},
    {TL_COLUMN_SPEED, TL_FIT_USUAL, TL_PAGE_WESTERN, "vitesse", ""},
    {TL_COLUMN_ODOMETER, TL_FIT_USUAL, TL_PAGE_WESTERN, "odometre kilometrage", ""},
    {TL_COLUMN_DRIVER, TL_FIT_USUAL, TL_PAGE_WESTERN,
     "conducteur chauffeur pilote conducteur1 idconducteur nomduconducteur", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_USUAL, TL_PAGE_WESTERN, "vehicule", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_SECOND, TL_PAGE_WESTERN, "immatriculation", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_LAST_RESORT, TL_PAGE_WESTERN, "appareil", ""},
    {TL_COLUMN_ACTIVITY, TL_FIT_USUAL, TL_PAGE_WESTERN, "activite activite1", ""},
    {TL_COLUMN_ACTIVITY, TL_FIT_VAGUE, TL_PAGE_WESTERN, "etat statut", ""},
    {TL_COLUMN_DRIVER2, TL_FIT_USUAL, TL_PAGE_WESTERN, "conducteur2", ""},
    {TL_COLUMN_ACTIVITY2, TL_FIT_USUAL, TL_PAGE_WESTERN, "activite2", ""},

    /* Spanish */
    {TL_COLUMN_TIME, TL_FIT_EXACT, TL_PAGE_WESTERN, "horaajustada", ""},
    {TL_COLUMN_TIME, TL_FIT_USUAL, TL_PAGE_WESTERN,
     "hora fechahora fechayhora marcadetiempo marcatemporal tiempo", ""},
    {TL_COLUMN_DATE, TL_FIT_USUAL, TL_PAGE_WESTERN, "fecha", ""},
    {TL_COLUMN_START, TL_FIT_USUAL, TL_PAGE_WESTERN, "inicio horainicio horadeinicio desde", ""},
    {TL_COLUMN_END, TL_FIT_USUAL, TL_PAGE_WESTERN, "fin final horafin horadefin hasta", ""},
    {TL_COLUMN_START_DATE, TL_FIT_USUAL, TL_PAGE_WESTERN, "fechainicio fechadeinicio", ""},
    {TL_COLUMN_END_DATE, TL_FIT_USUAL, TL_PAGE_WESTERN, "fechafin fechadefin", ""},
    {TL_COLUMN_SPEED, TL_FIT_USUAL, TL_PAGE_WESTERN, "velocidad", ""},
    {TL_COLUMN_ODOMETER, TL_FIT_USUAL, TL_PAGE_WESTERN, "odometro kilometraje cuentakilometros",
     ""},
    {TL_COLUMN_DRIVER, TL_FIT_USUAL, TL_PAGE_WESTERN, "conductor chofer conductor1 idconductor",
     ""},
    {TL_COLUMN_VEHICLE, TL_FIT_USUAL, TL_PAGE_WESTERN, "vehiculo", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_SECOND, TL_PAGE_WESTERN, "matricula", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_LAST_RESORT, TL_PAGE_WESTERN, "dispositivo", ""},
    {TL_COLUMN_ACTIVITY, TL_FIT_USUAL, TL_PAGE_WESTERN, "actividad actividad1", ""},
    {TL_COLUMN_ACTIVITY, TL_FIT_VAGUE, TL_PAGE_WESTERN, "estado", ""},
    {TL_COLUMN_DRIVER2, TL_FIT_USUAL, TL_PAGE_WESTERN, "conductor2", ""},
    {TL_COLUMN_ACTIVITY2, TL_FIT_USUAL, TL_PAGE_WESTERN, "actividad2", ""},

    /* Italian */
    {TL_COLUMN_TIME, TL_FIT_EXACT, TL_PAGE_WESTERN, "tempocorretto", ""},
    {TL_COLUMN_TIME, TL_FIT_USUAL, TL_PAGE_WESTERN,
     "ora orario dataora dataeora marcatemporale tempo", ""},
    {TL_COLUMN_DATE, TL_FIT_USUAL, TL_PAGE_WESTERN, "data", ""},
    {TL_COLUMN_START, TL_FIT_USUAL, TL_PAGE_WESTERN, "inizio orainizio oradiinizio", ""},
    {TL_COLUMN_END, TL_FIT_USUAL, TL_PAGE_WESTERN, "fine orafine oradifine", ""},
    {TL_COLUMN_START_DATE, TL_FIT_USUAL, TL_PAGE_WESTERN, "datainizio", ""},
    {TL_COLUMN_END_DATE, TL_FIT_USUAL, TL_PAGE_WESTERN, "datafine", ""},
    {TL_COLUMN_SPEED, TL_FIT_USUAL, TL_PAGE_WESTERN, "velocita", ""},
    {TL_COLUMN_ODOMETER, TL_FIT_USUAL, TL_PAGE_WESTERN, "contachilometri chilometraggio", ""},
    {TL_COLUMN_DRIVER, TL_FIT_USUAL, TL_PAGE_WESTERN, "autista conducente autista1 conducente1",
     ""},
    {TL_COLUMN_VEHICLE, TL_FIT_USUAL, TL_PAGE_WESTERN, "veicolo", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_SECOND, TL_PAGE_WESTERN, "targa", ""},
    {TL_COLUMN_ACTIVITY, TL_FIT_USUAL, TL_PAGE_WESTERN, "attivita attivita1", ""},
    {TL_COLUMN_ACTIVITY, TL_FIT_VAGUE, TL_PAGE_WESTERN, "stato", ""},
    {TL_COLUMN_DRIVER2, TL_FIT_USUAL, TL_PAGE_WESTERN, "autista2 conducente2", ""},
    {TL_COLUMN_ACTIVITY2, TL_FIT_USUAL, TL_PAGE_WESTERN, "attivita2", ""},

    /* Dutch */
    {TL_COLUMN_TIME, TL_FIT_EXACT, TL_PAGE_WESTERN, "tijdaanpassen", ""},
    {TL_COLUMN_TIME, TL_FIT_USUAL, TL_PAGE_WESTERN,
     "tijd tijdstip tijdstempel datumtijd datumentijd", ""},
    {TL_COLUMN_START, TL_FIT_USUAL, TL_PAGE_WESTERN, "begintijd starttijd van", ""},
    {TL_COLUMN_END, TL_FIT_USUAL, TL_PAGE_WESTERN, "einde eind eindtijd tot", ""},
    {TL_COLUMN_START_DATE, TL_FIT_USUAL, TL_PAGE_WESTERN, "begindatum", ""},
    {TL_COLUMN_END_DATE, TL_FIT_USUAL, TL_PAGE_WESTERN, "einddatum", ""},
    {TL_COLUMN_SPEED, TL_FIT_USUAL, TL_PAGE_WESTERN, "snelheid", ""},
    {TL_COLUMN_ODOMETER, TL_FIT_USUAL, TL_PAGE_WESTERN, "kilometerteller", ""},
    {TL_COLUMN_DRIVER, TL_FIT_USUAL, TL_PAGE_WESTERN, "bestuurder bestuurder1", ""},
    {TL_COLUMN_DRIVER2, TL_FIT_USUAL, TL_PAGE_WESTERN, "bijrijder bestuurder2 chauffeur2", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_USUAL, TL_PAGE_WESTERN, "voertuig", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_SECOND, TL_PAGE_WESTERN, "kenteken", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_LAST_RESORT, TL_PAGE_WESTERN, "apparaat", ""},
    {TL_COLUMN_ACTIVITY, TL_FIT_USUAL, TL_PAGE_WESTERN, "activiteit activiteit1", ""},
    {TL_COLUMN_ACTIVITY2, TL_FIT_USUAL, TL_PAGE_WESTERN, "activiteit2", ""},

    /* Polish */
    {TL_COLUMN_TIME, TL_FIT_EXACT, TL_PAGE_CENTRAL, "czasustaleniapozycji", ""},
    {TL_COLUMN_TIME, TL_FIT_USUAL, TL_PAGE_CENTRAL,
     "czas godzina dataiczas dataczas dataigodzina znacznikczasu", ""},
    {TL_COLUMN_DATE, TL_FIT_USUAL, TL_PAGE_CENTRAL, "data", ""},
    {TL_COLUMN_START, TL_FIT_USUAL, TL_PAGE_CENTRAL, "poczatek rozpoczecie czasrozpoczecia od", ""},
    {TL_COLUMN_END, TL_FIT_USUAL, TL_PAGE_CENTRAL, "koniec zakonczenie czaszakonczenia do", ""},
    {TL_COLUMN_START_DATE, TL_FIT_USUAL, TL_PAGE_CENTRAL, "datarozpoczecia", ""},
    {TL_COLUMN_END_DATE, TL_FIT_USUAL, TL_PAGE_CENTRAL, "datazakonczenia", ""},
    {TL_COLUMN_SPEED, TL_FIT_USUAL, TL_PAGE_CENTRAL, "predkosc", ""},
    {TL_COLUMN_ODOMETER, TL_FIT_USUAL, TL_PAGE_CENTRAL, "drogomierz przebieg licznik", ""},
    {TL_COLUMN_DRIVER, TL_FIT_USUAL, TL_PAGE_CENTRAL, "kierowca kierowca1 idkierowcy", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_USUAL, TL_PAGE_CENTRAL, "pojazd", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_SECOND, TL_PAGE_CENTRAL,
     "rejestracja nrrejestracyjny numerrejestracyjny", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_LAST_RESORT, TL_PAGE_CENTRAL, "urzadzenie", ""},
    {TL_COLUMN_ACTIVITY, TL_FIT_USUAL, TL_PAGE_CENTRAL, "aktywnosc czynnosc aktywnosc1 czynnosc1",
     ""},
    {TL_COLUMN_ACTIVITY, TL_FIT_VAGUE, TL_PAGE_CENTRAL, "stan", ""},
    {TL_COLUMN_DRIVER2, TL_FIT_USUAL, TL_PAGE_CENTRAL, "kierowca2", ""},
    {TL_COLUMN_ACTIVITY2, TL_FIT_USUAL, TL_PAGE_CENTRAL, "aktywnosc2 czynnosc2", ""},

    /* rFMS and J1939 */
    {TL_COLUMN_TIME, TL_FIT_USUAL, TL_PAGE_ANY, "createddatetime", ""},
    {TL_COLUMN_TIME, TL_FIT_LAST_RESORT, TL_PAGE_ANY, "receiveddatetime", ""},
    {TL_COLUMN_SPEED, TL_FIT_EXACT, TL_PAGE_ANY, "tachographspeed tachographvehiclespeed spn1624",
     "kmh"},
    {TL_COLUMN_SPEED, TL_FIT_USUAL, TL_PAGE_ANY, "wheelbasedspeed wheelbasedvehiclespeed", "kmh"},
    {TL_COLUMN_ODOMETER, TL_FIT_USUAL, TL_PAGE_ANY, "hrtotalvehicledistance", "m"},
    {TL_COLUMN_DRIVER, TL_FIT_EXACT, TL_PAGE_ANY,
     "driver1id driver1identification "
     "driver1idtachodriveridentificationdriveridentification",
     ""},
    {TL_COLUMN_DRIVER, TL_FIT_USUAL, TL_PAGE_ANY, "driveridentification", ""},
    {TL_COLUMN_DRIVER2, TL_FIT_EXACT, TL_PAGE_ANY,
     "driver2id driver2identification "
     "driver2idtachodriveridentificationdriveridentification",
     ""},
    {TL_COLUMN_ACTIVITY, TL_FIT_EXACT, TL_PAGE_ANY, "driver1workingstate spn1612", "j1939"},
    {TL_COLUMN_ACTIVITY2, TL_FIT_EXACT, TL_PAGE_ANY, "driver2workingstate spn1613", "j1939"},

    /* Traccar, Geotab, Samsara, Teltonika, flespi, Wialon and Webfleet */
    {TL_COLUMN_TIME, TL_FIT_EXACT, TL_PAGE_ANY, "fixtime", ""},
    {TL_COLUMN_TIME, TL_FIT_SECOND, TL_PAGE_ANY, "devicetime", ""},
    {TL_COLUMN_TIME, TL_FIT_LAST_RESORT, TL_PAGE_ANY, "servertime", ""},
    {TL_COLUMN_TIME, TL_FIT_USUAL, TL_PAGE_ANY, "sdate", "utc"},
    {TL_COLUMN_TIME, TL_FIT_USUAL, TL_PAGE_ANY, "postime", ""},
    {TL_COLUMN_SPEED, TL_FIT_USUAL, TL_PAGE_ANY, "ispeed", "kmh"},
    {TL_COLUMN_SPEED, TL_FIT_EXACT, TL_PAGE_ANY, "tachopositionspeed ecuspeed", ""},
    {TL_COLUMN_SPEED, TL_FIT_SECOND, TL_PAGE_ANY, "positionspeed", ""},
    {TL_COLUMN_DRIVER, TL_FIT_USUAL, TL_PAGE_ANY, "driveruniqueid driverno", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_USUAL, TL_PAGE_ANY, "svehiclename objectno", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_SECOND, TL_PAGE_ANY, "svin deviceid ident", ""},
    {TL_COLUMN_VEHICLE, TL_FIT_LAST_RESORT, TL_PAGE_ANY, "svehicleserialnumber", ""},
    {TL_COLUMN_ACTIVITY, TL_FIT_USUAL, TL_PAGE_ANY,
     "tachographactivitystate activitystate io184 tachodriverworkstate1 tcoactivitytype1", ""},
    {TL_COLUMN_ACTIVITY2, TL_FIT_USUAL, TL_PAGE_ANY, "io185 tachodriverworkstate2 tcoactivitytype2",
     ""},

    {.words = NULL},
};

/* A line to a language: English, German, French, Spanish, Italian, Dutch, Polish. */
const char *const tl_activity_words[TL_ACTIVITY_COUNT] = {
    [TL_UNKNOWN] = "unknown nodata error notavailable "
                   "unbekannt keinedaten "
                   "inconnu "
                   "desconocido "
                   "sconosciuto "
                   "onbekend "
                   "brakdanych nieznana nieznany",
    [TL_STOPPED] = "stopped stationary "
                   "stillstand "
                   "arret "
                   "parado "
                   "fermo "
                   "stilstand",
    [TL_REST] = "rest resting break breakrest restbreak dailyrest weeklyrest offduty "
                "ruhe ruhezeit pause pauseruhe ruhepause unterbrechungruhe "
                "repos coupure pauserepos "
                "descanso pausa pausadescanso "
                "riposo pausariposo "
                "rust rusttijd pauze "
                "odpoczynek przerwa przerwaodpoczynek postoj",
    [TL_AVAILABILITY] = "availability available driveravailable poa "
                        "bereitschaft bereitschaftszeit "
                        "disponibilite dispo "
                        "disponibilidad disponible "
                        "disponibilita disponibile "
                        "beschikbaarheid beschikbaar "
                        "dyspozycyjnosc dyspozycja",
    [TL_WORK] = "work working otherwork onduty "
                "arbeit arbeiten arbeitszeit anderearbeit anderearbeiten sonstigearbeit "
                "travail autretache autrestaches autretravail autrestravaux "
                "trabajo otrotrabajo otrostrabajos "
                "lavoro altrolavoro altremansioni "
                "werk werken anderwerk anderewerkzaamheden "
                "praca innapraca",
    [TL_DRIVING] = "driving drive "
                   "lenken lenkzeit fahrt fahren "
                   "conduite "
                   "conduccion conduciendo "
                   "guida "
                   "rijden rijtijd "
                   "jazda prowadzenie",
};

const char *const tl_slot_words[3] = {"0", "1 driver", "2 codriver"};

const char *const tl_condition_words[3] = {
    [TL_CONDITION_NONE] = "0 normal",
    [TL_CONDITION_FERRY] =
        ("ferry train ferrytrain fahre zug fahrezug transbordador tren traghetto "
         "treno veerboot trein prom pociag"),
    [TL_CONDITION_OUT] = "out outofscope",
};

const char tl_total_words[] = "total totals sum summe gesamt totaux totale totaal suma razem";

const char *const tl_yes_no_words[2] = {
    "0 no false single nein falsch non faux falso nee onwaar nie falsz",
    "1 yes true crew ja wahr oui vrai si verdadero vero waar tak prawda",
};

const char *const tl_month_words[12] = {
    "jan january januar janner janv janvier ene enero gen gennaio januari sty styczen stycznia",
    "feb february februar fev fevr fevrier febrero febbraio februari lut luty lutego",
    "mar march mrz marz maerz mars marzo mrt maart marzec marca",
    "apr april avr avril abr abril aprile kwi kwiecien kwietnia",
    "may mai mayo mag maggio mei maj maja",
    "jun june juni juin junio giu giugno cze czerwiec czerwca",
    "jul july juli juil juillet julio lug luglio lip lipiec lipca",
    "aug august aout ago agosto augustus sie sierpien sierpnia",
    "sep sept september septembre septiembre set settembre wrz wrzesien wrzesnia",
    "oct october okt oktober octobre octubre ott ottobre paz pazdziernik pazdziernika",
    "nov november novembre noviembre lis listopad listopada",
    "dec december dez dezember decembre dic diciembre dicembre gru grudzien grudnia",
};
