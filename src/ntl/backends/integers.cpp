#include "ntl/backends/integers.h"

namespace kronpoly::interop {
namespace {

class NtlIntegers final : public core::IntegerExchange {
 public:
  NtlIntegers(ZZX& x, const ZZX& a, const ZZX& b) : x_(x), operands_{&a, &b} {}

  void read(size_t operand, core::Integer* coefficients, size_t length) const override {
    read_integers(coefficients, operands_[operand]->rep.elts(), length);
  }

  void prepare(size_t length) const override { set_length(x_.rep, static_cast<long>(length)); }

  void write(const core::IntegerBlock& given) const override {
    const core::IntegerBlock block = given;  // a copy, which the stores below cannot change
    ZZ* to = x_.rep.elts() + block.first;
    for (size_t i = 0; i < block.count; ++i) write_integer(to[i], block, i);
  }

 private:
  ZZX& x_;
  const ZZX* operands_[2];
};

/// x = from, as far as that was written. As in NTL, x keeps its array if it has the room.
void move_coefficients(ZZX& x, ZZX& from) {
  const long length = from.rep.length();
  const long written = from.rep.MaxLength();
  from.rep.SetLength(written);
  set_length(x.rep, written);
  for (long i = 0; i < written; ++i) x.rep[i].swap(from.rep[i]);
  x.rep.SetLength(length);
}

}  // namespace

Outcome Integers::multiply(ZZX& x, const ZZX& a, const ZZX& b, long limit) const {
  ZZX apart;
  ZZX& out = &x == &a || &x == &b ? apart : x;
  try {
    core::mul_integers(request.operation, NtlIntegers(out, a, b), static_cast<size_t>(length_of(a)),
                       static_cast<size_t>(length_of(b)), &a == &b, static_cast<size_t>(limit),
                       request.variant);
  } catch (...) {
    out.normalize();
    throw;
  }
  out.rep.SetLength(length_of(out));
  if (&out == &apart) move_coefficients(x, apart);
  return done;
}

}  // namespace kronpoly::interop
