core_sources += src/kronecker/bivariate.cpp src/kronecker/bivariate.h src/kronecker/digit_pack.h \
  src/kronecker/digit_recover.h src/kronecker/integers.h src/kronecker/lane_kernels.h \
  src/kronecker/lane_layout.cpp src/kronecker/lane_layout.h src/kronecker/lane_pack.h \
  src/kronecker/lane_recover.h src/kronecker/lane_reduce.h src/kronecker/limb_recover.h \
  src/kronecker/roots_of_unity.cpp src/kronecker/roots_of_unity.h src/kronecker/rows.h \
  src/kronecker/serial_layout.cpp src/kronecker/serial_layout.h src/kronecker/signed_limbs.h \
  src/kronecker/slot_kernels.h src/kronecker/slot_width.h src/kronecker/variant.cpp \
  src/kronecker/variant.h src/kronecker/word.cpp src/kronecker/word.h src/kronecker/word_points.h \
  src/kronecker/word_product.cpp src/kronecker/zx.cpp src/kronecker/zx.h
kernel_sources += src/kronecker/digit_slots.cpp src/kronecker/lane_kernels.cpp \
  src/kronecker/limb_slots.cpp src/kronecker/row_kernels.cpp
