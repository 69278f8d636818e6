# KRONPOLY_NTL_ON_GMP
# The adapter reads the limbs of NTL's integers in place. Turns NTL off if its headers say
# that they are not GMP's.
AC_DEFUN([KRONPOLY_NTL_ON_GMP], [
  AS_CASE([$with_ntl], [/*], [headers="-isystem $with_ntl/include"], [headers=])
  AS_IF([test "$with_ntl" != no], [KRONPOLY_TRY_LINK([$headers], [], [[#include <NTL/config.h>
    #ifdef NTL_GMP_LIP
    #error
    #endif]], [], [
      with_ntl=no
      KRONPOLY_REPORT([adapter],
        [left out, with the accelerator: this NTL is not built on GMP (NTL_GMP_LIP=off)])])])
])

# KRONPOLY_NTL_LINKAGE
# NTL's default build is a libntl.a that cannot go into a shared library. Our shared libraries then
# leave NTL's symbols to the program. Sets NTL_LIBADD, and ntl_file if NTL is shared.
AC_DEFUN([KRONPOLY_NTL_LINKAGE], [
  ntl_file= NTL_LIBADD=
  AS_IF([test "$have_NTL" = yes], [
    AC_MSG_CHECKING([for NTL as a shared library])
    KRONPOLY_TRY_LINK([$NTL_CPPFLAGS], [$NTL_LIBS -Wl,-Map=conftest.map],
      [[#include <NTL/lzz_p.h>]], [[NTL::zz_p::init(5);]],
      [NTL_LIBADD=$NTL_LIBS], [],
      [$OBJDUMP -p conftest$EXEEXT | grep 'NEEDED.*libntl' >/dev/null &&
         ntl_file=`sed -n 's/^LOAD \(.*libntl\.so\)$/\1/p' conftest.map | sed 1q` &&
         dnl The map that lld writes names no shared library.
         test -z "$ntl_file" &&
         ntl_file=`ldd ./conftest$EXEEXT | sed -n 's/.*libntl.* => \(\/.*\) (.*/\1/p'`])
    AS_IF([test -z "$ntl_file"], [NTL_LIBADD=])
    AC_MSG_RESULT([${ntl_file:-no}])
  ])
  AC_SUBST([NTL_LIBADD])
  AC_SUBST([NTL_FILE], [$ntl_file])
])

# KRONPOLY_ACCELERATOR
# Sets the flags that link the accelerator's two fronts, NTL_IDENTITY (see src/accel/identity.h)
# and the conditionals ACCELERATOR and PRELOADABLE.
AC_DEFUN([KRONPOLY_ACCELERATOR], [
  AC_CHECK_TOOL([READELF], [readelf], [false])
  dnl Make fills in the flags that wrap each function of the table.
  ACCEL_STATIC_LIBS="%WRAP_FLAGS% -l:libkronpoly-ntl-accel.a -lkronpoly-ntl -lkronpoly $NTL_LIBS"
  ACCEL_STATIC_LIBS="$ACCEL_STATIC_LIBS $GMP_LIBS"

  KRONPOLY_LINKER_FLAG([WRAP], [-Wl,--wrap=absent_symbol])
  KRONPOLY_TRY_LINK([], [$DL_LIBS], [[#include <dlfcn.h>
    #include <link.h>]], [[dl_iterate_phdr(nullptr, RTLD_NEXT); return sizeof(ElfW(Nhdr));]],
    [have_elf=yes], [have_elf=no])

  AC_SUBST([NTL_BINDS_CALLS], [false])
  AS_IF([test "$have_WRAP" = no], [
    preloadable=no finding="left out; it needs ELF, and a linker that has --wrap"
  ], [test -n "$ntl_file" && test "$enable_shared" = yes && test $have_elf = yes], [
    preloadable=yes finding="by LD_PRELOAD or by relinking"
    NTL_IDENTITY=`READELF=$READELF $SHELL "$srcdir/src/accel/identity.sh" "$ntl_file"`
    # Unless NTL binds its own calls, each of them goes through a relocation.
    AS_IF([$READELF -rW "$ntl_file" | grep 'NTL3mul.*zz_pX' >/dev/null], [], [
      NTL_BINDS_CALLS=true
      finding="$finding; this NTL binds its own calls (-Bsymbolic-functions), so
              only a program's own calls gain; see doc/accelerator.md"])
    # The program itself may use none of the library's symbols, and the linker would drop it.
    ACCEL_LIBS="$PC_RPATH -Wl,--push-state,--no-as-needed,-lkronpoly-ntl-accel,--pop-state $NTL_LIBS"
  ], [
    preloadable=no finding="by relinking only; LD_PRELOAD needs ELF, a shared NTL and --enable-shared"
    ACCEL_LIBS=$ACCEL_STATIC_LIBS ACCEL_STATIC_LIBS=
  ])
  AS_IF([test "$have_NTL" = yes], [KRONPOLY_REPORT([accelerator], [$finding])])
  AM_CONDITIONAL([ACCELERATOR], [test "$have_NTL" = yes && test "$have_WRAP" = yes])
  AM_CONDITIONAL([PRELOADABLE], [test $preloadable = yes])
  AC_SUBST([NTL_IDENTITY])
  AC_SUBST([ACCEL_LIBS])
  AC_SUBST([ACCEL_STATIC_LIBS])
])
