core_tests += test/quotient/modular_test.cpp test/quotient/shapes_test.cpp
classes_tests += test/quotient/storage_test.cpp
