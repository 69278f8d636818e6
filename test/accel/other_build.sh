#!/bin/sh
# Copies NTL_FILE into a folder as another build would be: of the same size, with no build ID, and
# with other text in one message. Prints the copy's path.
# Usage: other_build.sh FOLDER
set -eu
copy=$1/$(${OBJDUMP:-objdump} -p "$NTL_FILE" | awk '$1 == "SONAME" { print $2 }')
LC_ALL=C sed 's/InvTrunc: bad args/InvTrunc: BAD ARGS/' "$NTL_FILE" >"$copy"
if ${READELF:-readelf} -n "$copy" | grep -q 'Build ID'; then
  objcopy --remove-section=.note.gnu.build-id "$copy"
fi
echo "$copy"
