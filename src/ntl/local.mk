# libkronpoly-ntl is the adapter. It uses only what libkronpoly exports.
ntl_sources += src/ntl/attempts.h src/ntl/check.h src/ntl/declining.h \
  src/ntl/errors.h src/ntl/expand.inc src/ntl/gains.h src/ntl/operations.def src/ntl/outcome.h \
  src/ntl/ring_gains.h src/ntl/storage.h src/ntl/table.h
ntl_sources += src/ntl/backends/backend.h src/ntl/backends/integers.cpp \
  src/ntl/backends/integers.h src/ntl/backends/packing.cpp src/ntl/backends/packing.h \
  src/ntl/backends/power_tables.cpp src/ntl/backends/power_tables.h src/ntl/backends/words.h \
  src/ntl/backends/zx_division.cpp
ntl_sources += src/ntl/drivers/factors.h src/ntl/drivers/frobenius.h src/ntl/drivers/steps.h \
  src/ntl/model/drivers.h src/ntl/operations/drivers.cpp
ntl_sources += src/ntl/check.cpp src/ntl/output_copies.h src/ntl/rows.cpp src/ntl/rows.h \
  src/ntl/thin.h src/ntl/trivial_calls.h
ntl_sources += src/ntl/model/primes.cpp src/ntl/model/primes.h src/ntl/model/routes.h
ntl_sources += src/ntl/operations/body.h src/ntl/operations/composition.cpp \
  src/ntl/operations/define.inc src/ntl/operations/division.cpp src/ntl/operations/euclid.cpp \
  src/ntl/operations/factoring.cpp src/ntl/operations/modular.cpp src/ntl/operations/points.cpp \
  src/ntl/operations/products.cpp
ntl_sources += src/ntl/backends/bits.h src/ntl/binary_gains.h src/ntl/operations/bits.cpp \
  src/ntl/operations/frobenius.cpp src/ntl/types/GF2EX.h src/ntl/types/GF2X.h
ntl_sources += src/ntl/types/ZZX.h src/ntl/types/ZZ_pEX.h src/ntl/types/ZZ_pX.h \
  src/ntl/types/all.h src/ntl/types/lzz_pEX.h src/ntl/types/lzz_pX.h src/ntl/types/traits.h

if HAVE_NTL
noinst_LTLIBRARIES += src/libengine.la src/libadapter.la
src_libengine_la_SOURCES = $(ntl_sources)
src_libadapter_la_SOURCES = src/ntl/adapter.cpp src/ntl/conversions.cpp
src_libadapter_la_LIBADD = src/libengine.la

lib_LTLIBRARIES += libkronpoly-ntl.la
libkronpoly_ntl_la_SOURCES =
nodist_EXTRA_libkronpoly_ntl_la_SOURCES = link_adapter_as_cxx.cpp
libkronpoly_ntl_la_LIBADD = src/libadapter.la libkronpoly.la $(NTL_LIBADD) $(GMP_LIBS)
libkronpoly_ntl_la_LDFLAGS = -version-info $(LIBRARY_VERSION) $(export_flags)
libkronpoly_ntl_la_LIBTOOLFLAGS =

pkginclude_HEADERS += include/kronpoly/ntl_binary.h
pkginclude_HEADERS += include/kronpoly/ntl.h include/kronpoly/ntl_algorithms.h
adapter_HEADERS = include/kronpoly/ntl/big_residues.h include/kronpoly/ntl/products.h \
  include/kronpoly/ntl/rings.h
detail_HEADERS += include/kronpoly/detail/ntl_products.h
pkgconfig_DATA += src/ntl/kronpoly-ntl.pc
endif
