core_sources += src/zx/choice.cpp src/zx/choice.h src/zx/columns.h src/zx/columns_doubles.h \
  src/zx/columns_words.h src/zx/integer_sum.h src/zx/lanes.cpp src/zx/lanes.h \
  src/zx/multimodular.cpp src/zx/multimodular.h \
  src/zx/planes.h src/zx/product.cpp src/zx/product.h src/zx/residue_system.cpp \
  src/zx/residue_system.h src/zx/schoolbook.cpp src/zx/schoolbook.h src/zx/tiles.h \
  src/zx/uneven.cpp src/zx/uneven.h src/zx/words.h
kernel_sources += src/zx/lane_kernels.cpp src/zx/plane_kernels.cpp src/zx/residue_kernels.cpp \
  src/zx/word_kernels.cpp
