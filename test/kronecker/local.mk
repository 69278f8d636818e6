core_tests += test/kronecker/word_test.cpp
