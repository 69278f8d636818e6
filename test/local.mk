include test/arith/local.mk
include test/linear/local.mk
include test/ntt/local.mk
include test/integer/local.mk
include test/kronecker/local.mk
include test/binary/local.mk
include test/mul/local.mk
include test/poly/local.mk
include test/quotient/local.mk
include test/extension/local.mk
include test/zx/local.mk
include test/ring/local.mk
include test/series/local.mk
include test/factor/local.mk
include test/classes/local.mk
include test/fuzz/local.mk
include test/bridge/local.mk
include test/ntl/local.mk
include test/accel/local.mk
include test/host/local.mk
include test/release/local.mk

TEST_EXTENSIONS = .sh
AM_TESTS_ENVIRONMENT = export NM='$(NM)' READELF='$(READELF)' \
  OBJDUMP='$(OBJDUMP)' NTL_FILE='$(NTL_FILE)' CXX='$(CXX)' NTL_CPPFLAGS='$(NTL_CPPFLAGS)' \
  NTL_LIBS='$(NTL_LIBS)';

EXTRA_DIST += test/cmake/CMakeLists.txt test/cmake/check.sh test/cmake/square.cpp
EXTRA_DIST += test/install.sh test/layers.sh test/simd/no_leaks.sh
TESTS += test/layers.sh
if X86
TESTS += test/simd/no_leaks.sh
endif

if HAVE_BOOST_TEST
test_cppflags = $(AM_CPPFLAGS) -I$(srcdir)/test $(BOOST_TEST_CPPFLAGS) -DBOOST_TEST_DYN_LINK

check_LTLIBRARIES += test/libsupport.la
test_libsupport_la_SOURCES = test/support/main.cpp test/support/support.cpp test/support/support.h
test_libsupport_la_CPPFLAGS = $(test_cppflags)
test_libs = test/libsupport.la $(BOOST_TEST_LIBS)

# The layers below the public interfaces.
check_PROGRAMS += test/core_test
test_core_test_SOURCES = $(core_tests)
test_core_test_CPPFLAGS = $(test_cppflags)
test_core_test_LDADD = $(test_libs) $(internal_libs)
TESTS += test/core_test

if X86
check_PROGRAMS += test/emulated_test
test_emulated_test_SOURCES =
nodist_EXTRA_test_emulated_test_SOURCES = link_as_cxx.cpp
test_emulated_test_LDADD = $(test_core_test_OBJECTS) $(test_libs) src/libemulated.la $(GMP_LIBS)
EXTRA_test_emulated_test_DEPENDENCIES = $(test_core_test_OBJECTS)
TESTS += test/emulated_test
endif

# The classes, through the shared library.
check_PROGRAMS += test/classes_test
test_classes_test_SOURCES = $(classes_tests)
test_classes_test_CPPFLAGS = $(test_cppflags)
test_classes_test_LDADD = $(test_libs) $(operations_libs)
test_classes_test_LDFLAGS = -no-install
$(test_classes_test_OBJECTS): override CXXFLAGS += -O0
TESTS += test/classes_test

if HAVE_NTL
# Everything that is compared with NTL, and the adapter.
check_PROGRAMS += test/ntl_test
test_ntl_test_SOURCES = $(ntl_tests)
test_ntl_test_CPPFLAGS = $(test_cppflags)
test_ntl_test_LDADD = $(test_libs) src/libadapter.la libkronpoly.la $(NTL_LIBS) $(GMP_LIBS)
test_ntl_test_LDFLAGS = -no-install
TESTS += test/ntl_test

# The time goes into the libraries, so optimising the callers would only slow the build.
$(test_ntl_test_OBJECTS): override CXXFLAGS += -O0
endif
else
check-local:
	@echo "The tests need Boost.Test: install libboost-test-dev and configure again." >&2; exit 1
endif
