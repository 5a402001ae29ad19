#!/usr/bin/env bash
# Checks an installed tacholog from an empty folder. Usage: check.sh PREFIX/bin/tacholog
prefix=$(cd "$(dirname "$1")/.." && pwd)
source "$(dirname "$0")/../support/cli.sh"
source "$project/tests/install/library.sh"
installed_samples=$prefix/share/doc/tacholog/samples

exits 0 tacholog simulate --vehicles 2 --days 7 --breaches --kind intervals --split day -o logs
exits 0 tacholog report logs -o out
has out/index.html SIM-002
exits 0 man --warnings -l "$prefix/share/man/man1/tacholog.1"
has "$out" --minute-rule
same /dev/null "$err"

completions() {
    COMP_WORDS=("$@")
    COMP_CWORD=$(($# - 1))
    _tacholog
    echo "${COMPREPLY[*]}"
}
source "$prefix/share/bash-completion/completions/tacholog"
equal minutes "$(completions tacholog min)"
equal --minute-rule "$(completions tacholog check --minute-r)"
equal 'eu aetr uk' "$(completions tacholog check --regime '')"
equal aetr "$(completions tacholog check --regime = a)"
equal '' "$(completions tacholog check logs)"

for library in leaptime tacholog; do
    check_installed $library "$prefix"
    check_consumer $library $library-fetched -DREPOSITORY="file://$project" \
        -DCOMMIT="$(git -C "$project" rev-parse HEAD)"
done
