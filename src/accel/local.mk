# libkronpoly-ntl-accel has two fronts. The static one finds the engine in the adapter's library.
ntl_sources += src/accel/connection.h src/accel/engine.cpp src/accel/notes.h \
  src/accel/referee.h src/accel/released_fronts.cpp src/accel/tally.h

# The symbols of the table's functions, and the linker's flags that wrap them.
EXTRA_DIST += src/accel/identity.sh src/accel/symbols.awk src/accel/symbols.cpp
CLEANFILES += src/accel/symbols.h src/accel/wrap.flags src/accel/kronpoly-ntl-accel.pc
src/accel/symbols.h: src/accel/symbols.cpp src/accel/symbols.awk src/ntl/operations.def \
  src/ntl/expand.inc src/ntl/table.h
	$(AM_V_GEN)$(CXX) -std=c++17 -I$(srcdir)/src -S -o - $(srcdir)/src/accel/symbols.cpp | \
	  $(AWK) -f $(srcdir)/src/accel/symbols.awk >$@.new && mv $@.new $@
src/accel/wrap.flags: src/accel/symbols.h
	$(AM_V_GEN)$(AWK) -F '"' 'BEGIN { printf "-Wl" } !/LANDMARK/ { printf ",--wrap=%s", $$2 }' \
	  src/accel/symbols.h >$@
src/accel/kronpoly-ntl-accel.pc: src/accel/kronpoly-ntl-accel.template src/accel/wrap.flags
	$(AM_V_GEN)sed "s/%WRAP_FLAGS%/`cat src/accel/wrap.flags`/" src/accel/kronpoly-ntl-accel.template >$@
src/accel/engine.lo src/accel/released_fronts.lo $(libkronpoly_ntl_accel_a_OBJECTS) \
  $(libkronpoly_ntl_accel_la_OBJECTS) $(kronpoly_run_OBJECTS): src/accel/symbols.h

# The accelerator's test, which knows only NTL.
accel_program_sources =

if ACCELERATOR
lib_LIBRARIES = libkronpoly-ntl-accel.a
libkronpoly_ntl_accel_a_SOURCES = src/accel/front.h src/accel/wrapped.cpp
libkronpoly_ntl_accel_a_CXXFLAGS = $(AM_CXXFLAGS) -fPIC
pkgconfig_DATA += src/accel/kronpoly-ntl-accel.pc
endif

if PRELOADABLE
# The shared front loads the engine from a library of its own, which is not linked to any NTL.
lib_LTLIBRARIES += libkronpoly-ntl-engine.la
libkronpoly_ntl_engine_la_SOURCES =
nodist_EXTRA_libkronpoly_ntl_engine_la_SOURCES = link_engine_as_cxx.cpp
libkronpoly_ntl_engine_la_LIBADD = src/libengine.la libkronpoly.la $(GMP_LIBS)
libkronpoly_ntl_engine_la_LDFLAGS = -version-info $(LIBRARY_VERSION) -shared $(export_flags)
libkronpoly_ntl_engine_la_LIBTOOLFLAGS =

lib_LTLIBRARIES += libkronpoly-ntl-accel.la
libkronpoly_ntl_accel_la_SOURCES = src/accel/engine_loader.cpp src/accel/engine_loader.h \
  src/accel/identity.cpp src/accel/identity.h src/accel/loaded_objects.cpp \
  src/accel/loaded_objects.h src/accel/ntl_copies.cpp src/accel/ntl_copies.h src/accel/preloaded.cpp
libkronpoly_ntl_accel_la_CPPFLAGS = $(AM_CPPFLAGS) -DKRONPOLY_NTL_IDENTITY='"$(NTL_IDENTITY)"' \
  -DKRONPOLY_ENGINE='"$(ENGINE_SONAME:libkronpoly-ntl%=libkronpoly-ntl-engine%)"' \
  -DKRONPOLY_CORE='"$(ENGINE_SONAME:libkronpoly-ntl%=libkronpoly%)"'
# Optimised, the front jumps to NTL and leaves the caller's return address in place.
$(libkronpoly_ntl_accel_la_OBJECTS): override CXXFLAGS += -O2
# A clean-up would bring the C++ library into every process. NTL's exceptions still pass through.
libkronpoly_ntl_accel_la_CXXFLAGS = $(language_flags) -fno-exceptions -funwind-tables
libkronpoly_ntl_accel_la_LIBADD = $(DL_LIBS)
libkronpoly_ntl_accel_la_LDFLAGS = -version-info $(LIBRARY_VERSION) -shared -Wl,--as-needed
EXTRA_libkronpoly_ntl_accel_la_DEPENDENCIES = libkronpoly-ntl-engine.la

bin_PROGRAMS = kronpoly-run
kronpoly_run_SOURCES = src/accel/run/diagnosis.cpp src/accel/run/diagnosis.h src/accel/run/main.cpp \
  src/accel/run/object_file.cpp src/accel/run/object_file.h src/accel/run/witness.cpp \
  src/accel/run/witness.h
kronpoly_run_CPPFLAGS = $(AM_CPPFLAGS) -DKRONPOLY_BINDIR='"$(bindir)"' \
  -DKRONPOLY_LIBDIR='"$(libdir)"' -DKRONPOLY_NTL_BINDS_CALLS=$(NTL_BINDS_CALLS) \
  -DKRONPOLY_FRONT='"$(ENGINE_SONAME:libkronpoly-ntl%=libkronpoly-ntl-accel%)"'
dist_man1_MANS = src/accel/run/kronpoly-run.1
endif
