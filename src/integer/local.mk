core_sources += src/integer/carry.h src/integer/digits.h src/integer/karatsuba.cpp \
  src/integer/karatsuba.h src/integer/prime.cpp src/integer/prime.h src/integer/product.cpp \
  src/integer/product.h src/integer/quads.h src/integer/transformed.cpp src/integer/transformed.h
kernel_sources += src/integer/digit_kernels.cpp src/integer/quad_kernels.cpp
