# Builds leaptime with nothing else, and the program of docs/leaptime.md against it in each way.
source "$(dirname "$0")/../support/cli.sh"
source "$project/tests/install/library.sh"
if grep -qa '__[at]san_init' "$1"; then
    skip "the build without sanitizers runs this"
fi
unset CFLAGS LDFLAGS

equal 10 "$(documented_program leaptime | wc -l)"

# The working tree stands in for the repository's last commit.
check_consumer leaptime fetched -DREPOSITORY="file://$project" -DCOMMIT=HEAD \
    -DFETCHCONTENT_SOURCE_DIR_LEAPTIME="$project" -DCMAKE_INSTALL_LIBDIR=lib
exits 0 cmake --install fetched --prefix "$PWD/prefix"
equal leaptime "$(ls prefix/include)"
check_installed leaptime "$PWD/prefix"

exits 0 objdump -p prefix/lib/libleaptime.so.0
equal "" "$(awk '$1 == "NEEDED" && $2 !~ /^libc\./' "$out")"
