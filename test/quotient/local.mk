core_tests += test/quotient/modular_test.cpp
