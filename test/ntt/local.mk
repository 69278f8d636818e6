core_tests += test/ntt/bounds_test.cpp test/ntt/complex_test.cpp \
  test/ntt/convolution_test.cpp
