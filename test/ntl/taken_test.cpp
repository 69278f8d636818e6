// The adapter leaves some calls under a large modulus to NTL, and a checked twin then compares NTL
// with itself. This asserts which calls are kronpoly's own work.
#include <NTL/ZZ_pX.h>
#include <kronpoly/arrays.h>

#include <boost/test/unit_test.hpp>
#include <set>

#include "ntl/attempts.h"
#include "support/support.h"

namespace kronpoly::test {
namespace {

using NTL::ZZ_pX;

/// Typical arguments of each kind. The degrees fall from one operand to the next, and a modulus
/// comes last.
class Arguments {
 public:
  Arguments(std::initializer_list<const char*> kinds) : kinds_(kinds) {}

  template <class... Parameter>
  bool are_taken_by(interop::Outcome (*attempt)(interop::Request&, Parameter...)) {
    interop::Request request{"test", interop::Caller::adapter};
    std::tuple<std::decay_t<Parameter>...> values;
    std::apply([&](auto&... each) { (fill(each), ...); }, values);
    return !std::apply([&](auto&... each) { return attempt(request, each...); }, values);
  }

 private:
  static ZZ_pX of_degree(long degree) {
    return NTL::random_ZZ_pX(degree) + ZZ_pX(NTL::INIT_MONO, degree);
  }

  template <class Value>
  void fill([[maybe_unused]] Value& value) {
    const std::string kind = kinds_[place_++];
    if constexpr (std::is_same_v<Value, ZZ_pX>) {
      if (kind != "Out") value = of_degree(kind == "Reduced" ? 60 : ++operands_ == 1 ? 120 : 64);
    } else if constexpr (std::is_same_v<Value, NTL::ZZ_pXModulus>) {
      value = f_;
    } else if constexpr (std::is_same_v<Value, NTL::ZZ_pXMultiplier>) {
      build(value, of_degree(60), f_);
    } else if constexpr (std::is_same_v<Value, NTL::vec_ZZ_p>) {
      value = NTL::random_vec_ZZ_p(64);
    } else if constexpr (std::is_same_v<Value, long> || std::is_same_v<Value, NTL::ZZ>) {
      value = std::string(kinds_[1]) == "Vector" ? 32 : 64;  // a recurrence needs twice the terms
    }
  }

  std::vector<const char*> kinds_;
  std::size_t place_ = 0;
  int operands_ = 0;
  NTL::ZZ_pXModulus f_ = of_degree(64);
};

template <class Poly, class Attempt>
void note_if_declined(std::set<std::string>& declined, const char* name, Attempt attempt,
                      std::initializer_list<const char*> kinds) {
  if constexpr (std::is_same_v<Poly, ZZ_pX>) {
    if (!Arguments(kinds).are_taken_by(attempt)) declined.insert(name);
  }
}

BOOST_AUTO_TEST_CASE(the_adapter_works_under_a_large_modulus_itself) {
  if (arrays::instruction_set() == arrays::InstructionSet::portable) return;
  NTL::SetSeed(NTL::conv<NTL::ZZ>(seed()));
  const NTL::ZZ_pPush push(NTL::power2_ZZ(255) - 19);
  std::set<std::string> declined;
#define KRONPOLY_ADAPTED(Poly, name, ntl_name, Result, kinds)                    \
  note_if_declined<NTL::Poly>(declined, #name, interop::attempts::name##_##Poly, \
                              {KRONPOLY_KIND_NAMES(kinds)});
#include "ntl/operations.def"
  BOOST_TEST(declined == std::set<std::string>(), boost::test_tools::per_element());
}

}  // namespace
}  // namespace kronpoly::test
