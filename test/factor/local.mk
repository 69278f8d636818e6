core_tests += test/factor/factor_test.cpp
