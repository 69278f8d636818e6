core_sources += src/factor/berlekamp.cpp src/factor/binary.cpp src/factor/binary.h \
  src/factor/binomial.cpp src/factor/binomial.h src/factor/common.cpp src/factor/common.h \
  src/factor/conditions.cpp src/factor/conditions.h src/factor/construction.cpp \
  src/factor/cyclotomic.cpp src/factor/direct_roots.cpp src/factor/direct_roots.h \
  src/factor/distinct_degree.cpp src/factor/factor.cpp src/factor/factor.h src/factor/fields.h \
  src/factor/frobenius.cpp src/factor/frobenius.h src/factor/irreducible.cpp \
  src/factor/irreducible.h src/factor/lifted_roots.cpp src/factor/lifting.cpp src/factor/lifting.h \
  src/factor/primitive.cpp src/factor/roots.cpp src/factor/sparse_irreducible.cpp \
  src/factor/split.cpp src/factor/split.h src/factor/square_free.cpp
