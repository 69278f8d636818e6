// Converts integers to their residues modulo many transform primes, and back.
#pragma once

#include "kronecker/integers.h"
#include "linear/matrix.h"
#include "simd/dispatch.h"

namespace kronpoly::core {

struct Basis;

/// The primes are the greatest c 2^28 + 1 below 2^49, and all lie within 2^39 of it.
inline constexpr unsigned system_prime_bits = 49;
inline constexpr unsigned system_root_bits = 28;
inline constexpr size_t most_system_primes = 64;

/// Integers are cut into digits of 52 bits. The second constant is the most digits that an
/// integer below the primes' product has.
inline constexpr unsigned system_digit_bits = 52;
inline constexpr size_t most_system_digits =
    ceil_div(most_system_primes * system_prime_bits, system_digit_bits);

/// Where they are multiplied in doubles, the digits are balanced and have 44 bits.
inline constexpr unsigned real_digit_bits = 44;
inline constexpr size_t most_real_digits =
    most_system_primes * system_prime_bits / real_digit_bits + 1;

/// Digit j of a number in two's complement, as the bits of a double. A digit whose top bit is set
/// lends that bit's double to the next, so all lie in [-2^43, 2^43]. Reads a limb past the digit.
Word balanced_digit(const Word* limbs, size_t j);

/// The product M of k primes is above 2^49k (1 - 2^-10)^64 > 0.93 * 2^49k. So with two bits to
/// spare, the integers below 2^bits in magnitude are below 0.27 M.
constexpr size_t system_primes_for(size_t bits) { return ceil_div(bits + 2, system_prime_bits); }

struct SystemPrime {
  Modulus modulus;
  Word inverse;                      ///< of p, modulo 2^64
  Word reciprocal;                   ///< floor(2^100 / p)
  Word weights[most_system_digits];  ///< 2^(52 (j + 1)) modulo p

  double real;                          ///< p
  double real_reciprocal;               ///< the nearest to 1 / p
  Word real_weights[most_real_digits];  ///< 2^(44 (j + 1)) in (-p/2, p/2), as the bits of a double
};

/// The first `size` primes p[i], with the product M.
struct ResidueSystem {
  size_t size;
  const SystemPrime* primes;
  const Multiplier* scales;  ///< the inverses of M / p[i] modulo p[i]
  /// Row j has digit j of each M / p[i], and then that of -M in two's complement.
  const Word* cofactor_digits;

  const double* real_scales;         ///< in (-p/2, p/2)
  const Word* real_cofactor_digits;  ///< by `balanced_digit`
};

/// These are built on first use, shared by all threads, and never destroyed.
const ResidueSystem& residue_system(size_t size);
const Basis& system_basis(InstructionSet instruction_set, size_t prime);

/// Row i of each matrix is modulo prime i, and can be read and written to a multiple of 8 words.
struct ResidueKernels {
  /// Needs coefficients below the product of the primes.
  void (*reduce)(const MatrixSpan& residues, const IntegerPolynomial& f,
                 const ResidueSystem& system);

  /// Writes the integers with these residues. They are below 2^bits in magnitude, and the system
  /// has `system_primes_for(bits)`.
  void (*lift)(const IntegerSink& h, const MatrixView& residues, size_t bits,
               const ResidueSystem& system);

  /// The low columns of the products of the rows, by the definition; `h` may start where either
  /// operand does. Null where the word product's base case is as fast.
  void (*multiply)(const MatrixSpan& h, const MatrixView& shorter, const MatrixView& longer,
                   const ResidueSystem& system);
};
KRONPOLY_KERNEL_TABLE(ResidueKernels, residue_kernels)

}  // namespace kronpoly::core
