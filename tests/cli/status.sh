source "$(dirname "$0")/../support/cli.sh"

cat >log.csv <<'END'
start,end,driver,activity
2025-03-03T06:00Z,2025-03-03T09:00Z,A,driving
2025-03-03T09:00Z,2025-03-03T09:20Z,A,rest
2025-03-03T09:20Z,2025-03-03T10:00Z,A,driving
2025-03-03T08:00Z,2025-03-03T09:50Z,B,work
END
fields() { jq -r ".status[] | [$1] | join(\" \")" "$out"; }

# By default at the end of the fleet's latest record.
exits 0 tacholog status log.csv --format json
same - <(fields '.driver, .at, .last_record, .driving_now_min, .limited_by, .driving_today_min') <<'END'
A 2025-03-03T10:00Z 2025-03-03T10:00Z 50 break 380
B 2025-03-03T10:00Z 2025-03-03T09:50Z 250 wt_break 600
END
same - <(fields '.daily_rest_by, .daily_rest_min, .weekly_rest_by, .extensions_left, .reductions_left') <<'END'
2025-03-03T21:00Z 540 2025-03-09T06:00Z 2 3
2025-03-03T23:00Z 540 2025-03-09T08:00Z 2 3
END

# Later records are ignored, and so is a driver who has none yet.
exits 0 tacholog status log.csv --at 2025-03-03T08:00+01:00 --format json
equal "A 210 3300 5340" "$(fields '.driver, .driving_now_min, .driving_week_min, .driving_fortnight_min')"

printf 'driver,start,end,kind\nA,2025-03-03T10:00Z,2025-03-03T22:00Z,work\n' >notes.csv
exits 0 tacholog status log.csv --at 2025-03-03T22:00Z --driver A --annotations notes.csv
has "$out" "May drive     0:00"
has "$out" "Daily rest    9:00, overdue since Mon 2025-03-03 21:00"
has "$out" "Annotated: work 2025-03-03 10:00 to 2025-03-03 22:00"

# A rest that began in time is not called overdue.
exits 0 tacholog status log.csv --at 2025-03-03T18:59Z --driver A
has "$out" "Daily rest    9:00, to start by Mon 2025-03-03 21:00"
echo 2025-03-03T10:00Z,2025-03-03T18:00Z,A,availability >>log.csv
exits 0 tacholog status log.csv --at 2025-03-03T22:00Z --driver A
has "$out" "Daily rest    the rest since Mon 2025-03-03 18:00 has to go on"
exits 0 tacholog status log.csv --at 2025-03-03T22:00Z --driver A --format json
equal "0 2025-03-03T18:00Z" "$(fields '.driving_now_min, .resting_since')"

exits 2 tacholog status log.csv --at tomorrow
