check_LTLIBRARIES += test/liboperations.la
test_liboperations_la_SOURCES = test/classes/operations.cpp test/classes/operations.h
operations_libs = test/liboperations.la libkronpoly.la $(GMP_LIBS)
$(test_liboperations_la_OBJECTS): override CXXFLAGS += -O0

classes_tests += test/classes/checks.h test/classes/errors_test.cpp \
  test/classes/hard_inputs_test.cpp test/classes/matrices_test.cpp \
  test/classes/number_theory_test.cpp test/classes/points_test.cpp test/classes/text_test.cpp \
  test/classes/vec_test.cpp

check_PROGRAMS += test/names_test
TESTS += test/names_test
test_names_test_SOURCES = test/classes/names_test.cpp
test_names_test_LDADD = libkronpoly.la $(GMP_LIBS)
test_names_test_LDFLAGS = -no-install

check_PROGRAMS += test/memory_test test/threads_test
TESTS += test/memory_test test/threads_test
test_memory_test_SOURCES = test/classes/memory_test.cpp test/classes/require.h
test_memory_test_LDADD = $(operations_libs)
test_memory_test_LDFLAGS = -no-install
test_threads_test_SOURCES = test/classes/threads_test.cpp
test_threads_test_LDADD = $(operations_libs)
test_threads_test_LDFLAGS = -no-install

TESTS += test/classes/examples.sh
EXTRA_DIST += test/classes/examples.sh

# One program, built against each library.
ported_sources = test/classes/ported/beside_ntl.cpp test/classes/ported/containers.h \
  test/classes/ported/factoring.cpp test/classes/ported/library.h test/classes/ported/matrices.cpp \
  test/classes/ported/matrices_beside_ntl.cpp test/classes/ported/modular.cpp \
  test/classes/ported/polynomials.cpp test/classes/ported/scalars.cpp \
  test/classes/ported/transcript.cpp test/classes/ported/transcript.h \
  test/classes/ported/transforms.cpp
EXTRA_DIST += test/classes/ported/compare.sh test/classes/ported/soak.sh

SOAK_SECONDS = 600
SOAK_SEED = 1
.PHONY: soak
if HAVE_NTL
check_PROGRAMS += test/ported_kronpoly test/ported_ntl
test_ported_kronpoly_SOURCES = $(ported_sources)
test_ported_kronpoly_LDADD = libkronpoly.la $(NTL_LIBS) $(GMP_LIBS)
test_ported_kronpoly_LDFLAGS = -no-install
test_ported_ntl_SOURCES = $(ported_sources)
test_ported_ntl_CPPFLAGS = $(NTL_CPPFLAGS) $(GMP_CPPFLAGS) -DWITH_NTL
test_ported_ntl_LDADD = $(NTL_LIBS) $(GMP_LIBS)
TESTS += test/classes/ported/compare.sh

# The time goes into the libraries, so optimising the callers would only slow the build.
$(test_ported_kronpoly_OBJECTS) $(test_ported_ntl_OBJECTS): override CXXFLAGS += -O0

soak: test/ported_kronpoly$(EXEEXT) test/ported_ntl$(EXEEXT)
	$(srcdir)/test/classes/ported/soak.sh $(SOAK_SECONDS) $(SOAK_SEED)
else
soak:
	@echo "The soak needs NTL: install libntl-dev and configure again." >&2; exit 1
endif
