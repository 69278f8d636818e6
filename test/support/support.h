// What all tests share: seeded randomness, hard inputs, schoolbook, and settings held for a scope.
#pragma once

#include <kronpoly/arrays.h>

#include <cstddef>
#include <exception>
#include <functional>
#include <string>
#include <vector>

namespace kronpoly::test {

using arrays::Word;
using Poly = std::vector<Word>;

/// Random numbers from KRONPOLY_TEST_SEED, or from a fixed seed. The first use prints the seed.
Word seed();
Word random_word();
Word random_below(Word bound);
std::size_t random_between(std::size_t least, std::size_t most);

/// `usual` times KRONPOLY_TEST_EFFORT (default 1; CI's slow builds use a fraction), at least 1.
std::size_t rounds(std::size_t usual);

/// A modulus of exactly 2 <= bits <= 64 bits.
Word random_modulus(unsigned bits);

/// 2^k - 1, 2^k and 2^k + 1 for every k, and 2^64 - 59.
std::vector<Word> edge_moduli();

Poly random_poly(std::size_t length, Word n);

/// One of several kinds at random: uniform, all maximal, all near n/2, sparse, or extremes mixed.
Poly hard_poly(std::size_t length, Word n);

/// The product by the definition, with the compiler's own 128-bit remainder.
Poly schoolbook(const Poly& f, const Poly& g, Word n);

/// f(x), by Horner's rule.
inline Word evaluate(const Poly& f, Word x, const arrays::Modulus& modulus) {
  Word value = 0;
  for (std::size_t i = f.size(); i-- > 0;) value = modulus.add(modulus.mul(value, x), f[i]);
  return value;
}

/// Runs `body` on each instruction set that this processor has, named in any failure.
void for_each_instruction_set(const std::function<void()>& body);

/// Runs `body` with the method of the word product set, named in any failure.
void with_method(arrays::Method method, const std::function<void()>& body);

/// The message of the `Exception` that `body` throws, or an empty string if it throws nothing.
template <class Exception, class Body>
std::string error_of(Body body) {
  try {
    body();
  } catch (const Exception& error) {
    return error.what();
  }
  return {};
}

inline bool mentions(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

}  // namespace kronpoly::test
