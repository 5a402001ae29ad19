#!/bin/sh
# Usage: rules.sh BUILD_DIR. Fails unless the rules' time grows linearly with the weeks.
set -eu
cmake --build "$1" --target bench_rules >/dev/null
"$1/tests/bench_rules"
