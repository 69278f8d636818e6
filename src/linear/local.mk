core_sources += src/linear/elimination.cpp src/linear/elimination.h src/linear/hessenberg.cpp \
  src/linear/kernels.h src/linear/matrix.cpp src/linear/matrix.h src/linear/outer_product.h \
  src/linear/packed_forms.h src/linear/packed_matrix.h src/linear/scalar_sums.h \
  src/linear/storage.h src/linear/sums.h src/linear/workspace.h
kernel_sources += src/linear/matrix_kernels.cpp
