// zz_p, and the helpers on built-in and big integers.
#include <chrono>
#include <numeric>

#include "classes/call.h"

namespace kronpoly::detail {
namespace {

Word signed_power(Word base, View exponent, bool negative, PreparedModulus modulus,
                  const char* operation) {
  if (negative) base = core::invert(base, modulus.get(operation), operation);
  Word result = 1;
  for (size_t i = 0; i < exponent.size(); ++i) {
    const unsigned bits = i + 1 < exponent.size() ? 64 : core::bit_length(exponent[i]);
    for (unsigned bit = 0; bit < bits; ++bit) {
      result = modulus.mul(result, (exponent[i] >> bit & 1) != 0 ? base : 1);
      base = modulus.mul(base, base);
    }
  }
  return result;
}

}  // namespace

BigInteger::BigInteger(mpz_srcptr a)
    : magnitude_(mpz_limbs_read(a), mpz_limbs_read(a) + mpz_size(a)), negative_(mpz_sgn(a) < 0) {}

void BigInteger::set_magnitude(const std::vector<unsigned char>& bytes) {
  magnitude_.assign(core::ceil_div(bytes.size(), sizeof(Word)), 0);
  for (size_t i = 0; i < bytes.size(); ++i) {
    magnitude_[i / sizeof(Word)] |= Word{bytes[i]} << (i % sizeof(Word) * 8);
  }
}

long gcd(long a, long b) {
  const auto divisor = static_cast<long>(std::gcd(magnitude(a), magnitude(b)));
  if (divisor < 0) fail_argument("GCD", "the result 2^63 does not fit a long");
  return divisor;
}

void extended_gcd(long& d, long& s, long& t, long a, long b) {
  d = gcd(a, b);
  // The cofactors of the magnitudes. Only the last pair, which is not wanted, can pass a long.
  Word remainders[2] = {magnitude(a), magnitude(b)};
  Word of_a[2] = {1, 0};
  Word of_b[2] = {0, 1};
  while (remainders[1] != 0) {
    const Word quotient = remainders[0] / remainders[1];
    for (Word* pair : {remainders, of_a, of_b}) {
      pair[0] = std::exchange(pair[1], pair[0] - quotient * pair[1]);
    }
  }
  s = static_cast<long>(a < 0 ? -of_a[0] : of_a[0]);
  t = static_cast<long>(b < 0 ? -of_b[0] : of_b[0]);
}

long inverse_mod(long a, long n) { return power_mod(a, -1, n); }

long power_mod(long a, long e, long n) {
  const char* const operation = e == -1 ? "InvMod" : "PowerMod";
  if (n == 1) return 0;
  const PreparedModulus modulus = prepare_modulus(operation, n);
  const auto base = static_cast<Word>(reduce(a, modulus.get(operation)));
  const Word exponent = magnitude(e);
  return static_cast<long>(signed_power(base, View(&exponent, 1), e < 0, modulus, operation));
}

long square_root(long a) {
  if (a < 0) fail_argument("SqrRoot", "the operand is negative");
  // In any rounding mode the estimate is off by at most 1.
  auto root = static_cast<Word>(std::sqrt(static_cast<double>(a))) + 1;
  while (root * root > static_cast<Word>(a)) --root;
  return static_cast<long>(root);
}

bool is_prime(long n) { return n > 0 && core::is_prime(static_cast<Word>(n)); }

long next_prime(long least) {
  auto candidate = static_cast<Word>(std::max(least, 2L));
  while (!core::is_prime(candidate)) ++candidate;
  if (static_cast<long>(candidate) < 0) fail_argument("NextPrime", "it does not fit a long");
  return static_cast<long>(candidate);
}

double wall_time() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

}  // namespace kronpoly::detail

namespace kronpoly {

using detail::Call;
using detail::residue;
using detail::signed_power;
using detail::Word;

zz_p operator/(zz_p a, zz_p b) {
  const Call call("div");
  return residue(
      call.modulus.mul(call.read(a), core::invert(call.read(b), call.modulus, call.name)));
}

zz_p inv(zz_p a) {
  const Call call("inv");
  return residue(core::invert(call.read(a), call.modulus, call.name));
}

zz_p power(zz_p a, long e) {
  const Word limb = detail::magnitude(e);
  return residue(signed_power(detail::checked("power", a), {&limb, 1}, e < 0,
                              detail::current_modulus, "power"));
}

zz_p power(zz_p a, const detail::BigInteger& e) {
  return residue(signed_power(detail::checked("power", a), words(e), e.negative(),
                              detail::current_modulus, "power"));
}

zz_p to_zz_p(const detail::BigInteger& a) {
  const Call call("to_zz_p");
  const core::View limbs = words(a);
  Word rest = 0;
  for (std::size_t i = limbs.size(); i-- > 0;) rest = call.modulus.divide(rest, limbs[i]).remainder;
  return residue(a.negative() ? call.modulus.negate(rest) : rest);
}

}  // namespace kronpoly
