// Rings of coefficients by their definitions, which the conformance suite holds `core::ring` to. A
// new kind of `Ring` needs a subclass of `Reference` and an entry in `ring_kinds`.
#pragma once

#include "ring/ring.h"
#include "support/support.h"

namespace kronpoly::test {

/// One ring. Elements and polynomials are laid out as a `Ring` lays them out.
class Reference {
 public:
  using View = core::View;
  using Factors = std::vector<std::pair<View, View>>;

  virtual ~Reference() = default;

  /// The ring under test, for the current instruction set.
  [[nodiscard]] virtual std::unique_ptr<core::ring::Ring> make_ring() const = 0;

  [[nodiscard]] virtual std::size_t width() const = 0;
  [[nodiscard]] virtual bool is_field() const = 0;

  /// The length up to which schoolbook products take only a few milliseconds.
  [[nodiscard]] virtual std::size_t affordable_length() const = 0;

  [[nodiscard]] virtual Poly minus_one() const = 0;
  [[nodiscard]] virtual Poly random_element() const = 0;

  /// The element whose products fill a sum most.
  [[nodiscard]] virtual Poly greatest_element() const = 0;

  /// A random element that `Ring::invert` must accept, and one that it must refuse.
  [[nodiscard]] virtual Poly random_unit() const = 0;
  [[nodiscard]] virtual Poly non_unit() const = 0;

  /// Words that `Ring::check` must refuse, or none if all words are elements.
  [[nodiscard]] virtual Poly non_element() const = 0;

  /// The one arithmetic operation, on pairs of elements. The suite derives all others from it.
  [[nodiscard]] virtual Poly sum_of_products(const Factors& factors) const = 0;
};

struct RingKind {
  const char* name;

  /// A random ring of this kind. It is a field if `field`, and otherwise most likely not.
  std::unique_ptr<Reference> (*draw)(bool field);
};

std::vector<RingKind> ring_kinds();

/// A quotient of GF(2)[t], on packed bits.
std::unique_ptr<Reference> any_binary_extension(bool field);

}  // namespace kronpoly::test
