core_sources += src/ntt/basis.cpp src/ntt/basis.h src/ntt/butterflies.h src/ntt/choice.cpp \
  src/ntt/choice.h src/ntt/complex.cpp src/ntt/complex.h src/ntt/convolution.cpp \
  src/ntt/convolution.h src/ntt/field.h src/ntt/field_avx2.h src/ntt/field_ifma.h \
  src/ntt/field_narrow.h src/ntt/field_portable.h src/ntt/kernels.h src/ntt/load.h \
  src/ntt/narrow_ends.h src/ntt/plan.cpp src/ntt/plan.h src/ntt/prime.cpp src/ntt/prime.h \
  src/ntt/store.h src/ntt/store_doubles.h src/ntt/store_words.h src/ntt/tiles.h src/ntt/transform.cpp src/ntt/transform.h
kernel_sources += src/ntt/complex_kernels.cpp src/ntt/kernels.cpp src/ntt/narrow_kernels.cpp
