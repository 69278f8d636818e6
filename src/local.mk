# libkronpoly is the core, plus every kernel source compiled once for each instruction set.
kernel_flags = $(AM_CXXFLAGS) -ffp-contract=off -Wno-psabi

noinst_LTLIBRARIES += src/libcore.la src/libportable.la
src_libcore_la_SOURCES = $(core_sources)
src_libportable_la_SOURCES = $(kernel_sources)
src_libportable_la_CXXFLAGS = $(kernel_flags)
shared_parts = src/libcore.la src/libportable.la
native_parts =
vector_objects =

if X86
noinst_LTLIBRARIES += src/libavx2.la src/libavx512.la src/libavx512probe.la
src_libavx2_la_SOURCES = $(kernel_sources)
src_libavx2_la_CXXFLAGS = $(kernel_flags) -DKRONPOLY_TARGET_AVX2 -mavx2 -mfma -mbmi -mbmi2
src_libavx512_la_SOURCES = $(kernel_sources)
src_libavx512_la_CXXFLAGS = $(kernel_flags) -DKRONPOLY_TARGET_AVX512 -mavx2 -mfma -mbmi -mbmi2 \
  -mavx512f -mavx512dq -mavx512bw -mavx512vl -mavx512ifma
src_libavx512probe_la_SOURCES = src/simd/avx512.cpp
shared_parts += src/libavx2.la
native_parts += src/libavx512probe.la src/libavx512.la
vector_objects += $(src_libavx2_la_OBJECTS) $(src_libavx512_la_OBJECTS)

# Stands in for native_parts, so that the IFMA kernels are tested on any x86 processor.
check_LTLIBRARIES += src/libemulated.la
src_libemulated_la_SOURCES = $(kernel_sources) src/simd/emulated.cpp
src_libemulated_la_CXXFLAGS = $(kernel_flags) -DKRONPOLY_TARGET_EMULATED -fno-inline
src_libemulated_la_LIBADD = $(shared_parts)
endif

if NEON
noinst_LTLIBRARIES += src/libneon.la
src_libneon_la_SOURCES = $(kernel_sources)
src_libneon_la_CXXFLAGS = $(kernel_flags) -DKRONPOLY_TARGET_NEON
native_parts += src/libneon.la
vector_objects += $(src_libneon_la_OBJECTS)
endif

# Unless they are optimised, vector kernels have huge frames, and emit copies of shared inline
# functions, which the linker may hand to the portable path. Under -flto they offer it those copies
# too. So here, and only here, the user's flags do not come last.
$(vector_objects): override CXXFLAGS += -O2 -finline -fno-lto

# For programs of this tree that call below the exported interface. The parts call each other, so
# they must be in one archive.
check_LTLIBRARIES += src/libinternal.la
src_libinternal_la_SOURCES =
nodist_EXTRA_src_libinternal_la_SOURCES = link_internal_as_cxx.cpp
src_libinternal_la_LIBADD = $(shared_parts) $(native_parts)
internal_libs = src/libinternal.la $(GMP_LIBS)

EXTRA_DIST += src/exports.map
export_flags =
if HAVE_VERSION_SCRIPT
export_flags += -Wl,--version-script=$(srcdir)/src/exports.map
endif

# Shared tables are never freed, so a plug-in that came and went would leak them each time.
if HAVE_NODELETE
export_flags += -Wl,-z,nodelete
endif

src/classes/text.lo: CPPFLAGS += -include kronpoly/detail/list_io.h

lib_LTLIBRARIES += libkronpoly.la
libkronpoly_la_SOURCES =
nodist_EXTRA_libkronpoly_la_SOURCES = link_library_as_cxx.cpp
libkronpoly_la_LIBADD = $(shared_parts) $(native_parts) $(GMP_LIBS)
libkronpoly_la_LDFLAGS = -version-info $(LIBRARY_VERSION) -no-undefined $(export_flags)
EXTRA_libkronpoly_la_DEPENDENCIES = src/exports.map
libkronpoly_la_LIBTOOLFLAGS =

pkgconfig_DATA += src/kronpoly.pc
