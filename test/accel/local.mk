EXTRA_DIST += test/accel/copies.sh test/accel/hosts/computing.cpp test/accel/other_build.sh \
  test/accel/races.sh
EXTRA_DIST += test/accel/compare.sh test/accel/preloaded.sh test/accel/run.sh \
  test/accel/lower_sets.sh test/accel/wrapped.sh

accel_program_sources += test/accel/drivers.cpp
accel_program_sources += test/accel/first_primes.cpp test/accel/integers.cpp \
  test/accel/program.cpp test/accel/program.h test/accel/typical.cpp test/accel/words.cpp

# test/install.sh covers relinking through pkg-config, and a static libntl.a.
if ACCELERATOR
check_PROGRAMS += test/accel/plain test/accel/wrapped
test_accel_plain_SOURCES = $(accel_program_sources)
test_accel_plain_LDADD = $(NTL_LIBS) $(GMP_LIBS)
test_accel_wrapped_SOURCES = $(accel_program_sources)
test_accel_wrapped_LDADD = libkronpoly-ntl-accel.a libkronpoly-ntl.la libkronpoly.la $(NTL_LIBS) \
  $(GMP_LIBS)
test_accel_wrapped_LDFLAGS = -no-install `cat src/accel/wrap.flags`
EXTRA_test_accel_wrapped_DEPENDENCIES = src/accel/wrap.flags
$(test_accel_plain_OBJECTS): override CXXFLAGS += -O0
TESTS += test/accel/wrapped.sh test/accel/lower_sets.sh
endif

if PRELOADABLE
check_PROGRAMS += test/accel/hosts/loader
test_accel_hosts_loader_SOURCES = test/accel/hosts/loader.cpp
test_accel_hosts_loader_LDADD = $(DL_LIBS)
TESTS += test/accel/copies.sh test/accel/preloaded.sh test/accel/run.sh
check_PROGRAMS += test/accel/hosts/host
test_accel_hosts_host_SOURCES = test/accel/hosts/host.cpp
test_accel_hosts_host_LDADD = $(NTL_LIBS) $(GMP_LIBS) $(DL_LIBS)
test_accel_hosts_host_LDFLAGS = -export-dynamic
check_LTLIBRARIES += test/accel/hosts/plugin.la
test_accel_hosts_plugin_la_SOURCES = test/accel/hosts/plugin.cpp
test_accel_hosts_plugin_la_LIBADD = $(NTL_LIBS)
test_accel_hosts_plugin_la_LDFLAGS = $(module_flags)
test_accel_hosts_plugin_la_LIBTOOLFLAGS =
endif
