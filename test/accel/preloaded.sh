#!/bin/sh
# The accelerator under LD_PRELOAD. Run it from the build directory, with NTL_FILE naming libntl.so.
set -eu
library=$PWD/.libs/libkronpoly-ntl-accel.so
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"$(dirname "$0")/compare.sh" test/accel/plain env LD_PRELOAD="$library" test/accel/plain

# A sanitized library can be loaded only into a sanitized program.
if ${NM:-nm} -D "$library" | grep -q '__[at]san_'; then exit 0; fi

echo "The host may load a plug-in, run a small stack, fork, pin itself, and call as it exits."
host() { env LD_PRELOAD="$library" "$@"; }
host test/accel/hosts/host plugin test/accel/hosts/.libs/plugin.so
host test/accel/hosts/host stack
host KRONPOLY_THREADS=2 test/accel/hosts/host fork
host KRONPOLY_THREADS=1 OMP_PROC_BIND=true test/accel/hosts/host surroundings
host test/accel/hosts/host exit

echo "The libraries find each other in a folder that the loader does not search."
mkdir "$work/moved"
cp -P .libs/libkronpoly*.so* "$work/moved"
LD_DEBUG=files LD_PRELOAD=$work/moved/libkronpoly-ntl-accel.so test/accel/hosts/host exit \
  2>"$work/messages"
[ "$(grep -c "calling init: $work/moved/libkronpoly" "$work/messages")" -eq 3 ]

echo "A program that calls all of zz_pX prints the same."
test/ported_ntl 1 40 300 >"$work/expected"
LD_PRELOAD=$library test/ported_ntl 1 40 300 | cmp - "$work/expected"

echo "A process without NTL gains no other library, and no message."
libraries() { grep -o '[^/]*\.so[.0-9]*$' | sort -u; }
cat /proc/self/maps | libraries >"$work/expected"
KRONPOLY_ACCEL_STATS=1 LD_PRELOAD=$library cat /proc/self/maps 2>"$work/messages" | libraries |
  grep -v '^libkronpoly-ntl-accel\|^libdl\|^libpthread' | cmp - "$work/expected"
[ ! -s "$work/messages" ]

echo "Another build of NTL is left alone, with a message."
other=$("$(dirname "$0")/other_build.sh" "$work")
test/accel/plain tampered >"$work/expected"
LD_LIBRARY_PATH=$(dirname "$NTL_FILE") LD_PRELOAD="$library $other" test/accel/plain tampered 2>"$work/messages" |
  cmp - "$work/expected"
grep 'is not the NTL that it was built for' "$work/messages"
