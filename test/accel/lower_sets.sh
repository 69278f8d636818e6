#!/bin/sh
# The accelerator on each instruction set below the processor's best. Run it from the build
# directory.
set -eu
sets=portable
if grep -q avx512ifma /proc/cpuinfo 2>/dev/null; then sets="avx2 $sets"; fi
for name in $sets; do
  KRONPOLY_ISA=$name KRONPOLY_TEST_EFFORT=0 "$(dirname "$0")/compare.sh" test/accel/plain \
    test/accel/wrapped
done
