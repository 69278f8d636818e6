core_sources += src/series/blocks.cpp src/series/blocks.h src/series/coefficient.cpp \
  src/series/composition.cpp src/series/exponential.cpp src/series/exponential.h \
  src/series/graeffe.cpp src/series/graeffe.h src/series/power.cpp src/series/reversion.cpp \
  src/series/series.h src/series/square_root.cpp src/series/terms.cpp src/series/terms.h

# What the series need in other layers: their cut-offs, their face and their benchmark.
core_sources += src/arith/prime_powers.cpp src/arith/prime_powers.h \
  src/classes/power_series.cpp src/tuning/series_cutoffs.h
pkginclude_HEADERS += include/kronpoly/zz_pXSeries.h
bench_sources += bench/series.cpp
