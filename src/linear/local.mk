core_sources += src/linear/kernels.h src/linear/matrix.cpp src/linear/matrix.h \
  src/linear/packed_matrix.h src/linear/scalar_sums.h src/linear/storage.h src/linear/sums.h \
  src/linear/workspace.h
kernel_sources += src/linear/matrix_kernels.cpp
