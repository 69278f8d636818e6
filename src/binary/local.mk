core_sources += src/binary/additive_transform.h src/binary/cantor_basis.h src/binary/carryless.h \
  src/binary/divisor.cpp src/binary/divisor.h src/binary/element_kernels.h \
  src/binary/element_lanes.h src/binary/euclid_steps.h src/binary/extension.cpp \
  src/binary/extension.h src/binary/extension_product.cpp src/binary/slots.h src/binary/gcd.cpp \
  src/binary/gcd.h src/binary/karatsuba.h src/binary/kernels.h src/binary/passes.h \
  src/binary/polynomial.cpp src/binary/polynomial.h src/binary/product.cpp src/binary/product.h \
  src/binary/quotient.cpp src/binary/quotient.h src/binary/short_products.h
kernel_sources += src/binary/bit_kernels.cpp src/binary/element_kernels.cpp
