core_sources += src/ring/digit_kernels.h src/ring/divisor.cpp src/ring/divisor.h \
  src/ring/extension.cpp src/ring/extension.h src/ring/gcd.cpp src/ring/gcd.h \
  src/ring/large_extension.cpp src/ring/large_modulus.cpp src/ring/large_modulus.h \
  src/ring/large_residues.cpp src/ring/multimodular.cpp src/ring/multimodular.h \
  src/ring/polynomial.cpp src/ring/polynomial.h src/ring/quotient.cpp src/ring/quotient.h \
  src/ring/residues.h src/ring/ring.cpp src/ring/ring.h src/ring/word_extension.cpp \
  src/ring/word_residues.cpp src/tuning/ring_cutoffs.h
kernel_sources += src/ring/digit_kernels.cpp

# The faces of this layer.
core_sources += src/bridge/rings.cpp src/bridge/rings.h
ntl_sources += src/accel/rings.cpp src/ntl/large_modulus.cpp src/ntl/packing.cpp src/ntl/packing.h \
  src/ntl/rings.cpp src/ntl/stand_ins.h src/ntl/zx_division.cpp src/ntl/zx_division.h
