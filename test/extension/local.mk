core_tests += test/extension/bivariate_test.cpp
