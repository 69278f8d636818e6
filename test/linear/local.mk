core_tests += test/linear/elimination_test.cpp test/linear/matrix_test.cpp
