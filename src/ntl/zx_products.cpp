// Products on NTL::ZZX.
#include <NTL/ZZ_limbs.h>
#include <kronpoly/ntl.h>

#include "ntl/compare.h"
#include "ntl/words.h"
#include "zx/product.h"

namespace kronpoly::core {
namespace {

static_assert(NTL_ZZ_NBITS == 64 && std::is_same_v<NTL::ZZ_limb_t, Word>,
              "needs an NTL that is built on GMP, as it is by default");

/// Reads and writes the limbs and the signed size in place, as NTL's inline functions do.
class NtlIntegers final : public IntegerExchange {
 public:
  NtlIntegers(NTL::ZZX& x, const NTL::ZZX& a, const NTL::ZZX& b) : x_(x), operands_{&a, &b} {}

  void read(size_t operand, Integer* coefficients, size_t length) const override {
    const NTL::ZZ* from = operands_[operand]->rep.elts();
    for (size_t i = 0; i < length; ++i) {
      coefficients[i] = {ZZ_limbs_get(from[i]), from[i].null() ? 0 : _ntl_SIZE(from[i].rep)};
    }
  }

  void prepare(size_t length) const override { set_length(x_.rep, static_cast<long>(length)); }

  void write(const IntegerBlock& given) const override {
    const IntegerBlock block = given;  // a copy, which the stores below cannot change
    NTL::ZZ* to = x_.rep.elts() + block.first;
    for (size_t i = 0; i < block.count; ++i) {
      const SignedWord signed_size = block.signed_size(i);
      const SignedWord size = std::abs(signed_size);
      if (size > to[i].MaxAlloc()) to[i].SetSize(size);
      if (to[i].null()) continue;
      block.copy_limbs(i, const_cast<Word*>(ZZ_limbs_get(to[i])), static_cast<size_t>(size));
      _ntl_SIZE(to[i].rep) = signed_size;
    }
  }

 private:
  NTL::ZZX& x_;
  const NTL::ZZX* operands_[2];
};

size_t length_of(const NTL::ZZX& a) {
  long length = a.rep.length();
  while (length != 0 && IsZero(a.rep[length - 1]) != 0) --length;
  return static_cast<size_t>(length);
}

/// x = from, as far as that was written. As in NTL, x keeps its array if it has the room.
void move_coefficients(NTL::ZZX& x, NTL::ZZX& from) {
  const long length = from.rep.length();
  const long written = from.rep.MaxLength();
  from.rep.SetLength(written);
  x.rep.SetLength(written);
  for (long i = 0; i < written; ++i) x.rep[i].swap(from.rep[i]);
  x.rep.SetLength(length);
}

/// x = a * b modulo X^limit.
void low_product(const char* operation, NTL::ZZX& x, const NTL::ZZX& a, const NTL::ZZX& b,
                 size_t limit, Variant variant) {
  NTL::ZZX apart;
  NTL::ZZX& out = &x == &a || &x == &b ? apart : x;
  try {
    mul_integers(operation, NtlIntegers(out, a, b), length_of(a), length_of(b), &a == &b, limit,
                 variant);
  } catch (...) {
    out.normalize();
    throw;
  }
  out.rep.SetLength(static_cast<long>(length_of(out)));
  if (&out == &apart) move_coefficients(x, apart);
}

}  // namespace
}  // namespace kronpoly::core

namespace kronpoly::ntl {

using core::normal;
using NTL::ZZX;

void mul(ZZX& x, const ZZX& a, const ZZX& b, Variant variant) {
  core::low_product("ntl::mul", x, a, b, SIZE_MAX, variant);
}

void sqr(ZZX& x, const ZZX& a, Variant variant) {
  core::low_product("ntl::sqr", x, a, a, SIZE_MAX, variant);
}

void MulTrunc(ZZX& x, const ZZX& a, const ZZX& b, long n, Variant variant) {
  core::low_product("ntl::MulTrunc", x, a, b, core::length_argument("ntl::MulTrunc", n), variant);
}

void SqrTrunc(ZZX& x, const ZZX& a, long n, Variant variant) {
  core::low_product("ntl::SqrTrunc", x, a, a, core::length_argument("ntl::SqrTrunc", n), variant);
}

void checked::mul(ZZX& x, const ZZX& a, const ZZX& b, Variant variant) {
  core::cross_check(
      "mul", x, [&](ZZX& y) { ntl::mul(y, a, b, variant); },
      [&](ZZX& y) { NTL::mul(y, normal(a), normal(b)); });
}

void checked::sqr(ZZX& x, const ZZX& a, Variant variant) {
  core::cross_check(
      "sqr", x, [&](ZZX& y) { ntl::sqr(y, a, variant); }, [&](ZZX& y) { NTL::sqr(y, normal(a)); });
}

void checked::MulTrunc(ZZX& x, const ZZX& a, const ZZX& b, long n, Variant variant) {
  core::cross_check(
      "MulTrunc", x, [&](ZZX& y) { ntl::MulTrunc(y, a, b, n, variant); },
      [&](ZZX& y) { NTL::MulTrunc(y, normal(a), normal(b), n); });
}

void checked::SqrTrunc(ZZX& x, const ZZX& a, long n, Variant variant) {
  core::cross_check(
      "SqrTrunc", x, [&](ZZX& y) { ntl::SqrTrunc(y, a, n, variant); },
      [&](ZZX& y) { NTL::SqrTrunc(y, normal(a), n); });
}

}  // namespace kronpoly::ntl
