face_tests += test/text/notation_test.cpp
