TESTS += test/classes/examples.sh
EXTRA_DIST += test/classes/examples.sh

# One program, built against each library.
ported_sources = test/classes/ported/beside_ntl.cpp test/classes/ported/containers.h \
  test/classes/ported/factoring.cpp test/classes/ported/library.h \
  test/classes/ported/modular.cpp test/classes/ported/polynomials.cpp \
  test/classes/ported/scalars.cpp test/classes/ported/transcript.cpp \
  test/classes/ported/transcript.h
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
