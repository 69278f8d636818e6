#!/bin/sh
# Checks that program.cpp behaves the same with the accelerator as without, and that calls arrive.
# Usage: compare.sh PLAIN ACCELERATED...   The first is a program, and the rest is one command.
set -eu
plain=$1
shift
seed=${KRONPOLY_TEST_SEED:-1}
rounds=$(awk "BEGIN { print int(20 * ${KRONPOLY_TEST_EFFORT:-1}) + 8 }")
echo "$*: seed $seed, $rounds rounds"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
ulimit -c 0

fail() {
  echo "$1"
  head -n 60 "$work/messages"
  exit 1
}

# agree: the last accelerated run has printed what the plain one did.
agree() {
  cmp -s "$work/expected" "$work/output" || fail "$(diff "$work/expected" "$work/output" | head)"
}

sections=$("$plain" sections)
for section in $sections; do
  echo "$section"
  "$plain" "$section" "$seed" "$rounds" >"$work/expected"
  "$@" "$section" "$seed" "$rounds" >"$work/output" 2>"$work/messages"
  agree
  [ ! -s "$work/messages" ] || fail "It printed without being asked."

  KRONPOLY_ACCEL_CHECK=1 KRONPOLY_ACCEL_STATS=1 "$@" "$section" "$seed" "$rounds" \
    >"$work/output" 2>"$work/messages"
  agree
  ! grep 'by NTL' "$work/messages" || fail "The cross-check saw a mismatch."
  cat "$work/messages" >>"$work/tallies"
done
defined=$(cat "$(dirname "$0")"/../../src/accel/*.inc | grep -c '^KRONPOLY_FUNCTION')
arrived=$(awk '$3 ~ /^[1-9]/ { $2 = $3 = $4 = ""; print }' "$work/tallies" | sort -u | wc -l)
[ "$arrived" -eq "$defined" ] ||
  fail "$(cat "$work/tallies"): of $defined functions, $arrived were taken over."

"$plain" tampered >"$work/expected"
KRONPOLY_ACCEL_CHECK=1 "$@" tampered >"$work/output" 2>"$work/messages"
agree
grep -q 'MulMod.*coefficient.*by NTL' "$work/messages" || fail "The cross-check saw no mismatch."

KRONPOLY_ISA=abacus "$@" tampered >"$work/output" 2>"$work/messages"
agree
grep -q 'accelerator is off' "$work/messages" || fail "A bad setting went unreported."

# outcome COMMAND...: what it prints, and its status.
outcome() { ("$@" 2>&1 || echo "status $?") 2>/dev/null; }

errors=0
for section in $sections; do
  number=0
  while outcome "$plain" "$section" error $number >"$work/expected" &&
    ! grep -q '^none' "$work/expected"; do
    grep -q status "$work/expected" || fail "NTL accepts mistake $number of $section."
    outcome "$@" "$section" error $number >"$work/output"
    agree
    number=$((number + 1))
  done
  errors=$((errors + number))
done
echo "$defined functions and $errors errors agree"
