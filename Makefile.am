ACLOCAL_AMFLAGS = -I m4
AM_CPPFLAGS = -I$(srcdir)/include -I$(srcdir)/src $(GMP_CPPFLAGS) $(NTL_CPPFLAGS)
language_flags = -std=c++17 $(WARNING_FLAGS) -fvisibility=hidden -fvisibility-inlines-hidden -pthread
AM_CXXFLAGS = $(language_flags)

# Every source is compiled once, into a convenience library. The installed libraries, shared and
# static, are linked from those objects, and clear this flag.
AM_LIBTOOLFLAGS = --tag=disable-static

@DEFAULT_JOBS@

pkgconfigdir = $(libdir)/pkgconfig

# Each folder's local.mk adds to these lists.
core_sources =
kernel_sources =
ntl_sources =
bench_sources =
core_tests =
classes_tests =
ntl_tests =
lib_LTLIBRARIES =
noinst_LTLIBRARIES =
check_LTLIBRARIES =
check_PROGRAMS =
EXTRA_PROGRAMS =
TESTS =
pkginclude_HEADERS =
detail_HEADERS =
pkgconfig_DATA =
EXTRA_DIST = bootstrap .clang-format .clang-tidy
CLEANFILES =

include include/local.mk
include src/simd/local.mk
include src/arith/local.mk
include src/tuning/local.mk
include src/linear/local.mk
include src/ntt/local.mk
include src/integer/local.mk
include src/kronecker/local.mk
include src/binary/local.mk
include src/mul/local.mk
include src/poly/local.mk
include src/quotient/local.mk
include src/extension/local.mk
include src/zx/local.mk
include src/ring/local.mk
include src/series/local.mk
include src/factor/local.mk
include src/text/local.mk
include src/classes/local.mk
include src/bridge/local.mk
include src/local.mk
include src/ntl/local.mk
include src/accel/local.mk
include cmake/local.mk
include test/local.mk
include bench/local.mk
include bench/figures/local.mk
include bench/tune/local.mk
include doc/local.mk
