core_tests += test/ring/binary_reference.cpp test/ring/binary_test.cpp \
  test/ring/algorithms_test.cpp \
  test/ring/conformance_test.cpp test/ring/reference.cpp test/ring/reference.h \
  test/ring/ring_test.cpp test/ring/schoolbook.h
ntl_tests += test/ntl/algorithms_test.cpp test/ntl/rings_test.cpp
accel_program_sources += test/accel/algorithms.cpp test/accel/rings.cpp
