# Whole programs on plain NTL, for --preset=programs. Each is one source file, named here, that
# prints the same on every run and fails by its exit status.
bench_programs = gao_decoder goppa_decoder integer_factoring isogeny_walk ntru_keys schoof \
  set_intersection set_reconciliation

bench_program_files = $(bench_programs:%=bench/programs/%)
EXTRA_DIST += $(bench_program_files:%=%.cpp)
CLEANFILES += $(bench_program_files)

$(bench_program_files): %: %.cpp
	@$(MKDIR_P) $(@D)
	$(AM_V_CXXLD)$(CXX) $(AM_CPPFLAGS) $(CPPFLAGS) $(AM_CXXFLAGS) $(CXXFLAGS) $(LDFLAGS) -o $@ $< \
	  $(NTL_LIBS) $(GMP_LIBS)

# The suite is compiled with the list. Automake would drop its rule for a target named here.
programs_suite_object = bench/bench-programs.$(OBJEXT)
$(programs_suite_object): bench/programs/local.mk
