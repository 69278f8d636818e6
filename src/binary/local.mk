core_sources += src/binary/additive_transform.h src/binary/cantor_basis.h src/binary/carryless.h \
  src/binary/karatsuba.h src/binary/kernels.h src/binary/product.cpp src/binary/product.h
kernel_sources += src/binary/bit_kernels.cpp
