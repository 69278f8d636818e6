#!/bin/sh
# Checks that the program in this folder prints the same with kronpoly as with NTL, in its plain and
# its awkward mode. Run it from the build directory.
# Usage: compare.sh [SEED ROUNDS LONGEST]
set -eu
seed=${1:-${KRONPOLY_TEST_SEED:-1}}
rounds=${2:-$(awk "BEGIN { print int(150 * ${KRONPOLY_TEST_EFFORT:-1}) + 1 }")}
longest=${3:-300}
echo "seed $seed, $rounds rounds, lengths around $longest at most"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
test/ported_ntl "$seed" "$rounds" "$longest" >"$work/ntl"
[ "$(tail -n 1 "$work/ntl")" = done ]

for mode in '' awkward; do
  status=0
  test/ported_kronpoly "$seed" "$rounds" "$longest" $mode >"$work/kronpoly" || status=$?
  if [ $status -ne 0 ] || ! cmp -s "$work/ntl" "$work/kronpoly"; then
    echo "test/ported_kronpoly $seed $rounds $longest $mode: status $status; NTL's lines are marked -"
    diff -U 1 -F '^modulus' "$work/ntl" "$work/kronpoly" | cut -c 1-300 | head -n 40
    exit 1
  fi
done
echo "$(wc -l <"$work/ntl") lines agree"
