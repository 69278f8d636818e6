TESTS += test/classes/examples.sh
EXTRA_DIST += test/classes/examples.sh
