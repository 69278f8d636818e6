# What the library may not do to the process that it lives in.
check_PROGRAMS += test/host_test
test_host_test_SOURCES = test/host/cases.h test/host/exit_test.cpp test/host/floating_test.cpp \
  test/host/gmp_test.cpp test/host/interrupts_test.cpp test/host/main.cpp \
  test/host/stack_test.cpp test/host/workers_test.cpp test/host/workloads.cpp \
  test/host/workloads.h
test_host_test_CPPFLAGS = $(AM_CPPFLAGS) -I$(srcdir)/test
test_host_test_LDADD = $(operations_libs)
test_host_test_LDFLAGS = -no-install
if HAVE_NTL
test_host_test_SOURCES += test/host/adapter_workloads.cpp
test_host_test_LDADD += libkronpoly-ntl.la $(NTL_LIBS)
endif
$(test_host_test_OBJECTS): override CXXFLAGS += -O0
TESTS += test/host_test

# Without -rpath, libtool would make no shared object of a library that is not installed.
module_flags = -module -avoid-version -rpath $(abs_builddir)/test/host
check_LTLIBRARIES += test/host/ballast.la test/host/plugin.la
test_host_ballast_la_SOURCES = test/host/ballast.cpp
test_host_ballast_la_LDFLAGS = $(module_flags)
test_host_ballast_la_LIBTOOLFLAGS =
test_host_plugin_la_SOURCES = test/host/plugin.cpp
test_host_plugin_la_LIBADD = libkronpoly.la $(GMP_LIBS)
test_host_plugin_la_LDFLAGS = $(module_flags)
test_host_plugin_la_LIBTOOLFLAGS =

check_PROGRAMS += test/host/loader
test_host_loader_SOURCES = test/host/loader.cpp
test_host_loader_CPPFLAGS = -I$(srcdir)/test
test_host_loader_LDADD = $(DL_LIBS)
EXTRA_DIST += test/host/plugins.sh
TESTS += test/host/plugins.sh
