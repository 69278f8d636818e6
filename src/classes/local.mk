core_sources += src/classes/call.h src/classes/composition.cpp src/classes/context.cpp \
  src/classes/division.cpp src/classes/division.h src/classes/factoring.cpp \
  src/classes/failures.cpp src/classes/matrices.cpp src/classes/number_theory.cpp \
  src/classes/points.cpp src/classes/polynomial.cpp src/classes/power_series.cpp \
  src/classes/prepared.h src/classes/quotient_ring.cpp src/classes/random.cpp src/classes/ring.cpp \
  src/classes/scalar.cpp src/classes/series.cpp src/classes/text.cpp src/classes/transforms.cpp
