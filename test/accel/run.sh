#!/bin/sh
# kronpoly-run. Run it from the build directory, with NTL_FILE naming libntl.so.
set -eu
run=$PWD/kronpoly-run
library=$PWD/.libs/libkronpoly-ntl-accel.so.0
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/temporary"
export TMPDIR="$work/temporary"
ulimit -c 0

# A sanitized library can be loaded only into a sanitized program.
if ${NM:-nm} -D "$library" | grep -q '__[at]san_'; then exit 77; fi

fail() {
  echo "$1"
  cat "$work/output"
  exit 1
}

# expect STATUS PATTERN COMMAND...: the command ends so, and prints something of that pattern.
expect() {
  wanted=$1 pattern=$2 status=0
  shift 2
  "$@" >"$work/output" 2>&1 || status=$?
  [ "$status" -eq "$wanted" ] || fail "$*: status $status, not $wanted"
  [ -z "$pattern" ] || grep -q -e "$pattern" "$work/output" || fail "$*: no '$pattern'"
}

echo "Options."
expect 0 '--threads N' "$run" --help
expect 0 '^kronpoly-run [0-9]' "$run" --version
expect 125 'no program' "$run" --stats
expect 125 "unknown option '--fast'" "$run" --fast true
for count in 0 257 -1 2x '' 99999999999999999999; do
  expect 125 'from 1 to 256' "$run" --threads "$count" true
done
expect 125 'from 1 to 256' "$run" --threads
expect 0 '^KRONPOLY_THREADS=3$' "$run" --threads 3 env
expect 0 '^KRONPOLY_THREADS=4$' "$run" --threads=4 -- env
expect 0 "^LD_PRELOAD=libm.so.6:$library\$" env LD_PRELOAD=libm.so.6 "$run" env
expect 0 '^<--help><a b><>$' "$run" printf '<%s>' --help 'a b' ''

echo "Statuses, input and signals, as the program itself and as its parent."
for option in -- --stats; do
  expect 7 '' "$run" $option sh -c 'exit 7'
  expect 127 'cannot run' "$run" $option "$work/absent"
  expect 126 'cannot run' "$run" $option "$work"
  expect 143 '' "$run" $option sh -c 'kill -TERM $$'
  echo typed | expect 0 typed "$run" $option cat
  mkfifo "$work/ready"
  "$run" $option sh -c 'trap "exit 9" USR1; echo >"$0"; for i in $(seq 600); do sleep 0.1; done' \
    "$work/ready" 2>/dev/null &
  read -r _ <"$work/ready"
  kill -USR1 $!
  expect 9 '' wait $!
  rm "$work/ready"
done

echo "A signal arrives once, whether it is sent to kronpoly-run or to its process group."
# VTALRM ends the count. It has the highest number here, so it is passed on last.
cat >"$work/counter" <<'END'
count=0 ended=
trap 'count=$((count + 1)); echo >&3' "$1"
trap 'ended=yes' VTALRM
exec 3>"$2"
echo >&3
for i in $(seq 6000); do [ -z "$ended" ] || break; sleep 0.01 & wait $! || true; done
echo "arrived $count times"
END
for name in TERM HUP USR1; do
  # A shell cannot catch a signal that it inherits as ignored, as HUP is under nohup.
  if { sh -c "kill -$name \$\$; true"; } 2>/dev/null; then continue; fi
  for group in '' -; do
    mkfifo "$work/steps"
    setsid "$run" --stats sh "$work/counter" $name "$work/steps" >"$work/output" 2>&1 &
    exec 4<"$work/steps"
    read -r _ <&4
    # While kronpoly-run is stopped, a second copy cannot merge with the first.
    kill -STOP $!
    kill -$name $group$!
    [ -z "$group" ] || read -r _ <&4
    kill -CONT $!
    kill -VTALRM $!
    wait $!
    exec 4<&-
    rm "$work/steps"
    grep -q 'arrived 1 times' "$work/output" || fail "SIG$name to ${group:+the group of }kronpoly-run"
  done
done

echo "A program that was built with AddressSanitizer gains, and is still watched."
cat >"$work/sanitized.cpp" <<'END'
#include <NTL/lzz_pX.h>
int main(int count, char**) {
  NTL::zz_p::init(1000003);
  const NTL::zz_pX square = sqr(NTL::zz_pX(NTL::INIT_MONO, 3000) + NTL::random_zz_pX(3000));
  return count == 1 ? deg(square) - 6000 : (new int[1])[count];
}
END
if ${CXX:-c++} -fsanitize=address -pthread ${NTL_CPPFLAGS-} -o "$work/sanitized" \
  "$work/sanitized.cpp" ${NTL_LIBS--lntl} 2>/dev/null && "$work/sanitized"; then
  expect 0 ' 1 *1  sqr(zz_pX' "$run" --stats "$work/sanitized"
  expect 5 'heap-buffer-overflow' env ASAN_OPTIONS=exitcode=5 "$run" "$work/sanitized" astray
else
  echo "AddressSanitizer does not work here."
fi

echo "Statistics and the check, also through a shell."
expect 0 ' 1 *1  MulMod(zz_pX' "$run" --stats sh -c 'test/accel/plain tampered; true'
! grep 'nothing was sped up' "$work/output" || fail "It missed the gain."
expect 0 'by kronpoly and .* by NTL' "$run" --check test/accel/plain tampered

echo "The table so far is printed when a signal ends the program."
expect 130 ' 1 *1  MulMod(zz_pX' "$run" --stats env --default-signal=INT test/accel/plain interrupted

echo "A program that gains little is told what stays with NTL."
expect 0 'leaves to NTL:.* fftRep' "$run" --stats test/accel/plain transforms
if ${READELF:-readelf} -rW "$NTL_FILE" | grep -q 'NTL3mul.*zz_pX'; then
  ! grep 'binds its own calls' "$work/output" || fail "It blamed NTL."
else
  grep -q 'binds its own calls' "$work/output" || fail "It did not name the cause."
fi

echo "Why nothing was sped up."
expect 0 'loads no NTL' "$run" --stats cat /dev/null
expect 0 'types or functions' "$run" --stats test/accel/plain sections
expect 0 ' 1 left to NTL: the operands are short' "$run" --stats test/accel/plain constants
grep -q 'nothing was sped up' "$work/output" || fail "It did not say so."
expect 0 'for the reason above' env KRONPOLY_ISA=abacus "$run" --stats test/accel/plain tampered
other=$("$(dirname "$0")/other_build.sh" "$work")
export LD_LIBRARY_PATH="$(dirname "$NTL_FILE")"
expect 0 'another build' env LD_LIBRARY_PATH="$work:$LD_LIBRARY_PATH" "$run" --stats test/accel/plain tampered
# NTL's code under another name stands for a plug-in that was linked with a static one.
mv "$other" "$work/plugin.so"
expect 0 "plugin.so' has a static NTL" "$run" --stats sh -c \
  'LD_PRELOAD=$LD_PRELOAD:$0 exec cat /dev/null' "$work/plugin.so"
[ -z "$(ls "$TMPDIR")" ] || fail "It left a file behind."

echo "A copy finds the library beside it, and refuses a path that LD_PRELOAD would split."
mkdir -p "$work/a b/.libs"
cp "$run" "$work/a b"
cp "$library" "$work/a b/.libs"
expect 125 'space or a colon' "$work/a b/kronpoly-run" true
