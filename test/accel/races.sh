#!/bin/sh
# Both fronts of the accelerator under ThreadSanitizer, as they count and as they check. Run it from
# the directory of a build with -fsanitize=thread.
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
${NM:-nm} -D .libs/libkronpoly-ntl-engine.so | grep -q __tsan_

# NTL is not instrumented, so the sanitizer cannot see how it guards what it allocates.
printf 'called_from_lib:libntl.so\ncalled_from_lib:libgmp.so\n' >"$work/suppressions"
export TSAN_OPTIONS="suppressions=$work/suppressions halt_on_error=1"

test/accel/plain threads 1 1 >"$work/expected"
for setting in KRONPOLY_THREADS=2 KRONPOLY_ACCEL_STATS=1 KRONPOLY_ACCEL_CHECK=1; do
  echo "$setting"
  env $setting test/accel/wrapped threads 1 1 >"$work/output"
  cmp "$work/expected" "$work/output"
  env $setting LD_PRELOAD="$PWD/.libs/libkronpoly-ntl-accel.so" test/accel/plain threads 1 1 \
    >"$work/output"
  cmp "$work/expected" "$work/output"
done
