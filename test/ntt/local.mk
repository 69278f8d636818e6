core_tests += test/ntt/convolution_test.cpp
