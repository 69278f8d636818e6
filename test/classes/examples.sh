#!/bin/sh
# Runs the examples from the build directory, and compares what they print with known values.
set -eu
input=$(mktemp)
trap 'rm -f "$input"' EXIT

# expect STATUS OUTPUT EXAMPLE [ARGUMENT...]
expect() {
  wanted="$2 (status $1)"
  program=doc/examples/$3
  shift 3
  status=0
  output=$("$program" "$@" 2>&1) || status=$?
  [ "$output (status $status)" = "$wanted" ] && return
  printf '%s %s printed\n%s (status %s)\ninstead of\n%s\n' "$program" "$*" "$output" $status "$wanted"
  exit 1
}

# 3 (x - 1) (x + 1)^2 (x^2 + 1), as a Windows editor saves it.
printf '\357\273\277[-3, -3, 0, 0, 3, 3]\r\n' >"$input"
expect 0 'leading coefficient 3
[6 1] ^ 1
[1 0 1] ^ 1
[1 1] ^ 2' factor 7 "$input"
expect 1 "'8' is not a prime below 2^63" factor 8 "$input"

printf '[1 2\n 3.5]' >"$input"
expect 1 "kronpoly: parse_zz_pX: at position 7 (line 2, column 3): a decimal point; \
coefficients are integers" factor 7 "$input"

# MacMahon's value of p(200).
expect 0 'p(200) = 3972999029388
5 divides p(5k + 4) in 20000 of 20000 cases
7 divides p(7k + 5) in 14285 of 14285 cases
11 divides p(11k + 6) in 9091 of 9091 cases' partitions

# The Laplacian of Petersen's graph has the eigenvalues 0, 2 five times, and 5 four times.
expect 0 'det(X + L) = [0 20000 66000 94800 77640 39882 13305 2880 390 30 1]
2000 spanning trees' determinant

# Built only with NTL.
if [ -x doc/examples/extension_field ]; then
  expect 0 'the product of all x - a is x^2401 - x' extension_field
fi
