EXTRA_DIST += test/accel/compare.sh test/accel/preloaded.sh test/accel/wrapped.sh

accel_program_sources += test/accel/integers.cpp test/accel/program.cpp test/accel/program.h \
  test/accel/words.cpp

# test/install.sh covers relinking through pkg-config, and a static libntl.a.
if HAVE_NTL
check_PROGRAMS += test/accel/plain test/accel/wrapped
test_accel_plain_SOURCES = $(accel_program_sources)
test_accel_plain_LDADD = $(NTL_LIBS) $(GMP_LIBS)
test_accel_wrapped_SOURCES = $(accel_program_sources)
test_accel_wrapped_LDADD = libkronpoly-ntl-accel.a libkronpoly-ntl.la libkronpoly.la $(NTL_LIBS) \
  $(GMP_LIBS)
test_accel_wrapped_LDFLAGS = -no-install $(WRAP_FLAGS)
$(test_accel_plain_OBJECTS): override CXXFLAGS += -O0
TESTS += test/accel/wrapped.sh
endif

if PRELOADABLE
TESTS += test/accel/preloaded.sh
endif
