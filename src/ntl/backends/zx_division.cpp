// No inverse series is taken, since over Z it can be far larger than the quotient. Halving the
// quotient instead costs a logarithm more, on numbers no larger than those of long division.
#include <vector>

#include "ntl/backends/integers.h"
#include "tuning/ring_cutoffs.h"

namespace kronpoly::interop {
namespace {

namespace cutoff = core::cutoff;

struct Range {
  long begin;
  long end;

  [[nodiscard]] long size() const { return end - begin; }
};

/// Subtracts coefficient i of a product from to[i], for each i from `first` on.
class SubtractingExchange final : public core::IntegerExchange {
 public:
  SubtractingExchange(ZZ* to, size_t first, const ZZ* f, const ZZ* g)
      : to_(to), first_(first), operands_{f, g} {}

  void read(size_t operand, core::Integer* coefficients, size_t length) const override {
    read_integers(coefficients, operands_[operand], length);
  }

  void prepare(size_t /*length*/) const override {}

  void write(const core::IntegerBlock& block) const override {
    for (size_t i = core::excess(first_, block.first); i < block.count; ++i) {
      write_integer(term_, block, i);
      to_[block.first + i] -= term_;
    }
  }

 private:
  ZZ* to_;
  size_t first_;
  const ZZ* operands_[2];
  mutable ZZ term_;
};

/// Works in the dividend's place. Coefficient i of the quotient ends at place n + i, and the
/// remainder below n.
class LongDivision {
 public:
  LongDivision(ZZ* dividend, const ZZ* f, long n) : places_(dividend), f_(f), n_(n) {
    for (long j = 0; j < n; ++j) {
      if (IsZero(f[j]) != 0) continue;
      terms_.push_back({j, IsOne(f[j]) != 0 ? 1 : f[j] == -1 ? -1 : 0});
    }
  }

  /// Needs the multiples of f by all higher coefficients of the quotient taken from these places.
  void find_quotient(Range part) {
    if (is_short(part)) {
      for (long i = part.end - 1; i > part.begin; --i) subtract_terms(i, {n_ + part.begin, n_ + i});
      return;
    }
    const long middle = part.begin + part.size() / 2;
    find_quotient({middle, part.end});
    subtract({middle, part.end}, {n_ + part.begin, n_ + middle});
    find_quotient({part.begin, middle});
  }

  /// Takes f times a part of the quotient from places that are all below that part's own.
  void subtract(Range part, Range places) {
    part.end = std::min(part.end, places.end);
    if (is_short(part)) {
      for (long i = part.begin; i < part.end; ++i) subtract_terms(i, places);
      return;
    }
    const long lowest = std::max(0L, places.begin - (part.end - 1));
    const long origin = part.begin + lowest;
    const SubtractingExchange exchange(places_ + origin,
                                       static_cast<size_t>(std::max(0L, places.begin - origin)),
                                       places_ + n_ + part.begin, f_ + lowest);
    core::mul_integers("division", exchange, static_cast<size_t>(part.size()),
                       static_cast<size_t>(n_ - lowest), false,
                       static_cast<size_t>(places.end - origin), kronecker::Variant::automatic);
  }

 private:
  struct Term {
    long exponent;
    int unit;  // 1, -1, or 0 for any other coefficient
  };

  [[nodiscard]] bool is_short(Range part) const {
    return part.size() <= cutoff::integer_division_block ||
           static_cast<long>(terms_.size()) <= cutoff::integer_sparse_terms;
  }

  void subtract_terms(long i, Range places) {
    const ZZ& factor = places_[n_ + i];
    if (IsZero(factor) != 0) return;
    auto term = std::partition_point(terms_.begin(), terms_.end(), [&](const Term& each) {
      return i + each.exponent < places.begin;
    });
    for (; term != terms_.end() && i + term->exponent < places.end; ++term) {
      ZZ& place = places_[i + term->exponent];
      if (term->unit == 0) {
        MulSubFrom(place, factor, f_[term->exponent]);
      } else if (term->unit > 0) {
        place -= factor;
      } else {
        place += factor;
      }
    }
  }

  ZZ* places_;
  const ZZ* f_;
  long n_;
  std::vector<Term> terms_;  // of f, below X^n and ascending
};

/// As NTL does, this writes every coefficient before it normalises.
void move_out(ZZX& x, ZZ* from, long length) {
  set_length(x.rep, length);
  for (long i = 0; i < length; ++i) x.rep[i].swap(from[i]);
  x.normalize();
}

}  // namespace

void Integers::divide(ZZX* q, ZZX* r, ZZX dividend, const ZZX& f) const {
  const long n = true_degree(f);
  if (n < 0 || IsOne(f.rep[n]) == 0) {
    core::fail<std::domain_error>(request.operation, "the divisor is not monic");
  }
  dividend.normalize();
  ZZ* places = dividend.rep.elts();
  const long remainder_length = std::min(n, dividend.rep.length());
  const Range quotient{0, dividend.rep.length() - remainder_length};
  if (quotient.size() != 0) {
    LongDivision division(places, f.rep.elts(), n);
    division.find_quotient(quotient);
    if (r != nullptr) division.subtract(quotient, {0, n});
  }
  if (q != nullptr) move_out(*q, places + remainder_length, quotient.size());
  if (r != nullptr) move_out(*r, places, remainder_length);
}

}  // namespace kronpoly::interop
