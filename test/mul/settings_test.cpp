#include <boost/test/unit_test.hpp>
#include <cstdlib>

#include "mul/basecase.h"
#include "mul/method.h"
#include "support/support.h"

using namespace kronpoly::arrays;
using namespace kronpoly::test;
namespace core = kronpoly::core;

namespace {

/// What `read` makes of the variable when it is set to `text`.
template <class Read>
auto with_variable(const char* variable, const char* text, Read read) {
  struct Unset {
    const char* variable;
    ~Unset() { unsetenv(variable); }
  } const unset{variable};
  setenv(variable, text, 1);
  return read();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(settings)

BOOST_AUTO_TEST_CASE(the_environment_is_read_and_unknown_values_list_the_known) {
  BOOST_TEST((with_variable("KRONPOLY_MUL", "four_point", core::method_from_environment) ==
              Method::four_point));
  BOOST_TEST((with_variable("KRONPOLY_ISA", "portable", core::instruction_set_from_environment) ==
              InstructionSet::portable));
  const auto error = [](const char* variable, auto read) {
    return error_of<std::invalid_argument>([&] { with_variable(variable, "fast", read); });
  };
  BOOST_TEST(error("KRONPOLY_ISA", core::instruction_set_from_environment) ==
             "kronpoly: KRONPOLY_ISA: unknown value 'fast'; the known ones are portable, avx2, "
             "avx512, neon");
  BOOST_TEST(mentions(error("KRONPOLY_MUL", core::method_from_environment), "negated, four_point"));
  BOOST_CHECK_THROW(set_method(static_cast<Method>(8)), std::invalid_argument);
  BOOST_CHECK_THROW(set_thread_count(0), std::invalid_argument);
  BOOST_TEST((parse_method(name(Method::automatic)) == Method::automatic));
}

BOOST_AUTO_TEST_CASE(a_cap_changes_the_kernels) {
  std::vector<const core::BasecaseKernels*> seen;
  for_each_instruction_set([&] {
    BOOST_TEST((choice_for(100, 100, Modulus(7)).instruction_set == instruction_set()));
    BOOST_TEST(std::count(seen.begin(), seen.end(), &core::basecase_kernels()) == 0);
    seen.push_back(&core::basecase_kernels());
  });
  BOOST_TEST(seen.at(0) == &core::portable::basecase_kernels_table);
}

BOOST_AUTO_TEST_CASE(a_cap_from_another_architecture_leaves_portable_code) {
#if defined(__x86_64__)
  const auto foreign = {InstructionSet::neon};
#else
  const auto foreign = {InstructionSet::avx2, InstructionSet::avx512};
#endif
  const Modulus modulus(random_modulus(40));
  const auto f = random_poly(300, modulus.value());
  for_each_instruction_set([&] {
    for (const InstructionSet cap : foreign) {
      BOOST_TEST(
          (with_variable("KRONPOLY_ISA", name(cap), core::instruction_set_from_environment) ==
           InstructionSet::portable));
      cap_instruction_set(cap);
      BOOST_TEST((instruction_set() == InstructionSet::portable));
      Poly h(2 * f.size() - 1);
      mul(h.data(), f.data(), f.size(), f.data(), f.size(), modulus);
      BOOST_TEST(h == schoolbook(f, f, modulus.value()));
    }
  });
}

#if defined(__AARCH64EL__)
BOOST_AUTO_TEST_CASE(neon_is_the_default_on_arm) {
  for (const char* text : {"", "neon"}) {
    BOOST_TEST((with_variable("KRONPOLY_ISA", text, core::instruction_set_from_environment) ==
                InstructionSet::neon));
  }
  bool tested = false;
  for_each_instruction_set([&] { tested = tested || instruction_set() == InstructionSet::neon; });
  BOOST_TEST(tested);
}
#endif

BOOST_AUTO_TEST_CASE(the_choice_obeys_the_method) {
  const Modulus modulus(random_modulus(60));
  const auto chosen = [&](std::size_t length) {
    return choice_for(length, length, modulus).method;
  };
  with_method(Method::reciprocal, [&] { BOOST_TEST((chosen(1) == Method::reciprocal)); });
  with_method(Method::kronecker, [&] {
    BOOST_TEST((chosen(1000000) >= Method::standard && chosen(1000000) <= Method::four_point));
  });
  with_method(Method::automatic, [&] { BOOST_TEST((chosen(1000000) > Method::kronecker)); });
}

BOOST_AUTO_TEST_SUITE_END()
