core_tests += test/factor/factor_test.cpp test/factor/shortcuts_test.cpp \
  test/factor/structure_test.cpp test/quotient/composite_test.cpp
classes_tests += test/factor/preconditions_test.cpp

include test/text/local.mk
