core_sources += src/ring/binary_extension.cpp src/ring/binary_extension.h \
  src/ring/binary_frobenius.cpp src/ring/binary_frobenius.h \
  src/ring/digit_kernels.h src/ring/divisor.cpp src/ring/divisor.h \
  src/ring/elements.cpp src/ring/elements.h src/ring/limbs.h \
  src/ring/euclid.cpp src/ring/euclid.h src/ring/points.cpp src/ring/points.h \
  src/ring/projection.cpp src/ring/projection.h \
  src/ring/extension.cpp src/ring/extension.h src/ring/gcd.cpp src/ring/gcd.h \
  src/ring/large_extension.cpp src/ring/large_modulus.cpp src/ring/large_modulus.h \
  src/ring/large_residues.cpp src/ring/multimodular.cpp src/ring/multimodular.h \
  src/ring/polynomial.cpp src/ring/polynomial.h src/ring/quotient.cpp src/ring/quotient.h \
  src/ring/residues.h src/ring/ring.cpp src/ring/ring.h \
  src/ring/sparse.cpp src/ring/sparse.h src/ring/word_extension.cpp \
  src/ring/word_residues.cpp
core_sources += src/tuning/ring_calls.h
kernel_sources += src/ring/digit_kernels.cpp
