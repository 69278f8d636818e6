core_sources += src/arith/errors.cpp src/arith/errors.h src/arith/lane_slice.h \
  src/arith/modulus.cpp src/arith/modulus.h src/arith/montgomery.h \
  src/arith/once.h src/arith/per_thread.cpp \
  src/arith/per_thread.h src/arith/prime_field.cpp src/arith/prime_field.h \
  src/arith/prime_powers.cpp src/arith/prime_powers.h src/arith/recent.h \
  src/arith/reducer.h src/arith/signals.h \
  src/arith/scratch.cpp src/arith/scratch.h src/arith/sliding_windows.h src/arith/span.h \
  src/arith/threads.cpp src/arith/threads.h src/arith/vector.cpp src/arith/vector.h \
  src/arith/word.h src/arith/worker.cpp src/arith/worker.h
kernel_sources += src/arith/vector_kernels.cpp
