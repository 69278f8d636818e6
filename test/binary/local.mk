core_tests += test/binary/bit_by_bit.h test/binary/extension_test.cpp \
  test/binary/polynomial_test.cpp test/binary/product_test.cpp test/binary/units.h
ntl_tests += test/ntl/binary_test.cpp
accel_program_sources += test/accel/binary.cpp
