AC_PREREQ([2.69])
AC_INIT([kronpoly], [0.2.0])
AC_CONFIG_SRCDIR([include/kronpoly/arrays.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects -Wall])
AM_SILENT_RULES([yes])

# Libtool's current:revision:age, shared by the three libraries. A release that only adds to the
# exported interface raises current and age together, which keeps the soname.
AC_SUBST([LIBRARY_VERSION], [2:0:2])
# The adapter as the accelerator loads it. The number is current less age.
AC_SUBST([ENGINE_SONAME], [libkronpoly-ntl.so.0])

: "${CXXFLAGS=-O2}"
AC_PROG_CXX
AC_LANG([C++])
AM_PROG_AR
: "${AR_FLAGS=cr}"
AC_SUBST([ARFLAGS], [$AR_FLAGS])
# Position-independent throughout, so that a static kronpoly can go into a plug-in.
LT_INIT([pic-only])

KRONPOLY_COMPILER
KRONPOLY_THREADS
KRONPOLY_JOBS
KRONPOLY_RPATH

# Most systems have dlopen in the C library, and some have no libdl at all.
KRONPOLY_TRY_LINK([], [], [[#include <dlfcn.h>]], [[dlopen("", RTLD_NOW);]],
  [DL_LIBS=], [DL_LIBS=-ldl])
AC_SUBST([DL_LIBS])

KRONPOLY_PACKAGE([GMP], [gmp], [libgmp-dev], [the library], [-lgmp],
  [[#include <gmp.h>
    static_assert(GMP_NUMB_BITS == 64, "limbs must have 64 bits");]],
  [[mpz_t x; mpz_init(x);]])
AS_IF([test "$have_GMP" != yes],
  [AC_MSG_ERROR([GMP with 64-bit limbs is required. Install libgmp-dev, or give --with-gmp=DIR.])])

KRONPOLY_NTL_ON_GMP
# NTL's default build is a static library, which needs its own dependencies named.
KRONPOLY_PACKAGE([NTL], [ntl], [libntl-dev], [the adapter, accelerator and benchmark],
  [-lntl, -lntl -lgmp, -lntl -lgf2x -lgmp],
  [[#include <NTL/GF2X.h>
    #include <NTL/lzz_pX.h>
    #include <NTL/version.h>
    static_assert(NTL_MAJOR_VERSION >= 11, "NTL is too old");]],
  [[NTL::zz_p::init(5); NTL::zz_pX f; NTL::mul(f, f, f); NTL::GF2X g; NTL::mul(g, g, g);]])
KRONPOLY_NTL_LINKAGE
KRONPOLY_ACCELERATOR

KRONPOLY_PACKAGE([BOOST_TEST], [boost-test], [libboost-test-dev], [make check],
  [-lboost_unit_test_framework],
  [[#define BOOST_TEST_DYN_LINK
    #include <boost/test/framework.hpp>]],
  [[return boost::unit_test::framework::test_in_progress();]])

KRONPOLY_PACKAGE([ZN_POLY], [zn-poly], [libzn-poly-dev], [a peer in the benchmark], [-lzn_poly],
  [[#include <zn_poly/zn_poly.h>]],
  [[zn_poly_version_string();]])

KRONPOLY_PACKAGE([FLINT], [flint], [libflint-dev 3 or later], [a peer in the benchmark],
  [-lflint -lgmp],
  [[#include <flint/nmod_poly.h>
    static_assert(__FLINT_VERSION >= 3, "FLINT is too old");]],
  [[nmod_poly_t f; nmod_poly_init(f, 5);]])
AS_IF([test "$have_FLINT" = yes],
  [KRONPOLY_TRY_LINK([$FLINT_CPPFLAGS], [$FLINT_LIBS], [[#include <flint/nmod_poly.h>]],
    [[nmod_poly_t f; nmod_poly_mulmid(f, f, f, 0, 1);]],
    [AC_DEFINE([HAVE_FLINT_MULMID], [1], [Define if FLINT has a middle product.])])])

AC_CONFIG_FILES([Makefile src/kronpoly.pc src/ntl/kronpoly-ntl.pc
  src/accel/kronpoly-ntl-accel.template])
AC_OUTPUT

AC_MSG_NOTICE([kronpoly $PACKAGE_VERSION will be installed in $prefix
$kronpoly_summary
])
