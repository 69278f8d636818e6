core_tests += test/bridge/cache_test.cpp
