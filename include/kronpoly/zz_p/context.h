// The calling thread's modulus, and the classes that save and restore it.
#pragma once

#include <kronpoly/arrays/modulus.h>
#include <kronpoly/detail/failures.h>
#include <kronpoly/detail/tags.h>

namespace kronpoly::detail {

using arrays::Word;

/// A modulus n < 2^63, or none. It needs no code to start or end, so a thread-local one costs no
/// guard.
class PreparedModulus {
 public:
  constexpr PreparedModulus() noexcept = default;
  explicit PreparedModulus(const arrays::Modulus& modulus, bool for_fft = false) noexcept
      : modulus_(modulus), for_fft_(for_fft) {
    const auto [quotient, remainder] = modulus.divide(1, 0);
    reciprocal_high_ = quotient;
    reciprocal_low_ = modulus.divide(remainder, 0).quotient;
  }

  /// 0 for none, so that one comparison tells that there is a modulus and a word is below it.
  [[nodiscard]] Word value() const noexcept { return modulus_.value(); }
  [[nodiscard]] bool for_fft() const noexcept { return for_fft_; }

  [[nodiscard]] const arrays::Modulus& get(const char* operation) const {
    if (value() == 0) fail_no_modulus(operation);
    return modulus_;
  }

  /// `a`, if it is a residue.
  [[nodiscard]] Word checked(const char* operation, long a) const {
    if (static_cast<Word>(a) >= value()) fail_residue(operation, a);
    return static_cast<Word>(a);
  }

  // On residues. With a bit to spare, these are shorter than those of arrays::Modulus.

  [[nodiscard]] Word add(Word a, Word b) const noexcept { return lifted(a + b - value()); }
  [[nodiscard]] Word sub(Word a, Word b) const noexcept { return lifted(a - b); }

  /// `ratio` is below b 2^64 / n by less than 3/2, and a < 2^63. So the quotient falls short of
  /// a b / n by less than 7/4, and one subtraction is enough.
  [[nodiscard]] Word mul(Word a, Word b) const noexcept {
    const Word ratio = b * reciprocal_high_ + high_product(b, reciprocal_low_);
    return sub(a * b - high_product(a, ratio) * value(), value());
  }

  /// To NTL's mulmod_t.
  template <class Foreign, class = decltype(Counterpart<Foreign>::prepare(0))>
  operator Foreign() const {
    return Counterpart<Foreign>::prepare(static_cast<long>(get("ModulusInverse").value()));
  }

 private:
  __extension__ using Wide = unsigned __int128;

  /// From [-n, n) to [0, n).
  [[nodiscard]] Word lifted(Word a) const noexcept { return a + (-(a >> 63) & value()); }

  static Word high_product(Word a, Word b) noexcept { return static_cast<Word>(Wide{a} * b >> 64); }

  arrays::Modulus modulus_;
  Word reciprocal_high_ = 0;  // the two words of floor(2^128 / n)
  Word reciprocal_low_ = 0;
  bool for_fft_ = false;
};

extern KRONPOLY_API __thread PreparedModulus current_modulus;

/// Throws std::invalid_argument for p < 2.
KRONPOLY_API PreparedModulus prepare_modulus(const char* operation, long p);

inline long reduce(long a, const arrays::Modulus& modulus) noexcept {
  const auto word = static_cast<Word>(a);
  if (word < modulus.value()) return a;
  return static_cast<long>(a < 0 ? modulus.negate(modulus.reduce(-word)) : modulus.reduce(word));
}

}  // namespace kronpoly::detail

namespace kronpoly {

/// A modulus, or none. NTL's `maxroot` limits the length of its products; here it is ignored.
class KRONPOLY_API zz_pContext {
 public:
  zz_pContext() = default;
  explicit zz_pContext(long p, long /*maxroot*/ = 0)
      : modulus_(detail::prepare_modulus("zz_p::init", p)) {}
  /// NTL's FFT prime number `index`, counted from 0.
  zz_pContext(detail::FftTag tag, long index);
  /// Needs an odd prime.
  zz_pContext(detail::UserFftTag tag, long p);

  void save() noexcept { modulus_ = detail::current_modulus; }
  void restore() const noexcept { detail::current_modulus = modulus_; }

  [[nodiscard]] bool null() const noexcept { return modulus_.value() == 0; }
  [[nodiscard]] bool equals(const zz_pContext& other) const noexcept {
    return modulus_.value() == other.modulus_.value();
  }
  [[nodiscard]] long modulus() const {
    return static_cast<long>(modulus_.get("zz_pContext::modulus").value());
  }
  [[nodiscard]] detail::PreparedModulus ModulusInverse() const noexcept { return modulus_; }

 private:
  detail::PreparedModulus modulus_;
};

/// After `save`, restores the modulus when it is destroyed, unless `restore` has done so.
class zz_pBak {
 public:
  zz_pBak() = default;
  zz_pBak(const zz_pBak&) = delete;
  zz_pBak& operator=(const zz_pBak&) = delete;
  ~zz_pBak() {
    if (pending_) saved_.restore();
  }

  void save() noexcept {
    saved_.save();
    pending_ = true;
  }
  void restore() noexcept {
    saved_.restore();
    pending_ = false;
  }

 private:
  zz_pContext saved_;
  bool pending_ = false;
};

/// Sets a modulus, if given one, and brings back the old one at the end of its scope.
class zz_pPush {
 public:
  zz_pPush() noexcept { old_.save(); }
  explicit zz_pPush(const zz_pContext& context) noexcept : zz_pPush() { context.restore(); }
  explicit zz_pPush(long p, long /*maxroot*/ = 0) : zz_pPush(zz_pContext(p)) {}
  zz_pPush(detail::FftTag tag, long index) : zz_pPush(zz_pContext(tag, index)) {}
  zz_pPush(detail::UserFftTag tag, long p) : zz_pPush(zz_pContext(tag, p)) {}

 private:
  zz_pBak old_;
};

/// The greatest k <= 25 for which 2^k divides p - 1. Needs p >= 2.
KRONPOLY_API long CalcMaxRoot(long p);

}  // namespace kronpoly
