#!/bin/sh
# The frozen client prints what it printed with the release, and the release's variables still work.
# Usage: source.sh [CLIENT]   Run it from the build directory.
set -eu
here=$(dirname "$0")
client=${1:-test/release/client}
unset KRONPOLY_ISA KRONPOLY_MUL KRONPOLY_THREADS

"$client" | diff "$here/client.expected" -
if grep -q 'define HAVE_NTL' config.h; then "$client" adapter | diff "$here/adapter.expected" -; fi

# expect PATTERN VARIABLE=VALUE
expect() {
  found=$(env "$2" "$client" settings)
  case $found in $1) ;; *) echo "$2 gave '$found', which is not '$1'" && exit 1 ;; esac
}

expect 'portable auto 1' KRONPOLY_ISA=portable
for name in avx2 avx512; do expect '* auto 1' KRONPOLY_ISA=$name; done
for name in auto kronecker standard reciprocal negated four_point basecase ntt; do
  expect "* $name 1" KRONPOLY_MUL=$name
done
if grep -q 'define ENABLE_THREADS' config.h; then expect '* 256' KRONPOLY_THREADS=256; fi
for variable in KRONPOLY_ISA KRONPOLY_MUL KRONPOLY_THREADS; do expect refused $variable=abacus; done
