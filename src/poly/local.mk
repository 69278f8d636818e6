core_sources += src/poly/arithmetic_points.cpp src/poly/cyclic.cpp src/poly/cyclic.h \
  src/poly/cyclic_products.cpp src/poly/cyclic_products.h src/poly/division.cpp \
  src/poly/division.h src/poly/divisor.cpp src/poly/divisor.h src/poly/euclid.cpp \
  src/poly/euclid.h src/poly/euclid_steps.h src/poly/evaluation.cpp src/poly/evaluation.h \
  src/poly/fixed_operand.cpp src/poly/fixed_operand.h src/poly/gcd.cpp src/poly/gcd.h \
  src/poly/geometric_points.cpp src/poly/kernels.h src/poly/known_prime.cpp src/poly/known_prime.h \
  src/poly/packed.cpp src/poly/packed.h src/poly/pair_product.cpp src/poly/pair_product.h \
  src/poly/point_set.cpp src/poly/point_set.h src/poly/polynomial.cpp src/poly/polynomial.h \
  src/poly/product_tree.cpp src/poly/product_tree.h src/poly/progression.h src/poly/recurrence.cpp \
  src/poly/recurrence.h src/poly/residue_check.h src/poly/series.cpp \
  src/poly/series.h src/poly/sparse_divisor.cpp src/poly/sparse_divisor.h src/poly/stride.cpp \
  src/poly/stride.h
kernel_sources += src/poly/euclid_kernels.cpp src/poly/point_kernels.cpp \
  src/poly/series_kernels.cpp
