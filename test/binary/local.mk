core_tests += test/binary/product_test.cpp
