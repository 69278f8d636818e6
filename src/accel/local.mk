# libkronpoly-ntl-accel has two fronts, a shared and a static one. Its engine is in the adapter.
ntl_sources += src/accel/connection.h src/accel/engine.cpp src/accel/notes.h \
  src/accel/released_fronts.cpp src/accel/tally.h

# The symbols of the table's functions, and the linker's flags that wrap them.
EXTRA_DIST += src/accel/symbols.awk src/accel/symbols.cpp
CLEANFILES += src/accel/symbols.h src/accel/wrap.flags src/accel/kronpoly-ntl-accel.pc
src/accel/symbols.h: src/accel/symbols.cpp src/accel/symbols.awk src/ntl/operations.def \
  src/ntl/expand.inc src/ntl/table.h
	$(AM_V_GEN)$(CXX) -std=c++17 -I$(srcdir)/src -S -o - $(srcdir)/src/accel/symbols.cpp | \
	  $(AWK) -f $(srcdir)/src/accel/symbols.awk >$@.new && mv $@.new $@
src/accel/wrap.flags: src/accel/symbols.h
	$(AM_V_GEN)$(AWK) -F '"' 'BEGIN { printf "-Wl" } { printf ",--wrap=%s", $$2 }' src/accel/symbols.h >$@
src/accel/kronpoly-ntl-accel.pc: src/accel/kronpoly-ntl-accel.template src/accel/wrap.flags
	$(AM_V_GEN)sed "s/%WRAP_FLAGS%/`cat src/accel/wrap.flags`/" src/accel/kronpoly-ntl-accel.template >$@
src/accel/engine.lo src/accel/released_fronts.lo $(libkronpoly_ntl_accel_a_OBJECTS) \
  $(libkronpoly_ntl_accel_la_OBJECTS): src/accel/symbols.h

# The accelerator's test, which knows only NTL.
accel_program_sources =

if ACCELERATOR
lib_LIBRARIES = libkronpoly-ntl-accel.a
libkronpoly_ntl_accel_a_SOURCES = src/accel/front.h src/accel/wrapped.cpp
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
