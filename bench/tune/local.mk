EXTRA_PROGRAMS += bench/tune/tune
bench_tune_tune_SOURCES = bench/tune/algorithms.cpp bench/tune/crossover.cpp \
  bench/tune/crossover.h bench/tune/main.cpp bench/tune/measure.cpp bench/tune/measure.h
bench_tune_tune_LDADD = $(internal_libs)
CLEANFILES += bench/tune/tune$(EXEEXT)

.PHONY: tune
tune: bench/tune/tune$(EXEEXT)
	bench/tune/tune $(srcdir)/src/tuning $(TUNE_FLAGS)
