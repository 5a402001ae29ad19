#!/bin/sh
# Usage: time.sh BUILD_DIR. Needs g++ and libhowardhinnant-date-dev.
# leaptime is called through its static library, so nothing of it is inlined here.
set -eu
here=$(dirname "$0")
program=$1/bench_time_conversions
c++ -std=c++17 -O3 -DUSE_OS_TZDB=1 -I"$here/../../include" "$here/time_conversions.cpp" \
    "$1/src/leaptime/libleaptime.a" -ldate-tz -o "$program"
"$program"
