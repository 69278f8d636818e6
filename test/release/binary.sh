#!/bin/sh
# While a library has the releases' soname, it exports every symbol that they did; and if it
# exports more, libtool's version has moved. layouts.cpp holds the layouts.
# Run it from the build directory.
set -eu
export LC_ALL=C
here=$(dirname "$0")

# The lists have the names of ELF files built on libstdc++.
${NM:-nm} -D .libs/libkronpoly.so 2>/dev/null | grep -q '__cxx11\|GLIBCXX' || exit 77

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
status=0
list=$work/released
for name in libkronpoly libkronpoly-ntl libkronpoly-ntl-accel; do
  # The second release's list has what it added, less what only our own libraries call.
  sort "$here/$name.symbols" "$here/second/$name.symbols" >"$list"
  [ -f "$name.la" ] || continue
  if ! grep -q "^dlname='$name.so.0'" "$name.la"; then
    echo "$name has a new soname: nothing holds it to the released symbols."
    continue
  fi
  ${NM:-nm} -D --defined-only ".libs/$name.so" | awk '{ print $3 }' | sort >"$work/now"
  # Under -flto the linker keeps these two vtables to itself. A program has its own copy of each,
  # since their classes define no virtual function out of line.
  if grep -q '^CXXFLAGS = .*-flto' Makefile; then
    grep -E '^_ZTV.*(ParseError|Mismatch)E$' "$list" | sort -u -o "$work/now" - "$work/now"
  fi
  if comm -23 "$list" "$work/now" | c++filt | grep .; then
    echo "$name no longer exports these. Bring them back, or give it a new soname."
    status=1
  elif ! cmp -s "$list" "$work/now" && grep -q '^current=[01]$' "$name.la"; then
    echo "$name exports more than the releases. Raise current and age in LIBRARY_VERSION."
    status=1
  else
    echo "$name: $(wc -l <"$list") released symbols, of $(wc -l <"$work/now")"
  fi
done
exit $status
