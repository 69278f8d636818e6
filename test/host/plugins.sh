#!/bin/sh
# The shared libraries in a host that loads and unloads them. Run it from the build directory.
set -eu
modules=test/host/.libs
[ -f $modules/plugin.so ] || exit 77

echo "A plug-in comes and goes, alone and after a library that takes static TLS."
test/host/loader 40 $modules/plugin.so
test/host/loader 3 $modules/ballast.so $modules/plugin.so

# The rest reads ELF files.
[ -f .libs/libkronpoly.so ] && ${READELF:-readelf} -d .libs/libkronpoly.so >/dev/null 2>&1 || exit 0

echo "No library needs static TLS, or OpenMP, whose start-up code may pin the host to a processor."
for library in .libs/libkronpoly*.so; do
  if ${READELF:-readelf} -d "$library" | grep 'STATIC_TLS\|libg\?omp'; then
    echo "in $library"
    exit 1
  fi
done

if [ -f .libs/libkronpoly-ntl-accel.so ] && [ -r /proc/self/status ]; then
  echo "The preloaded accelerator leaves the affinity alone."
  [ "$(grep Cpus_allowed: /proc/self/status)" = "$(OMP_PROC_BIND=true LD_LIBRARY_PATH=.libs \
    LD_PRELOAD="libkronpoly-ntl-accel.so libkronpoly.so" grep Cpus_allowed: /proc/self/status)" ]
fi
