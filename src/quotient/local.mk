core_sources += src/quotient/characteristic.cpp src/quotient/composite.cpp \
  src/quotient/composite.h src/quotient/composition.cpp src/quotient/composition.h \
  src/quotient/fixed_factors.cpp src/quotient/fixed_factors.h src/quotient/invariants.cpp \
  src/quotient/invariants.h src/quotient/kernels.h src/quotient/poly_modulus.cpp \
  src/quotient/poly_modulus.h src/quotient/poly_multiplier.cpp src/quotient/power.cpp \
  src/quotient/power.h src/quotient/short_argument.cpp src/quotient/short_argument.h \
  src/quotient/short_ring.cpp src/quotient/short_ring.h
kernel_sources += src/quotient/ring_kernels.cpp
