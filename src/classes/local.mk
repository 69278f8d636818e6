core_sources += src/classes/composition.cpp src/classes/context.cpp src/classes/division.cpp \
  src/classes/division.h src/classes/call.h src/classes/factoring.cpp src/classes/failures.cpp \
  src/classes/matrices.cpp \
  src/classes/polynomial.cpp src/classes/power_series.cpp src/classes/prepared.h \
  src/classes/quotient_ring.cpp src/classes/random.cpp src/classes/ring.cpp src/classes/scalar.cpp \
  src/classes/series.cpp src/classes/text.cpp
