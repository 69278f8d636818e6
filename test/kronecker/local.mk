core_tests += test/kronecker/lanes_test.cpp test/kronecker/word_test.cpp
