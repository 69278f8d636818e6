core_sources += src/text/cursor.cpp src/text/cursor.h src/text/digits.h src/text/expression.cpp \
  src/text/expression.h src/text/format.cpp src/text/formula.cpp src/text/formula.h \
  src/text/numbers.cpp src/text/numbers.h src/text/read.cpp src/text/sparse.cpp src/text/sparse.h \
  src/text/text.h src/text/variable.cpp src/text/variable.h
