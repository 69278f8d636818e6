core_sources += src/series/blocks.cpp src/series/blocks.h src/series/coefficient.cpp \
  src/series/composition.cpp src/series/exponential.cpp src/series/exponential.h \
  src/series/graeffe.cpp src/series/graeffe.h src/series/power.cpp src/series/reversion.cpp \
  src/series/series.h src/series/square_root.cpp src/series/terms.cpp src/series/terms.h
