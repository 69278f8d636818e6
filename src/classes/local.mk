core_sources += src/classes/context.cpp src/classes/face.h src/classes/failures.cpp \
  src/classes/polynomial.cpp src/classes/random.cpp src/classes/ring.cpp src/classes/scalar.cpp \
  src/classes/text.cpp
