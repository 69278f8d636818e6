#!/bin/sh
# Programs that were compiled with a release's own headers, and linked with its accelerator's static
# front, run on today's shared libraries. It takes each release's files from git, and builds none of
# its libraries. Run it from a build in a git checkout.
set -eu
first=d09173b
second=b214983
for release in $first $second; do
  git cat-file -e "$release^{commit}" 2>/dev/null || { echo "$release is not in git." && exit 77; }
done

top=$(mktemp -d)
trap 'rm -rf "$top"' EXIT
libraries="-L.libs -Wl,-rpath,$PWD/.libs -lkronpoly-ntl -lkronpoly -lntl -lgmp"

for release in $first $second; do
  echo "Programs of $release."
  work=$top/$release
  mkdir "$work"
  git archive $release include src/accel test/accel | tar -xf - -C "$work"
  compile="${CXX:-g++} -std=c++17 -pthread -I$work/include -I$work/src -I$work/test"

  $compile -I. -o "$work/client" test/release/client*.cpp $libraries
  test/release/source.sh "$work/client"
  if [ $release = $second ]; then
    $compile -I. -o "$work/client" test/release/second/client*.cpp $libraries
    test/release/second/source.sh "$work/client"
  fi

  for source in "$work"/test/accel/*.cpp; do $compile -c -o "${source%.cpp}.o" "$source"; done
  wraps=$(sed -n 's/.*\(_ZN3NTL[_0-9A-Za-z]*\).*/-Wl,--wrap=\1/p' "$work"/src/accel/*.inc)
  $compile -o "$work/plain" "$work"/test/accel/*.o -lntl -lgmp
  $compile -o "$work/wrapped" "$work"/test/accel/*.o "$work/src/accel/wrapped.cpp" $wraps $libraries
  KRONPOLY_TEST_EFFORT=0 "$work/test/accel/compare.sh" "$work/plain" "$work/wrapped"
done
