core_tests += test/linear/matrix_test.cpp
