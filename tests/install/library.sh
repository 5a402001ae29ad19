# How other projects use the two libraries. Source it after support/cli.sh.

declare -A page_of=([leaptime]=$project/docs/leaptime.md [tacholog]=$project/docs/library.md)
declare -A function_prefix_of=([leaptime]=lt_ [tacholog]=tl_)

# documented_program LIBRARY: the first C program on its page.
documented_program() {
    awk '/^```c$/ {inside = 1; next} inside && /^```/ {exit} inside' "${page_of[$1]}"
}

# run_leaptime PROGRAM, run_tacholog PROGRAM: the documented program does its job.
run_leaptime() {
    exits 0 "$1"
    has "${page_of[leaptime]}" "It prints \`$(<"$out")\`"
}
run_tacholog() {
    exits 0 "$1" "$installed_samples/logs/dispute.csv.gz"
    has "$out" 'SIM-101, infringement'
}

# check_consumer LIBRARY FOLDER CMAKE_OPTION...: builds consumer/ there, static and shared.
check_consumer() {
    local library=$1 folder=$2
    documented_program "$library" >"$library.c"
    exits 0 cmake -S "$project/tests/install/consumer" -B "$folder" -DLIBRARY="$library" \
        -DPROGRAM="$PWD/$library.c" "${@:3}"
    exits 0 cmake --build "$folder" --parallel "$(nproc)" --target static shared
    "run_$library" "$folder/static"
    "run_$library" "$folder/shared"
}

# check_installed LIBRARY PREFIX: find_package and pkg-config find it, and it exports just what its
# headers declare.
check_installed() {
    local library=$1 prefix=$2 shared flags
    shared=$(find "$prefix/lib" -maxdepth 2 -name "lib$library.so")
    check_consumer "$library" "$library-found" -DCMAKE_PREFIX_PATH="$prefix"

    read -ra flags < <(PKG_CONFIG_PATH=${shared%/*}/pkgconfig pkg-config --cflags --libs "$library")
    export LD_LIBRARY_PATH=${shared%/*}
    exits 0 cc -std=c11 -Wall -Wextra -Wpedantic -Werror "$library.c" "${flags[@]}" -o "$library"
    "run_$library" "./$library"
    unset LD_LIBRARY_PATH

    cat "$prefix/include/$library"/*.h | cc -E -P -I"$prefix/include" - |
        grep -oE "\b${function_prefix_of[$library]}[a-z0-9_]+\(" | tr -d '(' | sort -u >declared
    nm -D --defined-only "$shared.0" | awk '{print $3}' | sort >exported
    [[ -s exported ]] || fail "$library exports nothing"
    same declared exported
}
