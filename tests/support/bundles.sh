# Sourced after cli.sh by the tests of explain, evidence and verify.

# Two drivers in turn, a row every 10 s. DRIVER-A's stop lasts 44:20 from 08:30:40, so it rounds to
# 44 minutes and is no break; 27 s earlier it would round to 45.
write_day() {
    awk 'BEGIN {
        print "timestamp,driver,vehicle,activity,speed_kmh"
        for (t = 0; t < 19800; t += 10) {
            time = sprintf("2025-03-04T%02d:%02d:%02dZ", 6 + t / 3600, t / 60 % 60, t % 60)
            print time ",DRIVER-A,VAN-A," (t >= 9040 && t < 11700 ? "rest,0" : "driving,50")
            print time ",DRIVER-B,VAN-B,work,0"
        }
    }'
}

# bundle DIR ARGUMENT...: DRIVER-A's bundle for that day.
bundle() {
    local folder=$1
    shift
    tacholog evidence --driver DRIVER-A --from 2025-03-04 --to 2025-03-04 -o "$folder" "$@"
}

edit_json() { jq "$2" "$1" >edited && mv edited "$1"; }
another_build='.build |= gsub("."; "0") | .version = "0.0.1"'

# reseal DIR: corrects the manifest, as a forger would.
reseal() {
    (cd "$1" && find . -type f ! -name 'SHA256SUMS*' -printf '%P\n' | LC_ALL=C sort |
        xargs sha256sum >SHA256SUMS)
}
