# The examples. test/classes/examples.sh runs them.
check_PROGRAMS += doc/examples/factor doc/examples/partitions
doc_examples_factor_SOURCES = doc/examples/factor.cpp
doc_examples_factor_LDADD = libkronpoly.la $(GMP_LIBS)
doc_examples_factor_LDFLAGS = -no-install
doc_examples_partitions_SOURCES = doc/examples/partitions.cpp
doc_examples_partitions_LDADD = libkronpoly.la $(GMP_LIBS)
doc_examples_partitions_LDFLAGS = -no-install
