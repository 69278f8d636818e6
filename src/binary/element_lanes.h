// Arithmetic on a vector of elements of GF(2)[t] modulo a polynomial, one element to a lane. For
// kernel sources only.
#pragma once

#include "binary/carryless.h"
#include "binary/element_kernels.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// `Size` is the words of an element, or 0 if that is known only at run time. With a fixed size
/// every loop unrolls and every array is local, so that it can stay in registers.
template <class Unit, size_t Size>
class ElementLanes {
 public:
  using Lanes = UnitLanes<Unit>;
  using Vector = typename Unit::Vector;
  static constexpr size_t width = Unit::width;

  /// Room for `Count` elements in each lane. Vector i of an element has word i of every lane's.
  template <size_t Count = 1>
  class Planes {
   public:
    KRONPOLY_INLINE explicit Planes(ElementLanes& owner) {
      if constexpr (Size == 0) {
        vectors_ = owner.work_;
        owner.work_ += Count * owner.size();
      }
    }
    KRONPOLY_INLINE operator Vector*() { return vectors_; }

   private:
    std::conditional_t<Size == 0, Vector*, Vector[Count * Size + (Size == 0 ? 1 : 0)]> vectors_;
  };

  /// A sum of products that is not yet reduced. Column c has the products of words i and c - i:
  /// those of the even lanes in one vector, and those of the odd lanes in another.
  struct Sum {
    KRONPOLY_INLINE explicit Sum(ElementLanes& owner) : even(owner), odd(owner) {}
    Planes<2> even;
    Planes<2> odd;
  };

  KRONPOLY_INLINE explicit ElementLanes(ElementCall call)
      : modulus_(call.modulus),
        spare_(static_cast<unsigned>(64 * size() - modulus_.degree)),
        work_(reinterpret_cast<Vector*>(call.work)),
        tail_(*this),
        reciprocal_(*this),
        quotient_(*this),
        product_(*this) {
    each_word([&](size_t i) KRONPOLY_INLINE {
      tail_[i] = Lanes::broadcast(word_or_zero(modulus_.tail, i));
      reciprocal_[i] = Lanes::broadcast(word_or_zero(modulus_.reciprocal, i));
    });
  }

  [[nodiscard]] KRONPOLY_INLINE size_t size() const { return Size == 0 ? modulus_.size : Size; }
  [[nodiscard]] KRONPOLY_INLINE size_t degree() const { return modulus_.degree; }

  /// Calls body(i) for each i below `Count` times the size.
  template <size_t Count = 1, class Body>
  KRONPOLY_INLINE void each_word(Body body) const {
    if constexpr (Size == 0) {
      for (size_t i = 0; i < Count * size(); ++i) body(i);
    } else {
      unroll<Count * Size>([&](size_t i) KRONPOLY_INLINE { body(i); });
    }
  }

  /// The elements of f from `first` on, which may have wrapped below zero. Those outside f are
  /// zero.
  KRONPOLY_INLINE void load(Vector* x, View f, size_t first) const {
    if constexpr (Size == 1) {
      x[0] = Lanes::load_window(f, first);
    } else if constexpr (Size == 2) {
      const Vector lower = Lanes::load_window(f, 2 * first);
      const Vector upper = Lanes::load_window(f, 2 * first + width);
      x[0] = Lanes::template unzip<false>(lower, upper);
      x[1] = Lanes::template unzip<true>(lower, upper);
    } else {
      each_word([&](size_t i) KRONPOLY_INLINE {
        x[i] = Lanes::from_lanes([&](size_t lane) KRONPOLY_INLINE {
          return word_or_zero(f, (first + lane) * size() + i);
        });
      });
    }
  }

  /// The inverse of `load`. Lanes outside f are dropped.
  KRONPOLY_INLINE void store(Span f, size_t first, const Vector* x) const {
    if constexpr (Size == 1) {
      Lanes::store_window(f, first, x[0]);
    } else if constexpr (Size == 2) {
      Lanes::store_window(f, 2 * first, Lanes::template zip<false>(x[0], x[1]));
      Lanes::store_window(f, 2 * first + width, Lanes::template zip<true>(x[0], x[1]));
    } else {
      for (size_t lane = 0; lane < width; ++lane) {
        const size_t start = (first + lane) * size();
        if (start < f.size())
          each_word([&](size_t i) KRONPOLY_INLINE { f[start + i] = x[i][lane]; });
      }
    }
  }

  /// One element in every lane.
  KRONPOLY_INLINE void broadcast(Vector* x, const Word* element) const {
    each_word([&](size_t i) KRONPOLY_INLINE { x[i] = Lanes::broadcast(element[i]); });
  }

  KRONPOLY_INLINE void clear(Sum& sum) const {
    each_word<2>([&](size_t c) KRONPOLY_INLINE { sum.even[c] = sum.odd[c] = Vector{}; });
  }

  KRONPOLY_INLINE void add_product(Sum& sum, const Vector* a, const Vector* b) const {
    if constexpr (Size == 2) {
      // Karatsuba's three products.
      const auto add = [&](Vector* columns, auto odd) KRONPOLY_INLINE {
        const Vector low = Unit::template products<odd>(a[0], b[0]);
        const Vector high = Unit::template products<odd>(a[1], b[1]);
        columns[0] ^= low;
        columns[1] ^= Unit::template products<odd>(a[0] ^ a[1], b[0] ^ b[1]) ^ low ^ high;
        columns[2] ^= high;
      };
      add(sum.even, std::false_type{});
      add(sum.odd, std::true_type{});
    } else {
      each_word<2>([&](size_t c) KRONPOLY_INLINE {
        const Column terms = column(c, a, b, size());
        sum.even[c] ^= terms.even;
        sum.odd[c] ^= terms.odd;
      });
    }
  }

  /// x = the remainder of the sum.
  KRONPOLY_INLINE void reduce(Vector* x, Sum& sum) {
    Column before{};
    each_word<2>([&](size_t c) KRONPOLY_INLINE {
      product_[c] = word_of({sum.even[c], sum.odd[c]}, before);
    });
    Vector* const low = product_;
    Vector* const high = low + size();
    Vector below = low[size() - 1];
    each_word([&](size_t i) KRONPOLY_INLINE {
      const Vector word = high[i];
      high[i] = word << spare_ | below >> 1 >> (63 - spare_);
      below = word;
    });
    reduce(x, low, high);
  }

  /// x = the remainder of low + t^k high, by Barrett's method. Bits of `low` from t^k on are
  /// ignored. Words of the modulus that are zero, as most are in a pentanomial, cost nothing.
  KRONPOLY_INLINE void reduce(Vector* x, const Vector* low, const Vector* high) {
    Column before = column(size() - 1, high, reciprocal_, modulus_.reciprocal.size());
    each_word([&](size_t i) KRONPOLY_INLINE {
      const Column terms = column(size() + i, high, reciprocal_, modulus_.reciprocal.size());
      quotient_[i] = high[i] ^ word_of(terms, before);
    });
    before = Column{};
    each_word([&](size_t i) KRONPOLY_INLINE {
      x[i] = low[i] ^ word_of(column(i, quotient_, tail_, modulus_.tail.size()), before);
    });
    cut_to_degree(x);
  }

  KRONPOLY_INLINE void cut_to_degree(Vector* x) const { x[size() - 1] &= ~Word{0} >> spare_; }

 private:
  struct Column {
    Vector even;
    Vector odd;
  };

  /// The words of `b` from `b_size` on are zero.
  KRONPOLY_INLINE Column column(size_t c, const Vector* a, const Vector* b, size_t b_size) const {
    Column sum{};
    const auto add = [&](size_t j) KRONPOLY_INLINE {
      sum.even ^= Unit::template products<false>(a[c - j], b[j]);
      sum.odd ^= Unit::template products<true>(a[c - j], b[j]);
    };
    if constexpr (Size == 0) {
      for (size_t j = excess(c + 1, size()); j <= c && j < b_size; ++j) add(j);
    } else {
      each_word([&](size_t j) KRONPOLY_INLINE {
        if (j <= c && c - j < Size && (j == 0 || j < b_size)) add(j);
      });
    }
    return sum;
  }

  /// The low words of a column plus the high words of the one before, which it then replaces.
  KRONPOLY_INLINE static Vector word_of(Column column, Column& before) {
    const Vector word = Lanes::template alternate<false>(column.even, column.odd) ^
                        Lanes::template alternate<true>(before.even, before.odd);
    before = column;
    return word;
  }

  const ElementModulus modulus_;
  unsigned spare_;
  Vector* work_;
  Planes<> tail_;
  Planes<> reciprocal_;
  Planes<> quotient_;
  Planes<2> product_;
};

}  // namespace kronpoly::core::KRONPOLY_TARGET
