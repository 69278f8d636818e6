core_sources += src/poly/bivariate.cpp src/poly/bivariate.h src/poly/bivariate_choice.cpp \
  src/poly/bivariate_choice.h src/poly/characteristic.cpp src/poly/composition.cpp \
  src/poly/composition.h src/poly/cutoffs.cpp src/poly/cutoffs.h src/poly/division.cpp \
  src/poly/division.h src/poly/divisor.cpp src/poly/divisor.h src/poly/euclid.cpp \
  src/poly/euclid.h src/poly/evaluation.cpp src/poly/evaluation.h src/poly/extension.cpp \
  src/poly/extension.h src/poly/fixed_factors.cpp src/poly/fixed_factors.h \
  src/poly/fixed_operand.cpp src/poly/fixed_operand.h src/poly/gcd.cpp src/poly/gcd.h \
  src/poly/integer_choice.cpp src/poly/integer_choice.h src/poly/integer_product.cpp \
  src/poly/integer_product.h src/poly/integer_schoolbook.cpp src/poly/integer_schoolbook.h \
  src/poly/invariants.cpp src/poly/invariants.h src/poly/kernels.h src/poly/matrix.cpp \
  src/poly/matrix.h src/poly/multimodular.cpp src/poly/multimodular.h src/poly/pair_product.cpp \
  src/poly/pair_product.h src/poly/poly_modulus.cpp src/poly/poly_modulus.h \
  src/poly/poly_multiplier.cpp src/poly/polynomial.cpp src/poly/polynomial.h src/poly/power.cpp \
  src/poly/power.h src/poly/product_tree.cpp src/poly/product_tree.h src/poly/residue_system.cpp \
  src/poly/residue_system.h src/poly/scalar_sums.h src/poly/series.cpp src/poly/series.h \
  src/poly/short_ring.cpp src/poly/short_ring.h src/poly/storage.h src/poly/sums.h
kernel_sources += src/poly/euclid_kernels.cpp src/poly/matrix_kernels.cpp \
  src/poly/point_kernels.cpp src/poly/residue_kernels.cpp src/poly/ring_kernels.cpp
