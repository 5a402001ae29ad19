# A bundle that was once written must verify for ever. Never make these files again to pass the test.
source "$(dirname "$0")/../support/cli.sh"

for archive in "$project"/tests/evidence/*.tar.gz; do
    tar -xzf "$archive" || fail "cannot unpack $archive"
done
exits 0 tacholog verify format-1 --format csv
has "$out" 'ok,evidence.json'
has "$out" 'ok,SHA256SUMS.sig'
has "$out" "$(openssl pkey -pubin -in format-1/signer.pem -outform DER | sha256sum | cut -c1-64)"

# From the first release: a shared unit, an archived log that is gone, and a name that CSV must quote.
exits 0 tacholog verify release-0.1.0 release-0.1.0-originals/* --format json
equal 'true 2' "$(jq -r '"\(.passed) \([.checks[] | select(.detail | test("holds for"))] | length)"' "$out")"

# Other fonts do not make a new bundle fail.
fonts=/usr/share/fonts/truetype/dejavu
if [[ -d $fonts && -d ${fonts%/*}/liberation ]]; then
    exits 0 tacholog evidence "$samples/logs/fleet.csv" --driver SIM-001 --from 2025-03-08 \
        --to 2025-03-08 -o new
    echo "<fontconfig><dir>$fonts</dir><cachedir>$PWD/cache</cachedir></fontconfig>" >fonts.conf
    FONTCONFIG_FILE=$PWD/fonts.conf exits 0 tacholog verify new --format csv
    has "$out" 'unchecked,evidence.pdf'
    has "$out" 'ok,evidence.txt'
fi
