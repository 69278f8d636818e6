#include <kronpoly/arrays.h>
#include <kronpoly/kronecker.h>

#include <stdexcept>
#include <string>

#include "show.h"

using namespace kronpoly::arrays;
using namespace kronpoly::kronecker;

namespace {

constexpr Word f[] = {1, 2, 3, 4, 5, 6};
constexpr Word g[] = {90, 80, 70, 60};
Word h[15];

/// The first words of h, which it then clears.
std::string taken(int count) {
  std::string text;
  for (int i = 0; i < count; ++i) text += std::to_string(h[i]) + ' ';
  for (Word& word : h) word = 0;
  return text + '.';
}

void products(const Modulus& n) {
  SHOW(n.value() + n.add(99, 5) + n.sub(1, 2) + n.negate(3) + n.mul(50, 3) + n.reduce(1000));
  const Modulus::Division division = n.divide(1, 2);
  SHOW(division.quotient), SHOW(division.remainder), SHOW(max_length);
  SHOW(mul(h, f, 6, g, 4, n), taken(9)), SHOW(sqr(h, g, 4, n), taken(7));
  SHOW(mul_low(h, 3, f, 6, g, 4, n), taken(3)), SHOW(mul_middle(h, 2, 3, f, 6, g, 4, n), taken(3));
  SHOW(PreparedOperand(g, 4, 6, n).mul(h, f, 6), taken(9));
  for (const auto mul_by_name : {mul_standard, mul_reciprocal, mul_negated, mul_four_point}) {
    SHOW(mul_by_name(h, f, 6, g, 4, n), taken(9));
  }
  for (const auto sqr_by_name : {sqr_standard, sqr_reciprocal, sqr_negated, sqr_four_point}) {
    SHOW(sqr_by_name(h, g, 4, n), taken(7));
  }
  THROWS(std::invalid_argument, Modulus(1));
  THROWS(std::invalid_argument, sqr(h, g, 4, Modulus(7)));
}

void variants(const Modulus& n) {
  const Shape wide{3, 2};
  const Shape square{2, 2};
  const Extension ring(f, 3, n);
  for (const Variant variant :
       {Variant::automatic, Variant::standard, Variant::reciprocal, Variant::negated,
        Variant::four_point, Variant::fourth_roots, Variant::cube_roots}) {
    SHOW(name(variant) + std::to_string(static_cast<int>(variant)));
    SHOW(mul_bivariate(h, f, wide, g, square, n, variant), taken(12));
  }
  SHOW(wide.x_length * 10 + wide.y_length), SHOW(sqr_bivariate(h, g, square, n), taken(9));
  SHOW(bivariate_choice(wide, square, Modulus(6)) != Variant::negated), SHOW(ring.degree());
  SHOW(mul_extension(h, f, 3, g, 2, ring), taken(8)), SHOW(sqr_extension(h, g, 2, ring), taken(6));
  SHOW(mul_low_extension(h, 2, f, 3, g, 2, ring, Variant::negated), taken(4));
  THROWS(std::domain_error, sqr_bivariate(h, f, wide, Modulus(8), Variant::negated));

  mpz_t z[5];
  for (int i = 0; i < 5; ++i) mpz_init_set_si(z[i], 1000 - 1500 * i);
  SHOW(mul_integer(z + 2, z, 2, z, 2, Variant::four_point), mpz_get_si(z[3]));
  SHOW(sqr_integer(z + 2, z, 2), mpz_get_si(z[4]));
  for (auto& integer : z) mpz_clear(integer);
}

void named_settings(const Modulus& n) {
  for (const InstructionSet set :
       {InstructionSet::avx512, InstructionSet::avx2, InstructionSet::portable}) {
    SHOW(name(set) + std::to_string(static_cast<int>(parse_instruction_set(name(set)))));
    SHOW(cap_instruction_set(set), instruction_set() <= set);
  }
  for (const Method way :
       {Method::automatic, Method::kronecker, Method::standard, Method::reciprocal, Method::negated,
        Method::four_point, Method::basecase, Method::ntt}) {
    SHOW(set_method(way),
         name(method()) + std::to_string(static_cast<int>(parse_method(name(way)))));
  }
  const Choice choice = choice_for(500, 500, n);
  SHOW(name(choice.method)), SHOW(name(choice.instruction_set));
  SHOW(set_thread_count(256), set_thread_count(1), thread_count());
  THROWS(std::invalid_argument, set_thread_count(0));
  THROWS(std::invalid_argument, parse_method("abacus"));
}

}  // namespace

void client::words() {
  const Modulus n(101);
  products(n);
  variants(n);
  named_settings(n);
}

void client::settings() {
  try {
    const std::string found = std::string(name(instruction_set())) + ' ' + name(method());
    const int threads = thread_count();
    std::cout << found << ' ' << threads << '\n';
  } catch (const std::invalid_argument&) {
    std::cout << "refused\n";
  }
}
