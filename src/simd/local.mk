core_sources += src/simd/avx2.h src/simd/avx2_quads.h src/simd/avx2_shorts.h src/simd/avx512.h \
  src/simd/dispatch.cpp src/simd/dispatch.h src/simd/emulated.h src/simd/halves.h src/simd/lanes.h \
  src/simd/neon.h src/simd/neon_halves.h src/simd/neon_pair.h src/simd/neon_quads.h \
  src/simd/portable.h src/simd/quads.h src/simd/reals.h src/simd/rounding.h src/simd/setting.h \
  src/simd/tier.h
if X86
core_sources += src/simd/avx2.cpp
endif
if NEON
core_sources += src/simd/neon.cpp
endif
