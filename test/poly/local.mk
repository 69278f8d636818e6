core_tests += test/poly/matrix_test.cpp test/poly/naive.cpp test/poly/naive.h
