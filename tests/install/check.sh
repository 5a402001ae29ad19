#!/usr/bin/env bash
# Checks an installed tacholog from an empty folder. Usage: check.sh PREFIX/bin/tacholog
prefix=$(cd "$(dirname "$1")/.." && pwd)
source "$(dirname "$0")/../support/cli.sh"
libraries=$(dirname "$(find "$prefix/lib" -maxdepth 2 -name libtacholog.so)")
export PKG_CONFIG_PATH=$libraries/pkgconfig CMAKE_PREFIX_PATH=$prefix LD_LIBRARY_PATH=$libraries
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

# check_library NAME PREFIX_OF_FUNCTIONS PAGE WANTED_OUTPUT [ARGUMENT]: with the page's program.
check_library() {
    local name=$1 wanted=$4 way program
    nm -D --defined-only "$libraries/lib$name.so" | awk '{print $3}' | sort >exported
    cat "$prefix/include/$name"/*.h | cc -E -P -I"$prefix/include" - |
        grep -oE "\b$2[a-z0-9_]+\(" | tr -d '(' | sort -u >declared
    same declared exported

    awk '/^```c$/ {inside = 1; next} inside && /^```/ {exit} inside' "$project/docs/$3" >"$name.c"
    exits 0 cc "$name.c" $(pkg-config --cflags --libs "$name") -o "$name-pkg-config"
    local found=() fetched=(-DREPOSITORY="file://$project" -DCOMMIT="$(git -C "$project" rev-parse HEAD)")
    for way in found fetched; do
        local -n settings=$way
        exits 0 cmake -S "$project/tests/install/consumer" -B "$name-$way" -DLIBRARY="$name" \
            -DPROGRAM="$PWD/$name.c" "${settings[@]}"
        exits 0 cmake --build "$name-$way" --parallel "$(nproc)" --target static shared
    done
    for program in "$name"-pkg-config "$name"-{found,fetched}/{static,shared}; do
        exits 0 "./$program" "${@:5}"
        has "$out" "$wanted"
    done
}
check_library leaptime lt_ leaptime.md 2016-12-31T23:59:60Z
check_library tacholog tl_ library.md 'SIM-101, infringement' "$installed_samples/logs/dispute.csv.gz"
