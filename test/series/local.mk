classes_tests += test/series/series_test.cpp
