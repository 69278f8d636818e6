core_tests += test/ring/ring_test.cpp
ntl_tests += test/ntl/rings_test.cpp
accel_program_sources += test/accel/rings.cpp
