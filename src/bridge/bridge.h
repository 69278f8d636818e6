// Internal functions that libkronpoly exports for the adapter and the accelerator, modulo a word.
// This header is not installed: the three libraries must come from one build.
//
// The functions are those of src/poly, with the same errors. They also check that operands are
// residues, and they give their results only when all work is done. So a result may replace an
// operand, and an error changes nothing.
#pragma once

#include <kronpoly/detail/export.h>

#include <array>

#include "arith/span.h"

namespace kronpoly::bridge {

using core::size_t;
using core::Span;
using core::View;
using core::Word;

/// The name that errors bear, and the word modulus.
struct Call {
  const char* operation;
  const arrays::Modulus& modulus;
};

/// Borrows a function that takes a result, perhaps with leading zeros, and copies it somewhere.
class Output {
 public:
  /// For a result that is not wanted.
  Output() = default;

  template <class Store>
  Output(const Store& store)
      : store_(&store), invoke_([](const void* erased, View words) {
          (*static_cast<const Store*>(erased))(words);
        }) {}

  [[nodiscard]] bool wanted() const { return store_ != nullptr; }
  void give(View words) const {
    if (wanted()) invoke_(store_, words);
  }

 private:
  const void* store_ = nullptr;
  void (*invoke_)(const void*, View) = nullptr;
};

// Polynomial operands have no leading zeros.

/// As in rings.h.
inline bool inverts_every_unit(Call /*call*/) { return true; }

/// Gives exactly `length` words.
KRONPOLY_API void mul_low(Call call, Output x, View a, View b, size_t length);
KRONPOLY_API void div_rem(Call call, Output q, Output r, View a, View b);
KRONPOLY_API void invert_series(Call call, Output x, View a, size_t length);
KRONPOLY_API void gcd(Call call, Output d, View a, View b);
KRONPOLY_API void xgcd(Call call, Output d, Output s, Output t, View a, View b);
KRONPOLY_API Word resultant(Call call, View a, View b);
/// Throws at a leading coefficient of the remainder sequence that is not a unit.
KRONPOLY_API Word euclidean_resultant(Call call, View a, View b);
/// `matrix` takes the entries row by row.
KRONPOLY_API void half_gcd(Call call, std::array<Output, 4> matrix, Output next_u, Output next_v,
                           View u, View v, size_t reduction);
KRONPOLY_API void mul_mod(Call call, Output x, View a, View b, View f);
KRONPOLY_API void invert_mod(Call call, Output x, View a, View f);
KRONPOLY_API void evaluate(Call call, Output values, View f, View points);
KRONPOLY_API void interpolate(Call call, Output f, View points, View values);
KRONPOLY_API void from_roots(Call call, Output f, View roots);

/// These write in place, as those of poly/recurrence.h do, and only once nothing can fail. The
/// division must be short, and an output that is not wanted is null.
KRONPOLY_API void div_rem_short(Word* q, Word* r, View a, View b, const Call& call);
KRONPOLY_API void invert_short_series(Span x, View a, const Call& call);

/// Whether a polynomial of degree at most m generates the 2m terms. If so, it gives the least.
KRONPOLY_API bool try_minimal_recurrence(Call call, Output h, View terms);

/// Whether the modulus is a prime above deg f. If so, it gives the characteristic polynomial of the
/// product by the remainder a modulo f.
KRONPOLY_API bool try_characteristic_polynomial(Call call, Output x, View a, View f);

/// With no reduction. The exponent may exceed a word only if `a` is a constant.
KRONPOLY_API void power(Call call, Output x, View a, View exponent);
KRONPOLY_API void compose(Call call, Output x, View g, View h);

KRONPOLY_API bool is_prime_field(Call call);

/// Modulo a prime, for any f.
KRONPOLY_API bool is_irreducible(Call call, View f);

/// For a monic f of degree 2 or more modulo a prime p: whether f is square-free and `frobenius` is
/// x^p modulo f. If so, it gives for each degree that a factor of f has, from the least: that
/// degree, the length of the product of those factors, and its coefficients.
KRONPOLY_API bool try_distinct_degrees(Call call, Output packed, View f, View frobenius);

/// a times b, or times its transpose. All are stored row after row, and b has `columns` > 0.
KRONPOLY_API void mul_matrices(Call call, Output x, View a, View b, size_t columns,
                               bool transposed);

/// The same for matrices whose rows lie apart. None of their sides is zero. It gives each row of
/// the product in turn.
KRONPOLY_API void mul_matrices(Call call, Output x, core::BasicSpan<const View> a,
                               core::BasicSpan<const View> b);

/// These keep what they precompute for f, and for a fixed factor b, in the caches of cache.h.
namespace prepared {

KRONPOLY_API void div_rem(Call call, Output q, Output r, View a, View f);
KRONPOLY_API void mul(Call call, Output x, View a, View b, View f);
KRONPOLY_API void mul_by_fixed(Call call, Output x, View a, View b, View f);
KRONPOLY_API void mul_transposed(Call call, Output x, View form, View b, View f);
KRONPOLY_API void power(Call call, Output x, View a, View exponent, bool negative, View f);
KRONPOLY_API void compose(Call call, Output x, View g, View h, View f);
KRONPOLY_API void project_powers(Call call, Output x, View form, size_t count, View h, View f);

/// h^0, ..., h^count modulo f, in deg f words each.
KRONPOLY_API void tabulate_powers(Call call, Output x, View h, size_t count, View f);

/// g(h), from the powers h^0, ..., h^count modulo f. Needs count >= 1, and at most deg f words in
/// each power. If f is empty, nothing is reduced.
KRONPOLY_API void compose_by_table(Call call, Output x, View g, const View* powers, size_t count,
                                   View f);

}  // namespace prepared
}  // namespace kronpoly::bridge
