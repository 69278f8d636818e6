ntl_tests += test/ntl/products_test.cpp
