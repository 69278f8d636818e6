core_sources += src/mul/arrays.cpp src/mul/basecase.cpp src/mul/basecase.h \
  src/mul/basecase_rows.h src/mul/basecase_short.h \
  src/mul/basecase_bytes.h src/mul/basecase_ifma.h src/mul/basecase_quarters.h src/mul/by_name.cpp \
  src/mul/choice.cpp src/mul/choice.h src/mul/method.cpp src/mul/method.h src/mul/prepared.cpp \
  src/mul/product.cpp src/mul/product.h src/mul/tiny.cpp src/mul/tiny.h src/mul/transformed.cpp \
  src/mul/transformed.h
kernel_sources += src/mul/basecase_kernels.cpp
