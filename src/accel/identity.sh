#!/bin/sh
# Prints what identifies one build of a shared library: its GNU build ID in hexadecimal. Failing
# that, it prints "+ADDRESS,SIZE,SUM,SUM" for the code and again for the constants. The first sum is
# of the 32-bit words, and the second of the first one's steps, both modulo 2^32.
# Usage: identity.sh FILE
set -eu
export LC_ALL=C
${READELF:-readelf} -n "$1" | sed -n 's/.*Build ID: *//p' | grep . && exit
${READELF:-readelf} -SW "$1" | sed -n 's/.*\] \.\(text\|rodata\)  *PROGBITS//p' |
  while read -r address offset size _; do
    size=$((0x$size / 4 * 4))
    printf '+%d,%d,' "0x$address" $size
    od -An -v -tu4 -j $((0x$offset)) -N $size "$1" | awk -v m=4294967296 '
      { for (i = 1; i <= NF; ++i) { a = (a + $i) % m; b = (b + a) % m } }
      END { printf "%.0f,%.0f", a, b }'
  done
