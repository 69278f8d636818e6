# The installed headers. Most files in detail/ only keep a released path working.
arraysdir = $(pkgincludedir)/arrays
basicsdir = $(pkgincludedir)/basics
detaildir = $(pkgincludedir)/detail
kroneckerdir = $(pkgincludedir)/kronecker
scalarsdir = $(pkgincludedir)/zz_p
polynomialsdir = $(pkgincludedir)/zz_pX
adapterdir = $(pkgincludedir)/ntl

pkginclude_HEADERS += include/kronpoly/arrays.h include/kronpoly/fftRep.h \
  include/kronpoly/kronecker.h include/kronpoly/mat_zz_p.h include/kronpoly/zz_p.h \
  include/kronpoly/zz_pX.h include/kronpoly/zz_pXFactoring.h include/kronpoly/zz_pXFields.h \
  include/kronpoly/zz_pXLifting.h include/kronpoly/zz_pXPoints.h include/kronpoly/zz_pXRoots.h \
  include/kronpoly/zz_pXSeries.h include/kronpoly/zz_pXText.h
detail_HEADERS += include/kronpoly/detail/big_integer.h include/kronpoly/detail/composition.h \
  include/kronpoly/detail/context.h include/kronpoly/detail/division.h \
  include/kronpoly/detail/evaluation.h include/kronpoly/detail/export.h \
  include/kronpoly/detail/failures.h include/kronpoly/detail/list_io.h \
  include/kronpoly/detail/modulus.h include/kronpoly/detail/pair.h \
  include/kronpoly/detail/polynomial.h include/kronpoly/detail/quotient_ring.h \
  include/kronpoly/detail/random.h include/kronpoly/detail/ring.h include/kronpoly/detail/scalar.h \
  include/kronpoly/detail/shared_names.h include/kronpoly/detail/tags.h \
  include/kronpoly/detail/tools.h include/kronpoly/detail/variant.h include/kronpoly/detail/vec.h \
  include/kronpoly/detail/vec_zz_p.h
arrays_HEADERS = include/kronpoly/arrays/modulus.h
basics_HEADERS = include/kronpoly/basics/list_io.h include/kronpoly/basics/mat.h \
  include/kronpoly/basics/pair.h include/kronpoly/basics/parse_error.h \
  include/kronpoly/basics/relocation.h include/kronpoly/basics/shared_names.h \
  include/kronpoly/basics/tools.h include/kronpoly/basics/vec.h
kronecker_HEADERS = include/kronpoly/kronecker/variant.h
scalars_HEADERS = include/kronpoly/zz_p/context.h include/kronpoly/zz_p/random.h \
  include/kronpoly/zz_p/scalar.h include/kronpoly/zz_p/vec_zz_p.h
polynomials_HEADERS = include/kronpoly/zz_pX/composition.h include/kronpoly/zz_pX/division.h \
  include/kronpoly/zz_pX/evaluation.h include/kronpoly/zz_pX/polynomial.h \
  include/kronpoly/zz_pX/quotient_ring.h include/kronpoly/zz_pX/ring.h
