#include <kronpoly/ntl.h>

#include "ntl/words.h"

namespace kronpoly::core {
namespace {

/// x = a * b modulo X^limit.
void low_product(const char* operation, NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& b,
                 size_t limit) {
  const arrays::Modulus& modulus = ntl_modulus(operation);
  const size_t a_length = words_of(a).size();
  const size_t b_length = words_of(b).size();
  const size_t length = std::min(limit, product_length(a_length, b_length));
  const long old_length = x.rep.length();
  // x may be an operand, so the operands' addresses are read after it has grown.
  const Span h = resize(x, length);
  try {
    arrays::mul_low(h.data(), length, words_of(a.rep).data(), a_length, words_of(b.rep).data(),
                    b_length, modulus);
  } catch (...) {
    x.rep.SetLength(old_length);
    throw;
  }
  drop_leading_zeros(x);
}

}  // namespace
}  // namespace kronpoly::core

namespace kronpoly::ntl {

void mul(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& b) {
  core::low_product("ntl::mul", x, a, b, SIZE_MAX);
}

void sqr(NTL::zz_pX& x, const NTL::zz_pX& a) { core::low_product("ntl::sqr", x, a, a, SIZE_MAX); }

void MulTrunc(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& b, long n) {
  core::low_product("ntl::MulTrunc", x, a, b, core::length_argument("ntl::MulTrunc", n));
}

void SqrTrunc(NTL::zz_pX& x, const NTL::zz_pX& a, long n) {
  core::low_product("ntl::SqrTrunc", x, a, a, core::length_argument("ntl::SqrTrunc", n));
}

}  // namespace kronpoly::ntl
