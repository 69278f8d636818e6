core_tests += test/poly/euclid_test.cpp test/poly/naive.cpp test/poly/naive.h
