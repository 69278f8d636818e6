#!/bin/sh
# The preloaded accelerator in a host whose plug-ins bring their own NTLs. Run it from the build
# directory, with NTL_FILE naming libntl.so.
set -eu
library=$PWD/.libs/libkronpoly-ntl-accel.so
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# A sanitized library can be loaded only into a sanitized program.
if ${NM:-nm} -D "$library" | grep -q '__[at]san_'; then exit 77; fi

# plugin NAME PRIME: one that needs a copy of NTL under a name of its own, as a Python wheel has it.
# Only the library's name changes, to one of the same length.
plugin() {
  soname=$(${OBJDUMP:-objdump} -p "$NTL_FILE" | awk '$1 == "SONAME" { print $2 }')
  renamed=$(echo "$soname" | sed "s/ntl/$1/")
  LC_ALL=C sed "s/$soname/$renamed/" "$NTL_FILE" >"$work/$renamed"
  ${CXX:-c++} -O2 -shared -fPIC -pthread ${NTL_CPPFLAGS-} -DPRIME="$2" -o "$work/$1.so" \
    "$(dirname "$0")/hosts/computing.cpp" "$work/$renamed" -Wl,-rpath,"$work"
}
plugin one 1000003 &
plugin two 65537
wait $!
# A copy of NTL that finds its own libraries by $ORIGIN needs them beside it.
export LD_LIBRARY_PATH="$(dirname "$NTL_FILE")${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
a=$work/one.so b=$work/two.so

fail() {
  echo "$1"
  cat "$work/messages"
  exit 1
}

accelerated() {
  ./kronpoly-run --stats test/accel/hosts/loader "$@" >"$work/output" 2>"$work/messages"
}

# same STEP...: the output is that without the accelerator, and calls are taken over.
same() {
  test/accel/hosts/loader "$@" >"$work/expected"
  accelerated "$@" || fail "$*: it failed"
  cmp "$work/expected" "$work/output" || fail "$*"
  grep -q ' [1-9][0-9]*  mul(zz_pX' "$work/messages" || fail "$*: nothing gained"
}

echo "The right NTL gains under another name, and no other is loaded."
for scope in local global; do
  LD_DEBUG=files LD_DEBUG_OUTPUT=$work/loaded same $scope:"$a" jump:0
  ! grep -h 'calling init.*libntl' "$work"/loaded.* || fail "The system's NTL was loaded."
done

echo "Each plug-in keeps its own NTL, in any order of loading and calling."
same local:"$a" local:"$b" call:0 call:1 call:0 call:1
grep -q 'second NTL' "$work/messages" || fail "It did not say that one NTL does not gain."
same local:"$a" local:"$b" call:1 call:0 call:1
same local:"$a" call:0 local:"$b" call:1 call:0
same local:"$a" call:0 close:0 local:"$b" call:1
same local:"$a" global:"$b" call:0 call:1 call:0
same local:"$a" call:0 global:"$b" call:1 call:0

echo "An NTL in the global scope serves the plug-ins that come later."
same global:"$a" local:"$b" call:1 jump:0 jump:1
same global:"$a" call:0 local:"$b" jump:1

echo "A call that does not show its caller stops the program before any wrong value."
test/accel/hosts/loader local:"$a" call:0 local:"$b" jump:1 >"$work/expected"
if ! accelerated local:"$a" call:0 local:"$b" jump:1; then
  grep -q 'several copies of NTL' "$work/messages" || fail "It stopped without the cause."
  head -n "$(wc -l <"$work/output")" "$work/expected" >"$work/start"
  mv "$work/start" "$work/expected"
fi
cmp "$work/expected" "$work/output"
