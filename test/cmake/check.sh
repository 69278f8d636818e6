#!/bin/sh
# Builds a program for each CMake target of an installation, which is moved elsewhere meanwhile.
# Usage: check.sh PREFIX LINKAGE...   A linkage is `shared`, `static`, or `default` for what the
# package takes if it is not told.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
prefix=$1
shift
work=$(mktemp -d)
moved="$work/another place"
mv "$prefix" "$moved"
trap 'mv "$moved" "$prefix"; rm -rf "$work"' EXIT

for linkage; do
  mkdir "$work/$linkage"
  cd "$work/$linkage"
  sed -n '/^```cpp$/,/^```$/p' "$here/../../README.md" | grep -v '^```' >readme.cpp
  static=OFF
  [ "$linkage" != static ] || static=ON
  cmake -DCMAKE_PREFIX_PATH="$moved" -Dkronpoly_USE_STATIC_LIBS=$static "$here" >/dev/null
  cmake --build . >/dev/null

  [ "$(./readme)" = "$(sed -n 's|.*// \[|[|p' readme.cpp)" ]
  programs=readme
  if [ -e "$moved/include/kronpoly/ntl.h" ]; then
    programs="readme adapted accelerated"
    ./adapted
    KRONPOLY_ACCEL_STATS=1 ./accelerated 2>statistics
    grep -q ' 1  *1  .*sqr(zz_pX' statistics
  fi
  for program in $programs; do
    found=static
    if objdump -p $program | grep -q 'NEEDED.*libkronpoly'; then found=shared; fi
    [ "$linkage" = default ] || [ "$linkage" = $found ]
  done
done
