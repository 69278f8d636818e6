core_tests += test/kronecker/word_test.cpp
core_tests += test/kronecker/bivariate_test.cpp test/kronecker/integer_test.cpp
