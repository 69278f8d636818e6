// Arithmetic on single elements of Z/pZ and of its extensions, by the definition, in scalar code
// that is compiled for each small number of limbs.
#pragma once

#include <optional>

#include "ring/ring.h"

namespace kronpoly::core::ring {

/// Z/pZ for p of any size, or Z/pZ[t] modulo a polynomial. Elements are laid out as in a `Ring`.
class Elements {
 public:
  explicit Elements(View p);

  /// `high_powers` has the remainders of t^degree, ..., t^(2 degree - 2).
  Elements(View p, size_t degree, Packed high_powers);

  Elements(const Elements&) = delete;
  Elements& operator=(const Elements&) = delete;
  ~Elements() = default;

  /// As in `Ring`.
  void dot(Word* out, Runs runs) const { dot_(tables_, out, runs); }
  void add(Span out, View a, View b) const { add_(out, a, b, tables_.p); }
  void sub(Span out, View a, View b) const { sub_(out, a, b, tables_.p); }
  void negate(Span out, View a) const { negate_(out, a, a, tables_.p); }

  struct Tables {
    View p;                        ///< followed by as many zeros
    std::optional<Modulus> word;   ///< if p is one limb
    std::vector<Word> reciprocal;  ///< otherwise floor((B^(2n + 1) - 1) / p), for n limbs of B
    size_t degree;
    Packed high_powers;

    /// For each place in an element, the high powers that are not zero there.
    std::vector<std::vector<size_t>> reaching;
  };

 private:
  using Linear = void (*)(Span out, View a, View b, View p);

  template <size_t Limbs>
  void choose_functions();

  std::vector<Word> padded_p_;
  Tables tables_;
  void (*dot_)(const Tables& tables, Word* out, Runs runs) = nullptr;
  Linear add_ = nullptr;
  Linear sub_ = nullptr;
  Linear negate_ = nullptr;
};

}  // namespace kronpoly::core::ring
