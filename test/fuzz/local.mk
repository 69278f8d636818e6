# `make fuzz` builds a copy of the sources with clang, libFuzzer and the sanitizers in build-fuzz,
# and runs each fuzzer there. Corpora, and the input of any failure, stay in that folder.
FUZZERS = parser product
FUZZ_SECONDS = 600
FUZZ_CXX = clang++
fuzz_flags = -O1 -gline-tables-only -fsanitize=fuzzer-no-link,address,undefined \
  -fno-sanitize-recover=all
fuzz_options = -max_total_time=$(FUZZ_SECONDS) -timeout=60 -verbosity=0 -print_funcs=0 \
  -print_final_stats=1
parser_options = -max_len=400 -timeout=10 -malloc_limit_mb=64 -dict=source/test/fuzz/parser.dict
product_options = -max_len=200 -len_control=0

EXTRA_PROGRAMS += test/parser_fuzzer test/product_fuzzer
test_parser_fuzzer_SOURCES = test/fuzz/parser_fuzzer.cpp
test_parser_fuzzer_LDADD = $(internal_libs) $(NTL_LIBS)
test_parser_fuzzer_LDFLAGS = -fsanitize=fuzzer -no-install
test_product_fuzzer_SOURCES = test/fuzz/product_fuzzer.cpp
test_product_fuzzer_LDADD = libkronpoly.la $(GMP_LIBS)
test_product_fuzzer_LDFLAGS = -fsanitize=fuzzer -no-install
EXTRA_DIST += test/fuzz/parser.dict

.PHONY: fuzz run-parser-fuzzer run-product-fuzzer
fuzz:
	$(MKDIR_P) build-fuzz
	$(MAKE) distdir distdir=build-fuzz/source
	cd build-fuzz && { test -f Makefile || eval source/configure -q "$$(../config.status --config)" \
	  --srcdir=source --enable-shared --disable-static --disable-openmp \
	  "CXX='$(FUZZ_CXX)' CXXFLAGS='$(fuzz_flags)'"; }
	$(MAKE) -C build-fuzz $(FUZZERS:%=test/%_fuzzer$(EXEEXT))
	$(MAKE) -C build-fuzz $(FUZZERS:%=run-%-fuzzer) FUZZ_SECONDS=$(FUZZ_SECONDS)

run-parser-fuzzer:
	$(MKDIR_P) corpus/parser
	test/parser_fuzzer $(fuzz_options) $(parser_options) corpus/parser

run-product-fuzzer:
	$(MKDIR_P) corpus/product
	test/product_fuzzer $(fuzz_options) $(product_options) corpus/product

distclean-local:
	rm -rf build-fuzz
