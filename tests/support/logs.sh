# Sourced by the reader's command tests, after cli.sh. It writes clean.csv: two drivers at 1 Hz from
# 11:55 to 12:07 on 13 March 2025, whose minutes are clean.minutes.
export LC_ALL=C
awk 'BEGIN {
    print "timestamp,driver,vehicle,activity,speed_kmh"
    for (i = 0; i < 720; i++) {
        at = 11 * 3600 + 55 * 60 + i
        time = sprintf("2025-03-13T%02d:%02d:%02dZ", at / 3600, at % 3600 / 60, at % 60)
        a = i < 185 ? "driving" : i < 370 ? "work" : i < 550 ? "rest" : "availability"
        b = i < 410 ? "rest" : "driving"
        printf "%s,D1,V1,%s,%.1f\n", time, a, a == "driving" ? 40 + i % 70 / 10 : 0
        printf "%s,D2,V2,%s,%.1f\n", time, b, b == "driving" ? 80 + i % 30 / 10 : 0
    }
}' >clean.csv

cat >clean.minutes <<'END'
D1,V1,2025-03-13T11:55Z,2025-03-13T11:58Z,driving,3
D1,V1,2025-03-13T11:58Z,2025-03-13T12:01Z,work,3
D1,V1,2025-03-13T12:01Z,2025-03-13T12:04Z,rest,3
D1,V1,2025-03-13T12:04Z,2025-03-13T12:07Z,availability,3
D2,V2,2025-03-13T11:55Z,2025-03-13T12:02Z,rest,7
D2,V2,2025-03-13T12:02Z,2025-03-13T12:07Z,driving,5
END

# The same without the activity column.
cut -d, -f1-3,5 clean.csv >speed.csv
cat >speed.minutes <<'END'
D1,V1,2025-03-13T11:55Z,2025-03-13T11:58Z,driving,3
D1,V1,2025-03-13T11:58Z,2025-03-13T12:07Z,stopped,9
D2,V2,2025-03-13T11:55Z,2025-03-13T12:02Z,stopped,7
D2,V2,2025-03-13T12:02Z,2025-03-13T12:07Z,driving,5
END

# gives EXPECTED [OPTION...]: standard input, saved as log.csv, has those minutes.
gives() {
    cat >log.csv
    exits 0 tacholog minutes log.csv --format csv "${@:2}"
    local minutes
    minutes=$(cut -d, -f1-6 "$out")$'\n'
    minutes=${minutes#*$'\n'}
    equal "$(<"$1")" "${minutes%$'\n'}"
}

like_clean() { gives clean.minutes "$@"; }
like_speed() { gives speed.minutes "$@"; }

# refused 'TEXT...' [OPTION...]: standard input is refused with a message that holds each of the
# texts, which " * " separates.
refused() {
    cat >log.csv
    exits 3 tacholog minutes log.csv --format csv "${@:2}"
    local text
    while IFS= read -r text; do has "$err" "$text"; done <<<"${1// \* /$'\n'}"
}

# detects NAME VALUE [OPTION...]: inspect tells that of log.csv.
detects() {
    exits 0 tacholog inspect log.csv "${@:3}"
    has "$out" "$(printf '  %-16s %s' "$1" "$2")"
}

rows() { tail -n +2 "${1:-clean.csv}"; }

# headed HEADER [FILE]
headed() { echo "$1" && rows "${2:-clean.csv}"; }

# A fixed disorder.
shuffled() { awk '{ print NR * 7919 % 10007, $0 }' | sort -n | cut -d' ' -f2-; }
