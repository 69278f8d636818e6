#include "mul/method.h"

#include <cstdlib>

namespace kronpoly::core {
namespace {

constexpr std::array<const char*, 8> names = {"auto",    "kronecker",  "standard", "reciprocal",
                                              "negated", "four_point", "basecase", "ntt"};

}  // namespace

Method method_from_environment() {
  const char* text = std::getenv("KRONPOLY_MUL");
  if (text == nullptr || *text == '\0') return Method::automatic;
  return parse_name<Method>(text, names, "KRONPOLY_MUL");
}

}  // namespace kronpoly::core

namespace kronpoly::arrays {

const char* name(Method method) { return core::name_of(method, core::names, "method"); }

Method parse_method(std::string_view name) {
  return core::parse_name<Method>(name, core::names, "method");
}

void set_method(Method method) {
  name(method);  // refuses a number that is no enumerator
  core::requested_method.set(method);
}

Method method() { return core::requested_method.get(); }

}  // namespace kronpoly::arrays
