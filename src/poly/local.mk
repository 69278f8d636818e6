core_sources += src/poly/composition.h src/poly/division.h src/poly/evaluation.h src/poly/gcd.h \
  src/poly/invariants.h src/poly/matrix.h src/poly/poly_modulus.h src/poly/polynomial.h \
  src/poly/power.h src/poly/series.h
core_sources += src/poly/kernels.h src/poly/long_sum.h src/poly/matrix.cpp src/poly/sums.h
kernel_sources += src/poly/matrix_kernels.cpp
