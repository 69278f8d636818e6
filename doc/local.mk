dist_doc_DATA = README.md
manualdir = $(docdir)/doc
dist_manual_DATA = doc/accelerator.md doc/adapter.md doc/algorithms.md doc/binary.md \
  doc/development.md \
  doc/division.md doc/interface.md doc/matrices.md doc/ntl-builds.md doc/ntl-layer.md doc/number-theory.md \
  doc/performance.md doc/platforms.md doc/porting.md doc/rings.md doc/series.md doc/text.md \
  doc/transforms.md
figuresdir = $(manualdir)/figures
dist_figures_DATA = doc/figures/binary-variants.svg
dist_figures_DATA += doc/figures/best-peer.svg doc/figures/methods.svg doc/figures/systems-4.svg \
  doc/figures/systems-48.svg doc/figures/variants-4.svg doc/figures/variants-48.svg
examplesdir = $(manualdir)/examples
examples_DATA = doc/examples/determinant.cpp doc/examples/extension_field.cpp \
  doc/examples/factor.cpp doc/examples/partitions.cpp doc/examples/sequences.cpp

# The examples. test/classes/examples.sh runs them.
check_PROGRAMS += doc/examples/determinant doc/examples/factor doc/examples/partitions \
  doc/examples/sequences
doc_examples_determinant_SOURCES = doc/examples/determinant.cpp
doc_examples_determinant_LDADD = libkronpoly.la $(GMP_LIBS)
doc_examples_determinant_LDFLAGS = -no-install
doc_examples_factor_SOURCES = doc/examples/factor.cpp
doc_examples_factor_LDADD = libkronpoly.la $(GMP_LIBS)
doc_examples_factor_LDFLAGS = -no-install
doc_examples_partitions_SOURCES = doc/examples/partitions.cpp
doc_examples_partitions_LDADD = libkronpoly.la $(GMP_LIBS)
doc_examples_partitions_LDFLAGS = -no-install
doc_examples_sequences_SOURCES = doc/examples/sequences.cpp
doc_examples_sequences_LDADD = libkronpoly.la $(GMP_LIBS)
doc_examples_sequences_LDFLAGS = -no-install

if HAVE_NTL
check_PROGRAMS += doc/examples/extension_field
doc_examples_extension_field_SOURCES = doc/examples/extension_field.cpp
doc_examples_extension_field_LDADD = libkronpoly-ntl.la libkronpoly.la $(NTL_LIBS) $(GMP_LIBS)
doc_examples_extension_field_LDFLAGS = -no-install
endif
