# libkronpoly-ntl-accel has two fronts, a shared and a static one. Its engine is in the adapter.
accel_lists = $(top_srcdir)/src/accel/big_residue_functions.inc \
  $(top_srcdir)/src/accel/ring_functions.inc $(top_srcdir)/src/accel/small_residue_functions.inc
ntl_sources += src/accel/big_residue_functions.inc src/accel/big_residues.cpp src/accel/check.h \
  src/accel/engine.cpp src/accel/fft_primes.cpp src/accel/fft_primes.h src/accel/first_layout.h \
  src/accel/functions.inc src/accel/notes.h src/accel/power_tables.cpp src/accel/power_tables.h \
  src/accel/products.cpp src/accel/replacements.h src/accel/ring_functions.inc src/accel/rings.cpp \
  src/accel/routines.h src/accel/small_residue_functions.inc src/accel/small_residues.cpp \
  src/accel/word_replacements.h

# The accelerator's test, which knows only NTL.
accel_program_sources =

if ACCELERATOR
lib_LIBRARIES = libkronpoly-ntl-accel.a
libkronpoly_ntl_accel_a_SOURCES = src/accel/wrapped.cpp
libkronpoly_ntl_accel_a_CXXFLAGS = $(AM_CXXFLAGS) -fPIC
pkgconfig_DATA += src/accel/kronpoly-ntl-accel.pc
endif

if PRELOADABLE
lib_LTLIBRARIES += libkronpoly-ntl-accel.la
libkronpoly_ntl_accel_la_SOURCES = src/accel/loaded_ntl.cpp src/accel/loaded_ntl.h \
  src/accel/preloaded.cpp
libkronpoly_ntl_accel_la_CPPFLAGS = $(AM_CPPFLAGS) -DKRONPOLY_NTL_IDENTITY='"$(NTL_IDENTITY)"' \
  -DKRONPOLY_ENGINE='"$(ENGINE_SONAME)"' \
  -DKRONPOLY_CORE='"$(ENGINE_SONAME:libkronpoly-ntl%=libkronpoly%)"'
# A clean-up would bring the C++ library into every process. NTL's exceptions still pass through.
libkronpoly_ntl_accel_la_CXXFLAGS = $(language_flags) -fno-exceptions -funwind-tables
libkronpoly_ntl_accel_la_LIBADD = $(DL_LIBS)
libkronpoly_ntl_accel_la_LDFLAGS = -version-info $(LIBRARY_VERSION) -shared -Wl,--as-needed
EXTRA_libkronpoly_ntl_accel_la_DEPENDENCIES = libkronpoly-ntl.la

bin_PROGRAMS = kronpoly-run
kronpoly_run_SOURCES = src/accel/run/diagnosis.cpp src/accel/run/diagnosis.h src/accel/run/main.cpp \
  src/accel/run/witness.cpp src/accel/run/witness.h
kronpoly_run_CPPFLAGS = $(AM_CPPFLAGS) -DKRONPOLY_BINDIR='"$(bindir)"' \
  -DKRONPOLY_LIBDIR='"$(libdir)"' \
  -DKRONPOLY_FRONT='"$(ENGINE_SONAME:libkronpoly-ntl%=libkronpoly-ntl-accel%)"'
dist_man1_MANS = src/accel/run/kronpoly-run.1
endif
