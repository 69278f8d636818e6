core_sources += src/zx/choice.cpp src/zx/choice.h src/zx/multimodular.cpp src/zx/multimodular.h \
  src/zx/product.cpp src/zx/product.h src/zx/residue_system.cpp src/zx/residue_system.h \
  src/zx/schoolbook.cpp src/zx/schoolbook.h
kernel_sources += src/zx/residue_kernels.cpp
