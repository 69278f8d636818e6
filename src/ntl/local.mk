# libkronpoly-ntl is the adapter. It uses only what libkronpoly exports.
ntl_sources += src/ntl/arithmetic.cpp src/ntl/big_arithmetic.cpp src/ntl/calls.h src/ntl/compare.h \
  src/ntl/conversions.cpp src/ntl/entries.h src/ntl/entries.inc src/ntl/extension_products.cpp \
  src/ntl/failures.h src/ntl/large_modulus.cpp src/ntl/large_modulus.h src/ntl/packing.cpp \
  src/ntl/packing.h src/ntl/reference.h src/ntl/rings.cpp src/ntl/routes.h src/ntl/stand_ins.h \
  src/ntl/storage.h src/ntl/word_modulus.h src/ntl/words.h src/ntl/zx_division.cpp \
  src/ntl/zx_division.h src/ntl/zx_products.cpp

if HAVE_NTL
noinst_LTLIBRARIES += src/libadapter.la
src_libadapter_la_SOURCES = $(ntl_sources)

lib_LTLIBRARIES += libkronpoly-ntl.la
libkronpoly_ntl_la_SOURCES =
nodist_EXTRA_libkronpoly_ntl_la_SOURCES = link_adapter_as_cxx.cpp
libkronpoly_ntl_la_LIBADD = src/libadapter.la libkronpoly.la $(NTL_LIBADD) $(GMP_LIBS)
libkronpoly_ntl_la_LDFLAGS = -version-info $(LIBRARY_VERSION) $(export_flags)
libkronpoly_ntl_la_LIBTOOLFLAGS =

pkginclude_HEADERS += include/kronpoly/ntl.h
adapter_HEADERS = include/kronpoly/ntl/big_residues.h include/kronpoly/ntl/products.h \
  include/kronpoly/ntl/rings.h
detail_HEADERS += include/kronpoly/detail/ntl_products.h
pkgconfig_DATA += src/ntl/kronpoly-ntl.pc
endif
