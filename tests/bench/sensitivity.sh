#!/bin/sh
# Usage: sensitivity.sh BUILD_DIR
set -eu
cmake --build "$1" --target bench_sensitivity >/dev/null
"$1/tests/bench_sensitivity"
