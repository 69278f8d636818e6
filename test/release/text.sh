#!/bin/sh
# Text that the release wrote is read whole, and written again as it was.
set -eu
stored=$(dirname "$0")/stored.txt
test/release/stored_text <"$stored" | diff "$stored" -
