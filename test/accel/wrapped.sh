#!/bin/sh
# The accelerator's static front. Run it from the build directory.
exec "$(dirname "$0")/compare.sh" test/accel/plain test/accel/wrapped
