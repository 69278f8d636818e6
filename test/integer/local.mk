core_tests += test/integer/product_test.cpp
