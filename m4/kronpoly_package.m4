# KRONPOLY_REPORT(subject, finding)
# Adds a line to the summary that configure prints last.
AC_DEFUN([KRONPOLY_REPORT], [kronpoly_summary="$kronpoly_summary
`printf '  %-12s%s' "$1" "$2"`"])

# KRONPOLY_TRY_LINK(cppflags, libs, prologue, body, if-linked, if-not, while-the-program-exists)
AC_DEFUN([KRONPOLY_TRY_LINK], [
  kronpoly_cppflags=$CPPFLAGS kronpoly_libs=$LIBS
  CPPFLAGS="-std=c++17 $1 $CPPFLAGS" LIBS="$2 $LIBS -pthread"
  AC_LINK_IFELSE([AC_LANG_PROGRAM([$3], [$4])], [kronpoly_linked=yes; $7], [kronpoly_linked=no])
  CPPFLAGS=$kronpoly_cppflags LIBS=$kronpoly_libs
  AS_IF([test $kronpoly_linked = yes], [$5], [$6])
])

# KRONPOLY_PACKAGE(NAME, option, Debian package, what needs it, libs[, other libs], prologue, body)
# Offers --with-option[=DIR] and looks for a library; one that was asked for must be found. Sets
# have_NAME, HAVE_NAME (a conditional and a macro), NAME_CPPFLAGS and NAME_LIBS.
AC_DEFUN([KRONPOLY_PACKAGE], [
  AC_ARG_WITH([$2],
    [AS_HELP_STRING([--with-$2@<:@=DIR@:>@], [use $2, installed under DIR, for $4])],
    [wanted=$withval], [wanted=check])
  have_$1=no $1_CPPFLAGS= $1_LIBS=
  dnl The compilers of macOS and the BSDs do not look where their package managers install.
  AS_CASE([$wanted:$host_os], [/usr:*|/usr/:*|no:*|yes:linux*|check:linux*], [places=/usr],
    [yes:*|check:*], [places="/usr $HOMEBREW_PREFIX /opt/homebrew /usr/local /opt/local /usr/pkg"],
    [/*], [places=$wanted],
    [AC_MSG_ERROR([--with-$2 needs an absolute path, not '$wanted'.])])
  AS_IF([test "$wanted" != no], [
    AC_MSG_CHECKING([for $2])
    for place in $places; do
      AS_IF([test "$place" = /usr], [headers= search=],
        [headers="-isystem $place/include" search="-L$place/lib -Wl,-rpath,$place/lib "])
      for libs in m4_foreach([choice], [$5], ["choice" ]); do
        KRONPOLY_TRY_LINK([$headers], [$search$libs], [$6], [$7],
          [have_$1=yes $1_CPPFLAGS=$headers $1_LIBS=$search$libs; break 2])
      done
    done
    AC_MSG_RESULT([$have_$1])
  ])
  AS_CASE([$have_$1:$wanted],
    [yes:*], [AC_DEFINE([HAVE_$1], [1], [Define if $2 is available.])
              KRONPOLY_REPORT([$2], [yes: $$1_LIBS])],
    [no:no], [KRONPOLY_REPORT([$2], [turned off; it serves $4])],
    [no:check], [KRONPOLY_REPORT([$2], [not found; it serves $4; install $3])],
    [AC_MSG_ERROR([no usable $2 was found (see config.log). Install $3, or give --with-$2=DIR.])])
  AC_SUBST([$1_CPPFLAGS])
  AC_SUBST([$1_LIBS])
  AM_CONDITIONAL([HAVE_$1], [test "$have_$1" = yes])
])
