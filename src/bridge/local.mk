core_sources += src/bridge/bridge.h src/bridge/cache.cpp src/bridge/cache.h src/bridge/operands.h \
  src/bridge/plain.cpp src/bridge/prepared.cpp src/bridge/ring_cache.cpp src/bridge/ring_cache.h \
  src/bridge/linear.cpp src/bridge/ring_algorithms.cpp src/bridge/rings.cpp src/bridge/rings.h
core_sources += src/bridge/ring_admission.h
core_sources += src/bridge/binary.h src/bridge/binary_rings.cpp src/bridge/bits.cpp \
  src/bridge/direct_bits.h
