core_tests += test/arith/modulus_test.cpp test/arith/vector_test.cpp
