core_tests += test/ring/ring_test.cpp
ntl_tests += test/ntl/rings_test.cpp
accel_program_sources += test/accel/rings.cpp

if PRELOADABLE
bench_sources += bench/coefficient_rings.cpp
endif
worker_sources += bench/ntl_worker_rings.cpp

if HAVE_NTL
adapter_HEADERS += include/kronpoly/ntl/rings.h
endif
