classes_tests += test/text/formula_test.cpp test/text/notation_test.cpp
