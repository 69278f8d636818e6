ACLOCAL_AMFLAGS = -I m4
AM_CPPFLAGS = -I$(srcdir)/include -I$(srcdir)/src
AM_CXXFLAGS = -std=c++17 -Wall -Wextra -Wshadow -fvisibility=hidden -fvisibility-inlines-hidden \
  -pthread $(OPENMP_CXXFLAGS)

# Each folder's local.mk adds to these lists.
core_sources =
kernel_sources =
core_tests =
face_tests =
ntl_tests =
lib_LTLIBRARIES =
noinst_LTLIBRARIES =
check_LTLIBRARIES =
check_PROGRAMS =
EXTRA_PROGRAMS =
TESTS =
EXTRA_DIST =
CLEANFILES =

include src/simd/local.mk
include src/arith/local.mk
include src/ntt/local.mk
include src/integer/local.mk
include src/kronecker/local.mk
include src/mul/local.mk
include src/poly/local.mk
include src/factor/local.mk
include src/classes/local.mk
include src/local.mk
include src/ntl/local.mk
include src/accel/local.mk
include test/local.mk
include bench/local.mk
include doc/local.mk
