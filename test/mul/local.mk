core_tests += test/mul/product_test.cpp test/mul/settings_test.cpp
face_tests += test/mul/long_test.cpp
