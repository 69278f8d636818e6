#!/bin/sh
# The AVX2 and AVX-512 objects may define no function that other code could be linked to: only
# local ones, and those of their own namespace. Nor may they run code at start-up.
set -eu

# leaks NAMESPACE ARCHIVE
leaks() {
  ${NM:-nm} --defined-only "$2" | awk -v own="8kronpoly4core${#1}$1" '
    index($3, own) { ++seen; next }
    $2 ~ /^[TWi]$/ && $3 != "__clang_call_terminate" { print $3 }
    $3 ~ /^_GLOBAL__sub_I/ { print $3 }
    END { if (!seen) print "no kernel at all" }' | sort -u
}

# A sanitizer keeps the compiler from inlining, and its build is not one to ship.
if ${NM:-nm} src/.libs/libavx2.a | grep -q '__[at]san_'; then exit 77; fi

status=0
for namespace in avx2 avx512; do
  found=$(leaks $namespace src/.libs/lib$namespace.a)
  [ -n "$found" ] || continue
  echo "Code for $namespace outside its namespace:"
  echo "$found" | c++filt
  status=1
done
exit $status
