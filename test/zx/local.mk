core_tests += test/zx/product_test.cpp
