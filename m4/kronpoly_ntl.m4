# KRONPOLY_NTL_LINKAGE
# NTL's default build is a libntl.a that cannot go into a shared library. Our shared libraries then
# leave NTL's symbols to the program. Sets NTL_LIBADD and the conditional NTL_SHARED.
AC_DEFUN([KRONPOLY_NTL_LINKAGE], [
  ntl_shared=no NTL_LIBADD=
  AS_IF([test "$have_NTL" = yes], [
    AC_MSG_CHECKING([whether NTL is a shared library])
    KRONPOLY_TRY_LINK([$NTL_CPPFLAGS], [$NTL_LIBS],
      [[#include <NTL/lzz_p.h>]], [[NTL::zz_p::init(5);]], [], [],
      [$OBJDUMP -p conftest$EXEEXT | grep 'NEEDED.*libntl' >/dev/null && ntl_shared=yes])
    AC_MSG_RESULT([$ntl_shared])
  ])
  AS_IF([test $ntl_shared = yes], [NTL_LIBADD=$NTL_LIBS])
  AC_SUBST([NTL_LIBADD])
  AM_CONDITIONAL([NTL_SHARED], [test $ntl_shared = yes])
])
