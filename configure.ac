AC_INIT([kronpoly], [0.1.0])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([foreign subdir-objects -Wall])
AM_SILENT_RULES([yes])

: "${CXXFLAGS=-O2}"
AC_PROG_CXX
AC_LANG([C++])
AM_PROG_AR
LT_INIT([disable-static])
AC_OPENMP

AS_CASE([$host_cpu], [x86_64], [x86=yes], [x86=no])
AM_CONDITIONAL([X86], [test "$x86" = yes])

AC_SUBST([GMP_LIBS], [-lgmp])
AC_SUBST([NTL_LIBS], [-lntl])
AC_SUBST([BOOST_TEST_LIBS], [-lboost_unit_test_framework])
AM_CONDITIONAL([HAVE_NTL], [true])
AM_CONDITIONAL([HAVE_BOOST_TEST], [true])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
