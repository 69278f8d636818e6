#!/bin/sh
# Checks that program.cpp behaves the same with the accelerator as without, and that calls arrive.
# Usage: compare.sh PLAIN ACCELERATED...   The first is a program, and the rest is one command.
# Run it from the build directory, or name that in BUILD. SECTIONS may name some of the sections.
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

case ${KRONPOLY_ISA:-$(grep -q 'avx2\|asimd' /proc/cpuinfo || echo portable)} in
  portable) has_vectors=false ;;
  *) has_vectors=true ;;
esac

# left_to_ntl SECTION: a pattern for the functions that are not taken over in that typical section.
left_to_ntl() {
  case $1:$has_vectors in
    typical.ZZ_pX.large:false | typical.GF2*:false) echo . ;;
    typical.ZZ_pX.large:true) echo 'UpdateMap|DDF' ;;
    *) echo '^$' ;;
  esac
}

# all_are_taken SECTION: it has seen each function of the table on its type taken over.
all_are_taken() {
  type=$(echo "$1" | cut -d . -f 2)
  grep "_$type \"" "$symbols" | cut -d '"' -f 2 | c++filt | sed 's/NTL:://g; s/ //g' |
    { grep -Ev "$(left_to_ntl "$1")" || true; } | sort >"$work/wanted"
  awk '$3 ~ /^[1-9]/ { $1 = $2 = $3 = $4 = ""; print }' "$work/messages" | tr -d ' ' | sort |
    comm -13 - "$work/wanted" >"$work/missing"
  [ ! -s "$work/missing" ] || fail "These were not taken over: $(cat "$work/missing")"
}

symbols=${BUILD:-.}/src/accel/symbols.h
for type in $(sed '/LANDMARK/d; s/ "..*//; s/.*_\([A-Z][A-Z2F]*X\|[zZ][zZ]_pE*X\)$/\1/' "$symbols" | sort -u); do
  "$plain" sections | grep -q "^typical\.$type\." || { echo "No typical section for $type"; exit 1; }
done

sections=${SECTIONS:-$("$plain" sections)}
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
  ! grep 'internal exception' "$work/messages" || fail "An exception was taken for a decline."
  case $section in typical.*) all_are_taken "$section" ;; esac
done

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
echo "$(grep -vc LANDMARK "$symbols") functions and $errors errors agree"
