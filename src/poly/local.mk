core_sources += src/poly/composition.h src/poly/division.h src/poly/evaluation.h src/poly/gcd.h \
  src/poly/invariants.h src/poly/matrix.h src/poly/poly_modulus.h src/poly/polynomial.h \
  src/poly/power.h src/poly/series.h
