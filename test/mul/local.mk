core_tests += test/mul/product_test.cpp test/mul/settings_test.cpp
classes_tests += test/mul/long_test.cpp
