source "$(dirname "$0")/../support/cli.sh"
source "$project/tests/support/bundles.sh"
write_day >day.csv
for name in key other; do
    openssl genpkey -algorithm ed25519 -out $name.pem
    openssl pkey -in $name.pem -pubout -out $name.pub
done
exits 0 bundle signed day.csv --sign key.pem
exits 0 tacholog verify signed day.csv --strict --key key.pub
cp -r signed good && rm good/signer.pem good/SHA256SUMS.sig && reseal good

# fails EXPECTED COMMAND: the command spoils the copy b, and verify must report that as CSV.
fails() {
    rm -rf b && cp -r good b && eval "$2"
    exits 1 tacholog verify b --format csv
    has "$out" "$1"
}

fails 'altered,findings.csv' 'echo >>b/findings.csv'
fails 'missing,evidence.pdf' 'rm b/evidence.pdf'
fails 'added,sources/.extra' 'touch b/sources/.extra'
fails 'missing,SHA256SUMS' 'rm b/SHA256SUMS'
fails 'altered,SHA256SUMS' 'echo nonsense >>b/SHA256SUMS'

# A corrected manifest does not help.
fails 'altered,findings.csv' 'sed -i s/17160/16000/ b/findings.csv b/evidence.json
    sed -i s/4:46/4:26/ b/evidence.txt; echo >>b/evidence.pdf
    rm b/readings.csv; cp b/evidence.pdf b/more.pdf; reseal b'
for fault in altered,evidence.{json,txt,pdf} missing,readings.csv added,more.pdf ok,minutes.csv; do
    has "$out" "$fault"
done
fails 'altered,evidence.json' 'sed -i 5s/,50/,51/ b/sources/01-day.rows.csv; reseal b'
fails 'altered,minutes.csv' 'sed -i /08:30:[23]0/s/driving/rest/ b/sources/*.rows.csv
    edit_json b/case.json ".interpretations = []"; reseal b'
has "$out" 'altered,case.json,"it leaves out readings'

# Nothing outside the folder is opened: a pipe would block for ever.
mkfifo pipe
hash=$(sha256sum <day.csv | cut -c1-64)
fails 'unsafe,../pipe' 'echo "$hash  ../pipe" >>b/SHA256SUMS'
fails "unsafe,$PWD/day.csv" 'echo "$hash  $PWD/day.csv" >>b/SHA256SUMS'
fails 'unsafe,case.json' 'ln -sf ../good/case.json b/case.json'
fails 'unsafe,SHA256SUMS' 'ln -sf ../pipe b/SHA256SUMS'
fails 'unsafe,sources' 'rm -r b/sources; ln -s ../good/sources b/sources'
fails 'unsafe,pipe' 'mkfifo b/pipe'
fails "no file '../pipe'" 'edit_json b/case.json ".sources[0].file = \"../pipe\""; reseal b'
fails "no file '../pipe'" 'edit_json b/case.json ".roots = [\"../pipe\"]"; reseal b'
fails 'not a setting' 'edit_json b/case.json ".settings.annotations = \"pipe\""; reseal b'
fails 'not a setting' 'edit_json b/case.json ".sources[0].options.rejects = \"x\""; reseal b'
fails 'not a time zone' 'edit_json b/case.json ".settings.zone = \"$PWD/pipe\""; reseal b'

# Skipped rows leave no file behind when a bundle is verified.
rm -rf b && cp -r good b && echo 'yesterday,DRIVER-A,V,rest,0' >>b/sources/01-day.rows.csv
edit_json b/case.json '.sources[0].options["skip-bad-rows"] = "on"' && reseal b
exits 1 tacholog verify b
equal '' "$(find . -name '*rejects*')"

# A PDF that cannot be compared is said to be so, and can be drawn again.
rm -rf b && cp -r good b && echo >>b/evidence.pdf
edit_json b/tool.json '.typesetting |= gsub("."; "0")' && reseal b
exits 0 tacholog verify b --redraw fresh.pdf
has "$out" 'unchecked  evidence.pdf'
has "$out" 'NOT FULLY VERIFIED'
same good/evidence.pdf fresh.pdf
exits 1 tacholog verify b --strict
has "$out" 'The bundle fails verification, because --strict'
ln -s b/sources into
for inside in b/../b/evidence.pdf into/*.rows.csv; do
    exits 2 tacholog verify b/ --redraw "$inside"
done
exits 0 tacholog verify b --redraw into/fresh.pdf
has "$err" 'into/fresh.pdf lies in the bundle'
same good/evidence.pdf b/sources/fresh.pdf
rm b/findings.csv
exits 1 tacholog verify b --redraw never.pdf
has "$err" 'never.pdf was not written'

# The original shows up a bundle that was made from doctored rows.
sed '/08:30:[23]0Z,DRIVER-A/s/driving/rest/' day.csv >doctored.csv
exits 0 bundle forged doctored.csv
sed -i "s/$(sha256sum <doctored.csv | cut -c1-64)/$hash/" forged/case.json && reseal forged
exits 1 tacholog verify forged day.csv doctored.csv --key key.pub
has "$out" 'it is not what day.csv holds'
has "$out" "no source of the bundle has this file's hash"
has "$out" 'the bundle is not signed'

rm -rf b && cp -r good b && edit_json b/case.json '.format_version = 99' && reseal b
exits 3 tacholog verify b
has "$err" 'use a later one'
exits 3 tacholog verify "$samples"
exits 2 tacholog verify

exits 0 openssl pkeyutl -verify -pubin -inkey key.pub -rawin -in signed/SHA256SUMS \
    -sigfile signed/SHA256SUMS.sig
same key.pub signed/signer.pem
exits 1 tacholog verify signed --key other.pub
has "$out" 'signed by another key'
rm -rf good && mv signed good
fails 'missing,SHA256SUMS.sig' 'rm b/SHA256SUMS.sig'
fails 'altered,SHA256SUMS.sig' 'edit_json b/tool.json "$another_build"; reseal b'
