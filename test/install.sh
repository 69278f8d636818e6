#!/bin/sh
# Installs an unpacked release, and builds programs against it with pkg-config alone: shared and
# static, with and without NTL, and with the accelerator.
# Usage: install.sh SOURCES [CONFIGURE_OPTION...]   Builds in SOURCES, and installs elsewhere.
set -eu
cd "$1"
shift
sources=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$work/doc/examples"
compile="${CXX:-g++} -std=c++17"

# install_as NAME [CONFIGURE_OPTION...]
install_as() {
  prefix=$work/$1
  shift
  cd "$sources"
  ./configure -q --prefix="$prefix" "$@"
  make install >/dev/null
  export PKG_CONFIG_PATH="$prefix/lib/pkgconfig" LD_LIBRARY_PATH="$prefix/lib"
  cd "$work"
}

# check_examples NAME:PACKAGE...
check_examples() {
  rm -f doc/examples/*
  for example; do
    $compile -c "$sources/doc/examples/${example%:*}.cpp" $(pkg-config --cflags "${example#*:}")
  done
  for static in '' -static; do
    for example; do
      $compile $static -o "doc/examples/${example%:*}" "${example%:*}.o" \
        $(pkg-config ${static:+--static} --libs "${example#*:}")
    done
    "$sources/test/classes/examples.sh"
  done
}

install_as with-ntl "$@"
echo "The examples run, shared and static."
check_examples factor:kronpoly partitions:kronpoly extension_field:kronpoly-ntl

echo "The README's example prints what its comments say."
sed -n '/^```cpp$/,/^```$/p' "$sources/README.md" | grep -v '^```' >readme.cpp
$compile -o readme readme.cpp $(pkg-config --cflags --libs kronpoly)
[ "$(./readme)" = "$(sed -n 's|.*// \[|[|p' readme.cpp)" ]

echo "Each header stands alone."
for header in "$prefix"/include/kronpoly/*.h; do
  echo "#include <kronpoly/${header##*/}>" |
    $compile -Wall -Wextra -Wpedantic -Werror -fsyntax-only -x c++ - $(pkg-config --cflags kronpoly-ntl)
done

echo "No internal symbol is exported."
nm -D --defined-only "$prefix"/lib/libkronpoly.so "$prefix"/lib/libkronpoly-ntl.so |
  awk 'NF == 3 { print $3 }' | c++filt >symbols
if grep -v 'kronpoly' symbols || grep '^kronpoly::\(core\|accel\)' symbols |
  grep -v 'mul_elements\|mul_integers\|Exchange'; then exit 1; fi

echo "The accelerator works when preloaded, when relinked, and with a static NTL."
compare=$sources/test/accel/compare.sh
export KRONPOLY_TEST_EFFORT=0
$compile -c "$sources/test/accel/program.cpp" $(pkg-config --cflags kronpoly-ntl-accel)
$compile -o plain program.o -lntl -pthread
$compile -o relinked program.o $(pkg-config --libs kronpoly-ntl-accel)
$compile -static -o static program.o $(pkg-config --static --libs kronpoly-ntl-accel)
"$compare" ./plain env -u LD_LIBRARY_PATH LD_PRELOAD="$prefix/lib/libkronpoly-ntl-accel.so" ./plain
"$compare" ./plain ./relinked
"$compare" ./plain ./static

echo "Nothing is left by make uninstall."
make -C "$sources" uninstall >/dev/null
[ -z "$(find "$prefix" ! -type d)" ]

echo "Without NTL, the examples run and nothing of the adapter is installed."
install_as without-ntl "$@" --without-ntl
check_examples factor:kronpoly partitions:kronpoly
[ -z "$(find "$prefix" -name '*ntl*' ! -type d)" ]
