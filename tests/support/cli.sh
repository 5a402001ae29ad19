# Sourced by each tests/cli/NAME.sh, whose argument is the command under test. The test then runs
# in an empty folder of its own, with `tacholog` on its PATH.
set -uo pipefail
project=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
samples=$project/samples
outside_data=$project/../shared/data
PATH=$(cd "$(dirname "$1")" && pwd):$PATH
scratch=$(mktemp -d)
mkdir "$scratch/work" && cd "$scratch/work" || exit 1
# A sanitizer's report must not pass for one of the command's own exit codes.
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99 TSAN_OPTIONS=exitcode=99
export LSAN_OPTIONS=exitcode=99:print_suppressions=0:suppressions=$project/tests/support/leaks.supp
out=$scratch/stdout
err=$scratch/stderr

finish() {
    local status=$?
    [[ -e $scratch/failed ]] && status=1
    cd / && rm -rf "$scratch"
    exit "$status"
}
trap finish EXIT

fail() {
    echo "FAIL ${BASH_SOURCE[-1]##*/}:${BASH_LINENO[-2]}: $*" >&2
    touch "$scratch/failed"
}

skip() {
    echo "skipped: $*"
    exit 77
}

# exits CODE COMMAND...: runs the command, with its output in $out and $err.
exits() {
    local wanted=$1 status=0
    shift
    "$@" >"$out" 2>"$err" || status=$?
    ((status == wanted)) || fail "$* gave exit $status, not $wanted: $(head -c 2000 "$err")"
}

# has FILE TEXT, lacks FILE TEXT
has() { grep -qF -- "$2" "$1" || fail "no '$2' in: $(head -c 2000 "$1")"; }
lacks() { [[ -r $1 ]] && ! grep -qF -- "$2" "$1" || fail "'$2' is in $1, or it is missing"; }

# same EXPECTED ACTUAL: files or folders; EXPECTED may be - for standard input.
same() { diff -ru -- "$1" "$2" >&2 || fail "$2 differs"; }

# equal EXPECTED ACTUAL: two strings.
equal() { [[ $1 == "$2" ]] || fail "wanted '$1', got '$2'"; }

command_not_found_handle() { fail "no such command: $1"; return 127; }
