source "$(dirname "$0")/../support/cli.sh"

# Packed files are compared unpacked, since zlib's versions need not pack alike.
exits 0 "$samples/make" tacholog made
for file in made/*/*; do
    gzip -dcf "$file" | cmp - <(gzip -dcf "$samples/${file#made/}") || fail "$file is stale"
done

for seed in 1 2 3; do
    tacholog simulate --vehicles 8 --days 35 --seed $seed --kind intervals -o lawful.csv
    exits 0 tacholog check lawful.csv --format csv
    lacks "$out" ,possible,
    tacholog simulate --vehicles 8 --days 35 --seed $seed --kind intervals --breaches -o breaches.csv
    exits 1 tacholog check breaches.csv --format csv
    for rule in break daily_driving daily_rest wt_break; do
        has "$out" ",$rule,infringement,"
    done
done

# One roster gives the same minutes in every kind of file.
activities() {
    tacholog minutes "$1" --format csv --to 2025-03-03T23:00Z | cut -d, -f1,3-6
}
crew=(--profile crew --breaches)
tacholog simulate "${crew[@]}" --kind intervals -o intervals.csv
activities intervals.csv >wanted
has wanted SIM-001B
tacholog simulate "${crew[@]}" --split day --gzip -o samples
activities samples | same wanted -
for kind in card unit; do
    tacholog simulate "${crew[@]}" --kind $kind -o $kind
    activities $kind | same wanted -
done

exits 0 tacholog simulate "${crew[@]}" --kind intervals -o -
same intervals.csv "$out"
exits 2 tacholog simulate --kind card
exits 3 tacholog simulate -o logs/
has "$err" "give --split"
exits 0 tacholog simulate --first-day 9999-12-30 --kind intervals
has "$out" ,9999-12-31T00:00:00Z,
exits 2 tacholog simulate --first-day 9999-12-30 --days 2 --kind intervals
exits 3 bash -c 'ulimit -f 8; tacholog simulate -o full.csv'
equal '' "$(find . -name '*full*')"
