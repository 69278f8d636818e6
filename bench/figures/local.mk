EXTRA_DIST += bench/figures/binary.gp
EXTRA_DIST += bench/figures/figures.gp bench/figures/methods.awk bench/figures/series.awk
FIGURES_CSV = figures.csv
GNUPLOT = gnuplot
CLEANFILES += figures.csv

figures.csv:
	$(MAKE) bench BENCH_FLAGS='--preset=figures,binary_variants --csv=$@.partial'
	mv $@.partial $@

.PHONY: figures
figures: $(FIGURES_CSV)
	@command -v $(GNUPLOT) >/dev/null || { echo "This needs gnuplot: install gnuplot-nox." >&2; exit 1; }
	$(GNUPLOT) -c $(srcdir)/bench/figures/figures.gp $(srcdir)/bench/figures $(FIGURES_CSV) \
	  $(srcdir)/doc/figures $(srcdir)/src/tuning/threshold_table.cpp
	$(GNUPLOT) -c $(srcdir)/bench/figures/binary.gp $(FIGURES_CSV) $(srcdir)/doc/figures
