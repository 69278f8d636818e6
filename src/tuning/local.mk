core_sources += src/tuning/accelerator.h src/tuning/binary.h src/tuning/cutoffs.cpp \
  src/tuning/cutoffs.h src/tuning/cyclic.h src/tuning/extension.h src/tuning/matrices.h \
  src/tuning/points.h src/tuning/products.h src/tuning/quotient.h src/tuning/ring_cutoffs.h \
  src/tuning/series_cutoffs.h src/tuning/substitution.h src/tuning/threshold_table.cpp \
  src/tuning/thresholds.h src/tuning/transforms.h src/tuning/zx.h
