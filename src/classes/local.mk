core_sources += src/classes/composition.cpp src/classes/context.cpp src/classes/division.cpp \
  src/classes/division.h src/classes/face.h src/classes/factoring.cpp src/classes/failures.cpp \
  src/classes/polynomial.cpp src/classes/prepared.h src/classes/quotient_ring.cpp \
  src/classes/random.cpp src/classes/ring.cpp src/classes/scalar.cpp src/classes/series.cpp \
  src/classes/text.cpp

pkginclude_HEADERS += include/kronpoly/zz_p.h include/kronpoly/zz_pX.h \
  include/kronpoly/zz_pXFactoring.h
detail_HEADERS += include/kronpoly/detail/big_integer.h include/kronpoly/detail/composition.h \
  include/kronpoly/detail/context.h include/kronpoly/detail/division.h \
  include/kronpoly/detail/evaluation.h include/kronpoly/detail/failures.h \
  include/kronpoly/detail/list_io.h include/kronpoly/detail/pair.h \
  include/kronpoly/detail/polynomial.h include/kronpoly/detail/quotient_ring.h \
  include/kronpoly/detail/random.h include/kronpoly/detail/ring.h \
  include/kronpoly/detail/scalar.h include/kronpoly/detail/shared_names.h \
  include/kronpoly/detail/tags.h include/kronpoly/detail/tools.h include/kronpoly/detail/vec.h \
  include/kronpoly/detail/vec_zz_p.h
