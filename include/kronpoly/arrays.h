// The array level: polynomials as plain word arrays, constant term first, with an explicit modulus.
//
// Coefficients must lie in [0, n), or std::invalid_argument is thrown. Leading zeros and empty
// operands are fine, and the output may overlap the inputs. If memory runs out, std::bad_alloc is
// thrown and the inputs are whole.
#pragma once

#include <kronpoly/arrays/modulus.h>
#include <kronpoly/detail/export.h>

#include <cstddef>
#include <memory>
#include <string_view>

namespace kronpoly::arrays {

/// No polynomial may be longer; asking for one throws std::length_error.
inline constexpr std::size_t max_length = std::size_t{1} << 40;

// ---- Products

/// h = f * g. Writes f_length + g_length - 1 words, or none if an operand is empty.
KRONPOLY_API void mul(Word* h, const Word* f, std::size_t f_length, const Word* g,
                      std::size_t g_length, const Modulus& modulus);

/// h = f^2. Writes 2 * f_length - 1 words, or none if f is empty.
KRONPOLY_API void sqr(Word* h, const Word* f, std::size_t f_length, const Modulus& modulus);

/// h[0..count) = the lowest coefficients of f * g, with zeros past its end.
KRONPOLY_API void mul_low(Word* h, std::size_t count, const Word* f, std::size_t f_length,
                          const Word* g, std::size_t g_length, const Modulus& modulus);

/// h[0..count) = the coefficients of f * g from x^first on, with zeros past its end.
KRONPOLY_API void mul_middle(Word* h, std::size_t first, std::size_t count, const Word* f,
                             std::size_t f_length, const Word* g, std::size_t g_length,
                             const Modulus& modulus);

/// A copy of g with the work done that all products by g share. Immutable: copies are cheap, and
/// threads may use one object together.
class KRONPOLY_API PreparedOperand {
 public:
  /// Prepares for other operands of about `f_length` coefficients. Any length works.
  PreparedOperand(const Word* g, std::size_t g_length, std::size_t f_length,
                  const Modulus& modulus);
  PreparedOperand(const PreparedOperand&) = default;
  PreparedOperand& operator=(const PreparedOperand&) = default;
  ~PreparedOperand() = default;

  /// h = f * g, as by `arrays::mul`.
  void mul(Word* h, const Word* f, std::size_t f_length) const;

  /// h[0..count) = the coefficients of f * g from x^first on, as by `arrays::mul_middle`. The first
  /// call that a shorter transform would serve prepares that too, for all later calls of its shape.
  void mul_middle(Word* h, std::size_t first, std::size_t count, const Word* f,
                  std::size_t f_length) const;

 private:
  struct State;
  std::shared_ptr<const State> state_;
};

// ---- Settings. They hold for the whole process and never change a result.

enum class InstructionSet { portable, avx2, avx512, neon };

/// `kronecker` is the best of the four substitutions that follow it, at each size.
enum class Method {
  automatic,
  kronecker,
  standard,
  reciprocal,
  negated,
  four_point,
  basecase,
  ntt
};

/// The names are those of KRONPOLY_ISA and KRONPOLY_MUL. An unknown one throws
/// std::invalid_argument, which lists the known ones.
KRONPOLY_API const char* name(InstructionSet instruction_set);
KRONPOLY_API const char* name(Method method);
KRONPOLY_API InstructionSet parse_instruction_set(std::string_view name);
KRONPOLY_API Method parse_method(std::string_view name);

/// Uses the best instruction set that the processor has, up to `cap`. Overrides KRONPOLY_ISA.
/// A name from another architecture leaves only portable code.
KRONPOLY_API void cap_instruction_set(InstructionSet cap);
KRONPOLY_API InstructionSet instruction_set();

/// Sets the method of the word product. Overrides KRONPOLY_MUL.
KRONPOLY_API void set_method(Method method);
KRONPOLY_API Method method();

/// Lets one product use up to `count` >= 1 threads. Overrides KRONPOLY_THREADS; the default is 1.
KRONPOLY_API void set_thread_count(int count);
/// Always 1 in a library configured with --disable-threads.
KRONPOLY_API int thread_count();

struct Choice {
  Method method;  ///< never `automatic` or `kronecker`
  InstructionSet instruction_set;
};

/// What `mul` would use now for operands of these lengths.
KRONPOLY_API Choice choice_for(std::size_t f_length, std::size_t g_length, const Modulus& modulus);

}  // namespace kronpoly::arrays
