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

  # The compiler is asked, as simd/dispatch.h asks it: on macOS it may build for another processor
  # than the shell runs on.
  x86=no neon=no kernels=portable
  KRONPOLY_IF_DEFINED([__x86_64__], [x86=yes kernels="portable, AVX2, AVX-512 IFMA"])
  KRONPOLY_IF_DEFINED([__AARCH64EL__], [neon=yes kernels="portable, NEON"])
  AM_CONDITIONAL([X86], [test $x86 = yes])
  AM_CONDITIONAL([NEON], [test $neon = yes])
  KRONPOLY_REPORT([compiler], [$CXX $CXXFLAGS])
  KRONPOLY_REPORT([kernels], [$kernels])

  # Not every compiler tells the source of each of these, as simd/rounding.h would need.
  unsafe_flag=
  for flag in $CXX $CPPFLAGS $CXXFLAGS; do
    AS_CASE([$flag],
      [-ffast-math|-Ofast|-funsafe-math-optimizations|-fassociative-math|-ffp-model=fast],
      [unsafe_flag=$flag], [-fno-fast-math], [unsafe_flag=])
  done
  AS_IF([test -n "$unsafe_flag"],
    [AC_MSG_ERROR([$unsafe_flag lets the compiler reorder exact arithmetic in doubles, and products
would be wrong. Build kronpoly without it; programs that use kronpoly may keep it.])])

  KRONPOLY_LINKER_FLAG([VERSION_SCRIPT], [-Wl,--version-script=$srcdir/src/exports.map])
  KRONPOLY_LINKER_FLAG([NODELETE], [-Wl,-z,nodelete])

  AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
  WARNING_FLAGS="-Wall -Wextra -Wshadow"
  AS_IF([test "$enable_werror" = yes], [WARNING_FLAGS="$WARNING_FLAGS -Werror"])
  AC_SUBST([WARNING_FLAGS])
])

# KRONPOLY_IF_DEFINED(macro, if-the-compiler-defines-it)
AC_DEFUN([KRONPOLY_IF_DEFINED], [AC_COMPILE_IFELSE([AC_LANG_SOURCE([[
#ifndef $1
#error
#endif]])], [$2])])

# KRONPOLY_LINKER_FLAG(NAME, flag)
# Sets have_NAME and the conditional HAVE_NAME.
AC_DEFUN([KRONPOLY_LINKER_FLAG], [
  AC_MSG_CHECKING([whether the linker takes $2])
  KRONPOLY_TRY_LINK([], [$2], [], [], [have_$1=yes], [have_$1=no])
  AC_MSG_RESULT([$have_$1])
  AM_CONDITIONAL([HAVE_$1], [test $have_$1 = yes])
])

# KRONPOLY_JOBS
# A plain `make check` or `make bench` spends most of its time compiling, so it takes up to eight
# processors. A -j on the command line wins. Automake would object to this line in Makefile.am.
AC_DEFUN([KRONPOLY_JOBS], [
  jobs=`nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null` || jobs=1
  AS_IF([test "$jobs" -gt 8], [jobs=8])
  AC_SUBST([DEFAULT_JOBS],
    ['MAKEFLAGS += $(if $(filter 0-check 0-bench,$(MAKELEVEL)-$(MAKECMDGOALS)),-j'$jobs')'])
  AM_SUBST_NOTMAKE([DEFAULT_JOBS])
])

# KRONPOLY_THREADS
# Offers --disable-threads, and --disable-openmp as another name for it.
AC_DEFUN([KRONPOLY_THREADS], [
  AC_ARG_ENABLE([threads],
    [AS_HELP_STRING([--disable-threads], [never start a thread within a product])])
  AC_ARG_ENABLE([openmp], [AS_HELP_STRING([--disable-openmp], [the same as --disable-threads])])
  AS_IF([test "$enable_threads" = no || test "$enable_openmp" = no], [finding="turned off"], [
    finding="yes, if the program asks for them"
    AC_DEFINE([ENABLE_THREADS], [1], [Define if a product may use several threads.])
  ])
  KRONPOLY_REPORT([threads], [$finding])
])

# KRONPOLY_RPATH
# Sets PC_RPATH, with which pkg-config's flags let a program find the libraries where the system
# would not look. Offers --disable-rpath.
AC_DEFUN([KRONPOLY_RPATH], [
  AC_ARG_ENABLE([rpath],
    [AS_HELP_STRING([--disable-rpath], [leave the libraries' folder out of linked programs])])
  AS_CASE([$enable_rpath:$enable_shared:$prefix], [no:*|*:no:*|*:/usr|*:/usr/|*:/], [PC_RPATH=],
    [PC_RPATH='-Wl,-rpath,${libdir}'])
  AC_SUBST([PC_RPATH])
])
