core_sources += src/mul/product.cpp src/mul/product.h
core_sources += src/mul/arrays.cpp src/mul/method.cpp src/mul/method.h
