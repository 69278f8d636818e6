#!/bin/sh
# Programs that were compiled with the release's own headers, and linked with its accelerator's
# static front, run on today's shared libraries. It takes the release's files from git, and builds
# none of its libraries. Run it from a build in a git checkout.
set -eu
release=d09173b
git cat-file -e "$release^{commit}" 2>/dev/null || { echo "The release is not in git." && exit 77; }

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git archive $release include src/accel test/accel | tar -xf - -C "$work"
compile="${CXX:-g++} -std=c++17 -pthread -I$work/include -I$work/src"
libraries="-L.libs -Wl,-rpath,$PWD/.libs -lkronpoly-ntl -lkronpoly -lntl -lgmp"

$compile -I. -o "$work/client" test/release/client*.cpp $libraries
test/release/source.sh "$work/client"

wraps=$(sed -n 's/.*\(_ZN3NTL[_0-9A-Za-z]*\).*/-Wl,--wrap=\1/p' "$work/src/accel/functions.inc")
$compile -c -o "$work/program.o" "$work/test/accel/program.cpp"
$compile -o "$work/plain" "$work/program.o" -lntl -lgmp
$compile -o "$work/wrapped" "$work/program.o" "$work/src/accel/wrapped.cpp" $wraps $libraries
KRONPOLY_TEST_EFFORT=0 "$work/test/accel/compare.sh" "$work/plain" "$work/wrapped"
