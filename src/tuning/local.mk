core_sources += src/tuning/cutoffs.cpp src/tuning/cutoffs.h src/tuning/substitution.h \
  src/tuning/threshold_table.cpp src/tuning/thresholds.h
