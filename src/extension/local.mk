core_sources += src/extension/bivariate.cpp src/extension/bivariate.h src/extension/choice.cpp \
  src/extension/choice.h src/extension/packed.cpp src/extension/packed.h \
  src/extension/product.cpp src/extension/product.h \
  src/extension/reduction.h
kernel_sources += src/extension/reduction_kernels.cpp
