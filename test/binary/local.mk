core_tests += test/binary/bit_by_bit.h test/binary/extension_test.cpp \
  test/binary/polynomial_test.cpp test/binary/product_test.cpp test/binary/units.h
