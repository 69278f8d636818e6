// The substitutions of David Harvey, "Faster polynomial multiplication via multipoint Kronecker
// substitution", each by name. Polynomials are arrays, constant term first. Leading zeros and empty
// operands are fine, and the output may overlap the inputs.
#pragma once

#include <gmp.h>
#include <kronpoly/arrays.h>
#include <kronpoly/detail/export.h>
#include <kronpoly/kronecker/variant.h>

#include <cstddef>
#include <memory>

namespace kronpoly::core {
class ExtensionRing;
}

namespace kronpoly::kronecker {

using arrays::Modulus;
using arrays::Word;

// ---- (Z/nZ)[x], through products of integers. Every variant takes every modulus.

/// h = f * g, with the contract of `arrays::mul`.
KRONPOLY_API void mul_standard(Word* h, const Word* f, std::size_t f_length, const Word* g,
                               std::size_t g_length, const Modulus& modulus);
KRONPOLY_API void mul_reciprocal(Word* h, const Word* f, std::size_t f_length, const Word* g,
                                 std::size_t g_length, const Modulus& modulus);
KRONPOLY_API void mul_negated(Word* h, const Word* f, std::size_t f_length, const Word* g,
                              std::size_t g_length, const Modulus& modulus);
KRONPOLY_API void mul_four_point(Word* h, const Word* f, std::size_t f_length, const Word* g,
                                 std::size_t g_length, const Modulus& modulus);

/// h = f^2, with the contract of `arrays::sqr`.
KRONPOLY_API void sqr_standard(Word* h, const Word* f, std::size_t f_length,
                               const Modulus& modulus);
KRONPOLY_API void sqr_reciprocal(Word* h, const Word* f, std::size_t f_length,
                                 const Modulus& modulus);
KRONPOLY_API void sqr_negated(Word* h, const Word* f, std::size_t f_length, const Modulus& modulus);
KRONPOLY_API void sqr_four_point(Word* h, const Word* f, std::size_t f_length,
                                 const Modulus& modulus);

// ---- (Z/nZ)[x, y], through products in (Z/nZ)[x]

/// The coefficient of x^i y^j is word j * x_length + i. A shape with either length 0 is empty.
struct Shape {
  std::size_t x_length;
  std::size_t y_length;
};

/// h = f * g. Each length of h is the sum of the operands' less one; nothing is written if an
/// operand is empty. Coefficients must lie in [0, n), or std::invalid_argument is thrown.
///
/// `negated`, `four_point` and `fourth_roots` need an odd modulus, and `cube_roots` one prime to 6.
/// With any other they throw std::domain_error.
KRONPOLY_API void mul_bivariate(Word* h, const Word* f, Shape f_shape, const Word* g, Shape g_shape,
                                const Modulus& modulus, Variant variant = Variant::automatic);
KRONPOLY_API void sqr_bivariate(Word* h, const Word* f, Shape f_shape, const Modulus& modulus,
                                Variant variant = Variant::automatic);

/// The substitution that `Variant::automatic` would use now for operands of these shapes.
KRONPOLY_API Variant bivariate_choice(Shape f_shape, Shape g_shape, const Modulus& modulus);

// ---- GF(p^d)[x], through products in (Z/pZ)[t, x]

/// The ring (Z/nZ)[t] / (m), with the work done that all reductions modulo m share. An element is
/// `degree()` words, constant term first. Immutable: copies are cheap, and threads may share one.
class KRONPOLY_API Extension {
 public:
  /// m need not be monic or irreducible, nor n prime. Throws std::invalid_argument unless m has a
  /// positive degree, and std::domain_error unless its leading coefficient is a unit.
  Extension(const Word* m, std::size_t m_length, const Modulus& modulus);
  Extension(const Extension&) = default;
  Extension& operator=(const Extension&) = default;
  ~Extension() = default;

  [[nodiscard]] std::size_t degree() const noexcept;

  /// For the library's own use.
  [[nodiscard]] const core::ExtensionRing& ring() const noexcept { return *ring_; }

 private:
  std::shared_ptr<const core::ExtensionRing> ring_;
};

/// h = f * g. Lengths count elements, which follow one another. Writes f_length + g_length - 1 of
/// them, or none if an operand is empty. Words and variants are refused as by `mul_bivariate`.
KRONPOLY_API void mul_extension(Word* h, const Word* f, std::size_t f_length, const Word* g,
                                std::size_t g_length, const Extension& extension,
                                Variant variant = Variant::automatic);
KRONPOLY_API void sqr_extension(Word* h, const Word* f, std::size_t f_length,
                                const Extension& extension, Variant variant = Variant::automatic);

/// h = the lowest `count` elements of f * g, with zeros past its end.
KRONPOLY_API void mul_low_extension(Word* h, std::size_t count, const Word* f, std::size_t f_length,
                                    const Word* g, std::size_t g_length, const Extension& extension,
                                    Variant variant = Variant::automatic);

// ---- Z[x], with coefficients of any size and sign, through products of integers

/// h = f * g. Sets f_length + g_length - 1 integers, which must have been initialised, or none if
/// an operand is empty. `fourth_roots` and `cube_roots` throw std::invalid_argument.
///
/// If working memory runs out, std::bad_alloc is thrown and the inputs are whole. The integers of
/// `h` grow through GMP's allocator, which by default aborts instead.
KRONPOLY_API void mul_integer(mpz_t* h, const mpz_t* f, std::size_t f_length, const mpz_t* g,
                              std::size_t g_length, Variant variant = Variant::automatic);
KRONPOLY_API void sqr_integer(mpz_t* h, const mpz_t* f, std::size_t f_length,
                              Variant variant = Variant::automatic);

}  // namespace kronpoly::kronecker
