#!/bin/sh
# Installs an unpacked release by the README's own commands: under another prefix, under the default
# one, and with --disable-shared. Then builds programs against it with pkg-config, and with CMake.
# Usage: install.sh SOURCES [CONFIGURE_OPTION...]   Builds in SOURCES.
#
# The default prefix is tried in a mount namespace, where /usr/local and /etc change for this script
# alone. If there can be none, it is tried only where CI is set, as root, and uninstalled again.
set -eu
if [ -z "${PRIVATE_MOUNTS-}" ] && unshare --mount true 2>/dev/null; then
  PRIVATE_MOUNTS=1 exec unshare --mount "$0" "$@"
fi

cd "$1"
shift
options="-q $*"
sources=$PWD
work=$(mktemp -d)
trap 'cd /; ! mountpoint -q "$work/layers" || umount -l "$work/layers"; rm -rf "$work"' EXIT
mkdir -p "$work/doc/examples" "$work/layers"
compile="${CXX:-g++} -std=c++17"
unset LD_LIBRARY_PATH PKG_CONFIG_PATH

# readme PATTERN: the README's first indented command that matches.
readme() { grep -m 1 "^    .*$1" "$sources/README.md"; }

# install_by COMMAND [CONFIGURE_OPTION...]: runs it with $work for a home, and with the options.
install_by() {
  command=$(echo "$1" | sed "s|sudo ||g; s|^ *\./configure|& $options ${2-}|")
  (cd "$sources" && rm -f lib*.la && HOME=$work sh -ec "$command" >/dev/null)
  cd "$work"
}

check_readme_program() {
  sed -n '/^```cpp$/,/^```$/p' "$sources/README.md" | grep -v '^```' >program.cpp
  printed=$(sh -ec "$(readme program.cpp)")
  [ "$printed" = "$(sed -n 's|.*// \[|[|p' program.cpp)" ]
}

on_classes="determinant:kronpoly factor:kronpoly partitions:kronpoly"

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

# check_accelerated COMMAND...
check_accelerated() {
  BUILD=$sources KRONPOLY_TEST_EFFORT=0 "$sources/test/accel/compare.sh" ./plain "$@"
}

may_use_default_prefix() {
  if [ -n "${PRIVATE_MOUNTS-}" ] && mount -t tmpfs none "$work/layers" && cover /usr/local &&
    cover /etc; then
    return
  fi
  [ -n "${CI-}" ] && [ "$(id -u)" -eq 0 ] && [ ! -e /usr/local/include/kronpoly ]
}

# cover FOLDER: changes to it go to $work/layers.
cover() {
  layer=$work/layers/${1##*/}
  mkdir "$layer" "$layer.work" &&
    mount -t overlay none -o "lowerdir=$1,upperdir=$layer,workdir=$layer.work" "$1"
}

echo "Under another prefix, the README's program prints what its comments say."
install_by "$(readme --prefix)"
eval "$(readme PKG_CONFIG_PATH | sed "s|\$HOME|$work|")"
prefix=$(pkg-config --variable=prefix kronpoly)
check_readme_program

echo "The examples run, shared and static."
check_examples $on_classes extension_field:kronpoly-ntl

echo "Every header is installed, and each at the top stands alone."
diff -r "$sources/include/kronpoly" "$prefix/include/kronpoly"
for header in "$prefix"/include/kronpoly/*.h; do
  echo "#include <kronpoly/${header##*/}>" |
    $compile -Wall -Wextra -Wpedantic -Werror -fsyntax-only -x c++ - $(pkg-config --cflags kronpoly-ntl)
done

echo "No internal symbol is exported, but for those that the adapter is lent."
nm -D --defined-only "$prefix"/lib/libkronpoly.so "$prefix"/lib/libkronpoly-ntl.so |
  awk 'NF == 3 { print $3 }' | c++filt >symbols
if grep -v 'kronpoly' symbols || grep '^kronpoly::\(core\|accel\)' symbols |
  grep -v 'mul_elements\|recent_extension\|mul_integers\|Exchange'; then exit 1; fi

echo "The accelerator works when preloaded, when relinked, and with a static NTL."
mkdir accel
(cd accel && ls "$sources"/test/accel/*.cpp |
  xargs -P 2 -n 1 $compile -c $(pkg-config --cflags kronpoly-ntl-accel))
$compile -o plain accel/*.o -lntl -pthread
$compile -o relinked accel/*.o $(pkg-config --libs kronpoly-ntl-accel)
$compile -static -o static accel/*.o $(pkg-config --static --libs kronpoly-ntl-accel)
check_accelerated "$prefix/bin/kronpoly-run" ./plain
[ -e "$prefix/lib/libkronpoly-ntl-accel.so" ]
[ -s "$prefix/share/man/man1/kronpoly-run.1" ]
check_accelerated ./relinked
check_accelerated ./static

echo "CMake finds it after a move, and links each target shared and static."
"$sources/test/cmake/check.sh" "$prefix" shared static

echo "Nothing is left by make uninstall."
make -C "$sources" uninstall >/dev/null
[ -z "$(find "$prefix" ! -type d)" ]

echo "Without NTL, the examples run and nothing of the adapter is installed."
install_by "$(readme --prefix)" --without-ntl
check_examples $on_classes
[ -z "$(find "$prefix" -name '*ntl*' ! -name '*.md' ! -type d)" ]
"$sources/test/cmake/check.sh" "$prefix" default
make -C "$sources" uninstall >/dev/null

if may_use_default_prefix; then
  echo "Under the default prefix, the README's program runs."
  status=0
  install_by "$(readme ldconfig)"
  (unset PKG_CONFIG_PATH && check_readme_program) || status=$?
  make -C "$sources" uninstall >/dev/null
  find /usr/local/include/kronpoly /usr/local/share/doc/kronpoly -depth -type d -empty -delete
  ldconfig
  [ $status -eq 0 ]
else
  echo "Skipped: the default prefix, which needs root."
fi

echo "With --disable-shared, the same commands work."
make -C "$sources" clean >/dev/null
install_by "$(readme --prefix)" --disable-shared
[ -z "$(find "$prefix" -name '*.so*')" ]
check_readme_program
check_examples $on_classes extension_field:kronpoly-ntl
$compile -o relinked accel/*.o $(pkg-config --libs kronpoly-ntl-accel)
check_accelerated ./relinked
"$sources/test/cmake/check.sh" "$prefix" default
