core_sources += src/integer/product.cpp src/integer/product.h
