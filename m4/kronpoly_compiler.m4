# KRONPOLY_COMPILER
# Checks the language, the target and the linker, and offers --enable-werror.
AC_DEFUN([KRONPOLY_COMPILER], [
  AC_MSG_CHECKING([for C++17 with 64-bit longs and 128-bit integers])
  KRONPOLY_TRY_LINK([], [],
    [[#include <string_view>
      static_assert(sizeof(long) == 8 && sizeof(unsigned __int128) == 16);]], [],
    [AC_MSG_RESULT([yes])],
    [AC_MSG_RESULT([no])
     AC_MSG_ERROR([a C++17 compiler for a 64-bit target is required. Install g++ or clang.])])

  AS_CASE([$host_cpu], [x86_64|amd64], [x86=yes kernels="portable, AVX2, AVX-512 IFMA"],
    [x86=no kernels=portable])
  AM_CONDITIONAL([X86], [test $x86 = yes])
  KRONPOLY_REPORT([compiler], [$CXX $CXXFLAGS])
  KRONPOLY_REPORT([kernels], [$kernels])

  AC_MSG_CHECKING([whether the linker takes a version script])
  KRONPOLY_TRY_LINK([], [-Wl,--version-script=$srcdir/src/exports.map], [], [],
    [version_script=yes], [version_script=no])
  AC_MSG_RESULT([$version_script])
  AM_CONDITIONAL([HAVE_VERSION_SCRIPT], [test $version_script = yes])

  AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
  WARNING_FLAGS="-Wall -Wextra -Wshadow"
  AS_IF([test "$enable_werror" = yes], [WARNING_FLAGS="$WARNING_FLAGS -Werror"])
  AC_SUBST([WARNING_FLAGS])
])

# KRONPOLY_JOBS
# A plain `make check` or `make bench` spends most of its time compiling, so it takes up to eight
# processors. A -j on the command line wins. Automake would object to this line in Makefile.am.
AC_DEFUN([KRONPOLY_JOBS], [
  jobs=`nproc 2>/dev/null` || jobs=1
  AS_IF([test "$jobs" -gt 8], [jobs=8])
  AC_SUBST([DEFAULT_JOBS],
    ['MAKEFLAGS += $(if $(filter 0-check 0-bench,$(MAKELEVEL)-$(MAKECMDGOALS)),-j'$jobs')'])
  AM_SUBST_NOTMAKE([DEFAULT_JOBS])
])

# KRONPOLY_OPENMP
# Offers --disable-openmp and sets OPENMP_CXXFLAGS.
AC_DEFUN([KRONPOLY_OPENMP], [
  AC_OPENMP
  AS_IF([test -n "$OPENMP_CXXFLAGS"], [finding="yes: $OPENMP_CXXFLAGS"],
    [test "$enable_openmp" = no], [finding="turned off; it serves threaded products"],
    [finding="not found; it serves threaded products; for clang, install libomp-dev"])
  KRONPOLY_REPORT([openmp], [$finding])
])
