bench_sources += bench/heap.h bench/main.cpp bench/measure.cpp bench/measure.h bench/options.cpp \
  bench/options.h bench/polynomials.h bench/report.cpp bench/report.h bench/rings.cpp \
  bench/rings.h bench/suite.cpp bench/suite.h

# The suites.
bench_sources += bench/algorithms.cpp bench/extensions.cpp bench/integers.cpp bench/matrices.cpp \
  bench/points.cpp bench/products.cpp bench/series.cpp bench/shape_tasks.h bench/shapes.cpp \
  bench/transforms.cpp bench/structure.cpp bench/variants.h

if PRELOADABLE
bench_sources += bench/accelerator.cpp bench/accelerator.h bench/coefficient_rings.cpp \
  bench/binary.cpp bench/programs.cpp bench/sweep.cpp
include bench/programs/local.mk
EXTRA_PROGRAMS += bench/ntl_worker
bench_ntl_worker_SOURCES = bench/ntl_worker.cpp bench/ntl_worker.h bench/ntl_worker_rings.cpp \
  bench/ntl_worker_sweep.cpp bench/rings.cpp
bench_ntl_worker_SOURCES += bench/ntl_worker_binary.cpp
bench_ntl_worker_LDADD = $(NTL_LIBS) $(GMP_LIBS)
EXTRA_bench_bench_DEPENDENCIES = bench/ntl_worker$(EXEEXT) libkronpoly-ntl-accel.la \
  $(bench_program_files)
CLEANFILES += bench/ntl_worker$(EXEEXT)
endif

.PHONY: bench
if HAVE_NTL
EXTRA_PROGRAMS += bench/bench
bench_bench_SOURCES = $(bench_sources)
bench_bench_CPPFLAGS = $(AM_CPPFLAGS) $(ZN_POLY_CPPFLAGS) $(FLINT_CPPFLAGS) \
  -DBUILD_DIRECTORY='"$(abs_builddir)"' -DPROGRAM_NAMES='"$(bench_programs)"'
bench_bench_LDADD = libkronpoly-ntl.la libkronpoly.la $(NTL_LIBS) $(ZN_POLY_LIBS) $(FLINT_LIBS) \
  $(GMP_LIBS)
bench_bench_LDFLAGS = -no-install
CLEANFILES += bench/bench$(EXEEXT)

bench: bench/bench$(EXEEXT)
	bench/bench $(BENCH_FLAGS)
else
bench:
	@echo "The benchmark needs NTL: install libntl-dev and configure again." >&2; exit 1
endif
