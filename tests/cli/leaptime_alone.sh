# Builds leaptime with nothing else, and the program of docs/leaptime.md against it in each way.
source "$(dirname "$0")/../support/cli.sh"
if grep -qa '__[at]san_init' "$1"; then
    skip "the build without sanitizers runs this"
fi
unset CFLAGS LDFLAGS

doc=$project/docs/leaptime.md
sed -n '/^```c$/,/^```$/{/^```/!p}' "$doc" >first.c
equal 10 "$(wc -l <first.c)"

# prints PROGRAM: it says what the page says it does.
prints() {
    exits 0 "$1"
    has "$doc" "It prints \`$(<"$out")\`"
}

# build_with FOLDER LINES OPTION...: a project that gets leaptime by those lines.
build_with() {
    mkdir "$1"
    cat >"$1/CMakeLists.txt" <<END
cmake_minimum_required(VERSION 3.18)
project(first C)
$2
add_executable(first ../first.c)
target_link_libraries(first leaptime::leaptime)
END
    exits 0 cmake -S "$1" -B "$1/build" "${@:3}"
    exits 0 cmake --build "$1/build"
    prints "$1/build/first"
}

build_with fetched "include(FetchContent)
FetchContent_Declare(leaptime SOURCE_DIR \"$project\" SOURCE_SUBDIR src/leaptime)
FetchContent_MakeAvailable(leaptime)" -DCMAKE_INSTALL_LIBDIR=lib
exits 0 cmake --install fetched/build --prefix "$PWD/prefix"

build_with found "find_package(leaptime 0.1 REQUIRED)" -DCMAKE_PREFIX_PATH="$PWD/prefix"

read -ra flags < <(PKG_CONFIG_PATH=prefix/lib/pkgconfig pkg-config --cflags --libs leaptime)
exits 0 cc -std=c11 -Wall -Wextra -Wpedantic -Werror first.c "${flags[@]}" -o first
LD_LIBRARY_PATH=prefix/lib prints ./first

# The shared library exports what the headers declare, and needs only libc.
cat prefix/include/leaptime/*.h | grep -oE '\blt_[a-z0-9_]+\(' | tr -d '(' | sort -u >declared
nm -D --defined-only prefix/lib/libleaptime.so.0 | awk '{print $3}' | sort >exported
same declared exported
equal "" "$(objdump -p prefix/lib/libleaptime.so.0 | awk '$1 == "NEEDED" && $2 !~ /^libc\./')"
