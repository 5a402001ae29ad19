# Sourced by a benchmark, whose argument is the build folder. It then runs in an empty folder, with
# `tacholog` on its PATH, and fails at its end if a target was missed.
set -euo pipefail
export LC_ALL=C
build=$(cd "$1" && pwd)
PATH=$build:$build/tests:$PATH
scratch=$(mktemp -d)
cd "$scratch"
missed=0
trap 'status=$?; cd / && rm -rf "$scratch"; exit $((status | missed))' EXIT

# seconds COMMAND [HYPERFINE_OPTION...]: the shortest wall time of $runs. Exit 1, findings, is fine.
seconds() {
    hyperfine -N -i --runs "${runs:-15}" --export-json times.json "${@:2}" "$1" >/dev/null 2>&1
    jq -e '.results[0] | select(.exit_codes | max <= 1) | .min' times.json
}

# show NAME FIGURE UNIT
show() { printf '%-58s %9.3f %s\n' "$1" "$2" "$3"; }

# judge NAME DIVIDEND DIVISOR [<=|>= TARGET]
judge() {
    awk -v name="$1" -v a="$2" -v b="$3" -v side="${4:-}" -v target="${5:-}" 'BEGIN {
        met = side == "" || (side == "<=" ? a / b <= target : a / b >= target)
        printf "%-58s %9.2f", name, a / b
        print side == "" ? "" : "   target " side " " target (met ? "" : "  MISSED")
        exit !met
    }' || missed=1
}
