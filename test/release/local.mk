# The guards on what is released: its source interface, its binary interface and its stored text.
check_PROGRAMS += test/release/client test/release/layouts test/release/stored_text
TESTS += test/release/source.sh test/release/layouts test/release/binary.sh test/release/text.sh
EXTRA_DIST += test/release/source.sh test/release/client.expected test/release/adapter.expected \
  test/release/binary.sh test/release/libkronpoly.symbols test/release/libkronpoly-ntl.symbols \
  test/release/libkronpoly-ntl-accel.symbols test/release/text.sh test/release/stored.txt \
  test/release/linked.sh

test_release_client_SOURCES = test/release/client.cpp test/release/client_polynomials.cpp \
  test/release/client_scalars.cpp test/release/client_words.cpp test/release/show.h
test_release_client_LDADD = libkronpoly.la $(GMP_LIBS)
test_release_client_LDFLAGS = -no-install
if HAVE_NTL
test_release_client_SOURCES += test/release/client_adapter.cpp
test_release_client_LDADD += libkronpoly-ntl.la $(NTL_LIBS)
endif

test_release_layouts_SOURCES = test/release/layouts.cpp
test_release_layouts_CXXFLAGS = $(AM_CXXFLAGS) -fno-access-control -Wno-invalid-offsetof

test_release_stored_text_SOURCES = test/release/stored_text.cpp
test_release_stored_text_CPPFLAGS = $(AM_CPPFLAGS) -I$(srcdir)/test
test_release_stored_text_LDADD = libkronpoly.la $(GMP_LIBS)
test_release_stored_text_LDFLAGS = -no-install

# What the second release added.
check_PROGRAMS += test/release/second/client
TESTS += test/release/second/source.sh
EXTRA_DIST += test/release/second/source.sh test/release/second/client.expected \
  test/release/second/adapter.expected test/release/second/formatted.txt \
  test/release/second/libkronpoly.symbols test/release/second/libkronpoly-ntl.symbols \
  test/release/second/libkronpoly-ntl-accel.symbols
test_release_second_client_SOURCES = test/release/second/client.cpp
test_release_second_client_LDADD = $(test_release_client_LDADD)
test_release_second_client_LDFLAGS = -no-install
if HAVE_NTL
test_release_second_client_SOURCES += test/release/second/client_adapter.cpp
endif

$(test_release_client_OBJECTS) $(test_release_second_client_OBJECTS) \
  $(test_release_stored_text_OBJECTS): override CXXFLAGS += -O0
