#!/bin/sh
# The second release's frozen client prints what it printed then. The formulas that format_zz_pX
# wrote then are read the same, and written the same.
# Usage: source.sh [CLIENT]   Run it from the build directory.
set -eu
here=$(dirname "$0")
client=${1:-test/release/second/client}
unset KRONPOLY_ISA KRONPOLY_MUL KRONPOLY_THREADS

"$client" | diff "$here/client.expected" -
"$client" text <"$here/formatted.txt" | diff "$here/formatted.txt" -
if grep -q 'define HAVE_NTL' config.h; then "$client" adapter | diff "$here/adapter.expected" -; fi
