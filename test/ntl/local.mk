ntl_tests += test/ntl/arithmetic_test.cpp test/ntl/inputs.h test/ntl/products_test.cpp
ntl_tests += test/ntl/big_residues_test.cpp test/ntl/paper_products_test.cpp
ntl_tests += test/ntl/taken_test.cpp
