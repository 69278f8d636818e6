// Calling the bridge with NTL's types: zz_p, whose words are read in place, and ZZ_p under a
// modulus of one word, whose words are copied.
#pragma once

#include <NTL/ZZ_limbs.h>
#include <NTL/ZZ_pX.h>

#include <memory>

#include "bridge/bridge.h"
#include "ntl/words.h"

namespace kronpoly::core {

template <class Poly>
using ScalarOf = typename Poly::coeff_type;
template <class Poly>
using VectorOf = NTL::Vec<ScalarOf<Poly>>;
template <class Poly>
using ModulusOf = typename Poly::modulus_type;
template <class Poly>
using MultiplierOf = typename Poly::multiplier_type;

/// Whether a coefficient is a ZZ.
template <class Poly>
inline constexpr bool is_big = std::is_same_v<Poly, NTL::ZZ_pX>;

template <class Poly>
using MatrixOf = std::conditional_t<is_big<Poly>, NTL::ZZ_pXMatrix, NTL::zz_pXMatrix>;

/// Throws std::logic_error, naming `operation`, if this thread has set no modulus for ZZ_p.
inline const NTL::ZZ& big_modulus(const char* operation) {
  const NTL::ZZ_pInfoT* info = NTL::ZZ_pInfo;
  if (info == nullptr) {
    fail<std::logic_error>(operation, "no modulus is set; call NTL::ZZ_p::init first");
  }
  return info->p;
}

/// Under the current modulus of `Poly`, which must fit a word. It lasts as `ntl_modulus` does.
template <class Poly>
bridge::Call ntl_call(const char* operation) {
  if constexpr (is_big<Poly>) {
    return {operation, remembered_modulus<NTL::ZZ_p>(*ZZ_limbs_get(big_modulus(operation)))};
  } else {
    return {operation, ntl_modulus(operation)};
  }
}

inline Word word_of(NTL::zz_p a) { return static_cast<Word>(rep(a)); }

/// What is negative or exceeds a word gives 2^64 - 1, which is no residue either.
inline Word word_of(const NTL::ZZ_p& a) {
  const NTL::ZZ& value = rep(a);
  if (value.null()) return 0;
  const long size = _ntl_SIZE(value.rep);
  return size == 1 ? *ZZ_limbs_get(value) : -static_cast<Word>(size != 0);
}

inline void set_word(NTL::zz_p& x, Word word) { x.LoopHole() = static_cast<long>(word); }

inline void set_word(NTL::ZZ_p& x, Word word) {
  NTL::ZZ& value = x.LoopHole();
  if (value.null()) {
    const NtlErrorsThrow guard;
    value.SetSize(1);
  }
  *const_cast<Word*>(ZZ_limbs_get(value)) = word;
  _ntl_SIZE(value.rep) = word != 0 ? 1 : 0;
}

class CopiedWords {
 public:
  CopiedWords(const NTL::ZZ_p* from, size_t size)
      : size_(size), far_(size > std::size(near_) ? new Word[size] : nullptr) {
    Word* to = far_ ? far_.get() : near_;
    for (size_t i = 0; i < size; ++i) to[i] = word_of(from[i]);
  }

  [[nodiscard]] const Word* data() const { return far_ ? far_.get() : near_; }
  [[nodiscard]] size_t size() const { return size_; }

 private:
  Word near_[40];
  size_t size_;
  std::unique_ptr<Word[]> far_;
};

/// The words of elements `first` to `last` - 1, as something that converts to a View.
inline View read(const NTL::vec_zz_p& a, size_t first, size_t last) {
  return {words_of(a).data() + first, last - first};
}

inline CopiedWords read(const NTL::vec_ZZ_p& a, size_t first, size_t last) {
  return {a.elts() + first, last - first};
}

template <class Scalar>
auto read(const NTL::Vec<Scalar>& a) {
  return read(a, 0, static_cast<size_t>(a.length()));
}

/// The number of coefficients below X^limit, without leading zeros.
template <class Poly>
size_t length_below(const Poly& a, size_t limit = SIZE_MAX) {
  size_t length = std::min(limit, static_cast<size_t>(a.rep.length()));
  while (length != 0 && IsZero(a.rep.elts()[length - 1]) != 0) --length;
  return length;
}

template <class Poly, class = ScalarOf<Poly>>
auto read(const Poly& a, size_t limit = SIZE_MAX) {
  return read(a.rep, 0, length_below(a, limit));
}

/// Calls `use` with the words of both. One object gives one array, which products take as a square.
template <class Poly, class Use>
void read_both(const Poly& a, const Poly& b, size_t limit, const Use& use) {
  const auto of_a = read(a, limit);
  if (&a == &b) return use(of_a, of_a);
  use(of_a, read(b, limit));
}

template <class Scalar>
void write(NTL::Vec<Scalar>& x, View words) {
  set_length(x, static_cast<long>(words.size()));
  Scalar* to = x.elts();
  if constexpr (std::is_same_v<Scalar, NTL::zz_p>) {
    std::copy(words.begin(), words.end(), reinterpret_cast<Word*>(to));
  } else {
    for (const Word word : words) set_word(*to++, word);
  }
}

/// Writes leading zeros too, and then leaves them past the end.
template <class Scalar>
void write_and_strip(NTL::Vec<Scalar>& x, View words) {
  write(x, words);
  set_length(x, static_cast<long>(normalised(words).size()));
}

/// For a bridge::Output.
template <class Scalar>
auto into(NTL::Vec<Scalar>& x) {
  return [&x](View words) { write(x, words); };
}

template <class Poly, class = ScalarOf<Poly>>
auto into(Poly& x) {
  return [&x](View words) { write(x.rep, normalised(words)); };
}

}  // namespace kronpoly::core
