#!/bin/sh
# Runs compare.sh on one seed after another, and so through every instruction set, method, range of
# lengths and thread count. Run it from the build directory.
# Usage: soak.sh SECONDS FIRST_SEED
set -eu
end=$(($(date +%s) + $1))
seed=$2

# pick INDEX CHOICE...
pick() {
  shift $(($1 % ($# - 1) + 1))
  echo "$1"
}

case $(uname -m) in
  aarch64 | arm64) instruction_sets='neon neon portable' ;;
  *) instruction_sets='avx512 avx2 portable' ;;
esac

while :; do
  # The numbers of choices are coprime, so all combinations come up.
  KRONPOLY_ISA=$(pick "$seed" $instruction_sets)
  KRONPOLY_MUL=$(pick "$seed" auto four_point auto ntt kronecker auto standard reciprocal auto \
    negated basecase)
  KRONPOLY_THREADS=$(pick "$seed" 1 1 1 1 2)
  export KRONPOLY_ISA KRONPOLY_MUL KRONPOLY_THREADS
  echo "KRONPOLY_ISA=$KRONPOLY_ISA KRONPOLY_MUL=$KRONPOLY_MUL KRONPOLY_THREADS=$KRONPOLY_THREADS"
  # shellcheck disable=SC2046
  "$(dirname "$0")/compare.sh" "$seed" $(pick "$seed" '300 30' '60 300' '15 1500' '4 5000')
  seed=$((seed + 1))
  [ "$(date +%s)" -lt $end ] || break
done
echo "No difference in seeds $2 to $((seed - 1))."
