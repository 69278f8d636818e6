#include "ntl/backends/integers.h"

namespace kronpoly::interop {
namespace {

/// Where an integer has the room, this copies all the block's `Rows` limbs, and needs no loop.
template <size_t Rows>
void write_block(ZZ* to, const core::IntegerBlock block) {
  for (size_t i = 0; i < block.count; ++i) {
    if (Rows == 0 || __builtin_expect(to[i].MaxAlloc() < long{Rows}, 0)) {
      write_integer(to[i], block, i);
      continue;
    }
    _ntl_gbigint body = to[i].rep;
    Word* limbs = const_cast<Word*>(ZZ_limbs_get(to[i]));
#pragma GCC unroll 8
    for (size_t j = 0; j != Rows; ++j) limbs[j] = block.limbs[j * block.step + i];
    _ntl_SIZE(body) = block.signed_size(i);
  }
}

class NtlIntegers final : public core::IntegerExchange {
 public:
  NtlIntegers(ZZX& x, const ZZX& a, const ZZX& b) : x_(x), operands_{&a, &b} {}

  void read(size_t operand, core::Integer* coefficients, size_t length) const override {
    read_integers(coefficients, operands_[operand]->rep.elts(), length);
  }

  void prepare(size_t length) const override { set_length(x_.rep, static_cast<long>(length)); }

  void write(const core::IntegerBlock& block) const override {
    static constexpr decltype(&write_block<0>) by_rows[] = {
        write_block<0>, write_block<1>, write_block<2>, write_block<3>, write_block<4>};
    by_rows[block.rows <= 4 ? block.rows : 0](x_.rep.elts() + block.first, block);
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
