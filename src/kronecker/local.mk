core_sources += src/kronecker/digit_pack.h src/kronecker/digit_recover.h \
  src/kronecker/limb_recover.h \
  src/kronecker/slot_width.h src/kronecker/word.cpp src/kronecker/word.h \
  src/kronecker/word_kernels.h
kernel_sources += src/kronecker/digit_slots.cpp src/kronecker/limb_slots.cpp
