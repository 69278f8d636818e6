# The package files for CMake. Make fills them in, since configure knows neither the folders in full
# nor the symbols to wrap.
cmakedir = $(libdir)/cmake/kronpoly
cmake_DATA = cmake/kronpoly-config.cmake cmake/kronpoly-config-version.cmake
EXTRA_DIST += cmake/kronpoly-config.cmake.in cmake/kronpoly-config-version.cmake.in
CLEANFILES += $(cmake_DATA)

cmake_wrap_flags =
if ACCELERATOR
cmake_wrap_flags += src/accel/wrap.flags
endif

$(cmake_DATA): cmake/kronpoly-config.cmake.in cmake/kronpoly-config-version.cmake.in Makefile \
  $(cmake_wrap_flags)
	$(AM_V_GEN)$(MKDIR_P) cmake && sed -e 's|@libdir[@]|$(libdir)|' \
	  -e 's|@includedir[@]|$(includedir)|' -e 's|@PACKAGE_VERSION[@]|$(PACKAGE_VERSION)|' \
	  -e 's|@GMP_CPPFLAGS[@]|$(GMP_CPPFLAGS)|' -e 's|@GMP_LIBS[@]|$(GMP_LIBS)|' \
	  -e 's|@NTL_CPPFLAGS[@]|$(NTL_CPPFLAGS)|' -e 's|@NTL_LIBS[@]|$(NTL_LIBS)|' \
	  -e "s|@WRAP_FLAGS[@]|`cat /dev/null $(cmake_wrap_flags)`|" $(srcdir)/$@.in >$@
