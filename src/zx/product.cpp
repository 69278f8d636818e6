#include "zx/product.h"

#include <kronpoly/kronecker.h>

#include <climits>
#include <functional>
#include <new>
#include <stdexcept>
#include <vector>

#include "arith/errors.h"
#include "arith/scratch.h"
#include "zx/choice.h"
#include "zx/uneven.h"

namespace kronpoly::core {
namespace {

IntegerPolynomial read_operand(const IntegerExchange& exchange, size_t operand, size_t length,
                               Scratch& scratch) {
  static_assert(sizeof(Integer) == 2 * sizeof(Word));
  auto* coefficients = new (scratch.take(2 * length).data()) Integer[length];
  exchange.read(operand, coefficients, length);
  return measured(coefficients, length);
}

void check_size(const char* operation, const IntegerPolynomial& f, const IntegerPolynomial& g) {
  // A limb count must fit GMP's int, and the evaluations the longest array.
  const size_t limbs = product_bits(f, g) / 64 + 1;
  if (limbs <= INT_MAX && Wide{limbs} * (f.length + g.length) <= arrays::max_length) return;
  fail<std::length_error>(operation, std::to_string(f.length + g.length - 1) + " coefficients of " +
                                         std::to_string(limbs) + " limbs are too large a product");
}

class GmpExchange final : public IntegerExchange {
 public:
  GmpExchange(mpz_ptr h, mpz_srcptr f, mpz_srcptr g) : h_(h), operands_{f, g} {}

  void read(size_t operand, Integer* coefficients, size_t length) const override {
    mpz_srcptr from = operands_[operand];
    for (size_t i = 0; i < length; ++i) coefficients[i] = {from[i]._mp_d, from[i]._mp_size};
  }

  void prepare(size_t /*length*/) const override {}

  void write(const IntegerBlock& block) const override {
    for (size_t i = 0; i < block.count; ++i) {
      mpz_ptr to = h_ + block.first + i;
      const SignedWord size = std::abs(block.signed_size(i));
      Word* limbs = size <= to->_mp_alloc ? to->_mp_d : mpz_limbs_write(to, size);
      block.copy_limbs(i, limbs, static_cast<size_t>(size));
      to->_mp_size = static_cast<int>(block.signed_size(i));
    }
  }

 private:
  mpz_ptr h_;
  mpz_srcptr operands_[2];
};

struct OwnedInteger {
  OwnedInteger() { mpz_init(value); }
  ~OwnedInteger() { mpz_clear(value); }
  OwnedInteger(const OwnedInteger&) = delete;
  OwnedInteger& operator=(const OwnedInteger&) = delete;

  mpz_t value;
};

void mul_gmp(const char* operation, mpz_t* h, const mpz_t* f, size_t f_length, const mpz_t* g,
             size_t g_length, Variant variant) {
  const auto multiply = [&](void* out) {
    const GmpExchange exchange(static_cast<mpz_ptr>(out), reinterpret_cast<mpz_srcptr>(f),
                               reinterpret_cast<mpz_srcptr>(g));
    mul_integers(operation, exchange, f_length, g_length, f == g && f_length == g_length, SIZE_MAX,
                 variant);
  };
  check_length(operation, std::max(f_length, g_length));
  const size_t length = product_length(f_length, g_length);
  const auto meets_output = [&](const mpz_t* operand, size_t size) {
    return std::less<>()(operand, h + length) && std::less<>()(h, operand + size);
  };
  if (!meets_output(f, f_length) && !meets_output(g, g_length)) return multiply(h);
  std::vector<OwnedInteger> result(length);
  multiply(result.data());
  for (size_t i = 0; i < length; ++i) mpz_swap(h[i], result[i].value);
}

}  // namespace

void mul_integers(const char* operation, const IntegerExchange& exchange, size_t f_length,
                  size_t g_length, bool square, size_t limit, Variant variant) {
  if (variant < Variant::automatic || variant > Variant::four_point) {
    fail<std::invalid_argument>(
        operation, std::string("the ") + name(variant) + " substitution is not offered over Z");
  }
  const size_t count = std::min(limit, product_length(f_length, g_length));
  if (count == 0) return exchange.prepare(0);
  Scratch scratch;
  const IntegerPolynomial f = read_operand(exchange, 0, std::min(f_length, count), scratch);
  const IntegerPolynomial g =
      square ? f : read_operand(exchange, 1, std::min(g_length, count), scratch);
  check_size(operation, f, g);
  exchange.prepare(count);

  if (variant != Variant::automatic) {
    return mul_by_choice(substitution_method(variant, f, g), exchange, count, f, g);
  }
  const IntegerChoice choice = fastest_integer_method(f, g);
  if (const std::optional<NarrowLimbs> narrow = fastest_split(f, g, choice.time)) {
    return mul_split(exchange, count, f, g, *narrow);
  }
  mul_by_choice(choice, exchange, count, f, g);
}

}  // namespace kronpoly::core

namespace kronpoly::kronecker {

void mul_integer(mpz_t* h, const mpz_t* f, std::size_t f_length, const mpz_t* g,
                 std::size_t g_length, Variant variant) {
  core::mul_gmp("mul_integer", h, f, f_length, g, g_length, variant);
}

void sqr_integer(mpz_t* h, const mpz_t* f, std::size_t f_length, Variant variant) {
  core::mul_gmp("sqr_integer", h, f, f_length, f, f_length, variant);
}

}  // namespace kronpoly::kronecker
