// The back end for a modulus of one word: zz_p, whose words are read in place, and ZZ_p, whose
// words are copied.
#pragma once

#include <kronpoly/arrays.h>

#include <memory>
#include <optional>

#include "bridge/bridge.h"
#include "ntl/backends/backend.h"
#include "ntl/gains.h"
#include "ntl/model/routes.h"

namespace kronpoly::interop {

// A zz_p is one long, and a long may be read and written as an unsigned long.
static_assert(sizeof(zz_p) == sizeof(Word) && std::is_standard_layout_v<zz_p>);

inline Word word_of(zz_p a) { return static_cast<Word>(rep(a)); }

/// What is negative or exceeds a word gives 2^64 - 1, which is no residue either.
inline Word word_of(const ZZ_p& a) {
  const ZZ& value = rep(a);
  if (value.null()) return 0;
  const long size = _ntl_SIZE(value.rep);
  return size == 1 ? *ZZ_limbs_get(value) : -static_cast<Word>(size != 0);
}

inline void set_word(zz_p& x, Word word) { x.LoopHole() = static_cast<long>(word); }

inline void set_word(ZZ_p& x, Word word) {
  ZZ& value = x.LoopHole();
  if (value.null()) writing([&] { value.SetSize(1); });
  *const_cast<Word*>(ZZ_limbs_get(value)) = word;
  _ntl_SIZE(value.rep) = word != 0 ? 1 : 0;
}

class CopiedWords {
 public:
  CopiedWords(const ZZ_p* from, size_t size)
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

/// The words of `count` residues, as something that converts to a View.
inline View words_of(const zz_p* first, long count) {
  return {reinterpret_cast<const Word*>(first), static_cast<size_t>(count)};
}
inline View words_of(const Vec<zz_p>& a) { return words_of(a.elts(), a.length()); }
inline CopiedWords words_of(const ZZ_p* first, long count) {
  return {first, static_cast<size_t>(count)};
}

inline Word* storage_of(zz_pX& x) { return reinterpret_cast<Word*>(x.rep.elts()); }

/// Gives x the `length` > 0 coefficients that have been written there, less their leading zeros.
inline void set_normal_length(zz_pX& x, long length) {
  while (length > 0 && storage_of(x)[length - 1] == 0) --length;
  x.rep.QuickSetLength(length);
}

template <class PolyType>
class Words : public Backend {
 public:
  using Poly = PolyType;
  using Scalar = ScalarOf<Poly>;
  using Model = model::Residues<Poly>;
  using Gains = WordGains<Poly>;
  using Backend::Backend;

  /// It lasts until this thread asks for another modulus of this type.
  [[nodiscard, gnu::always_inline]] bridge::Call ring() const {
    if (modulus_ == nullptr) {
      static thread_local std::optional<arrays::Modulus> kept;
      auto* address = &kept;
      asm("" : "+r"(address));  // or the compiler would find it again for each use
      auto& last = *address;
      const Word n = is_in_place ? small_modulus(request.operation)
                                 : *ZZ_limbs_get(big_modulus(request.operation));
      if (!last || last->value() != n) last.emplace(n);
      modulus_ = &*last;
    }
    return {request.operation, *modulus_};
  }

  static auto read(const Poly& a, long begin = 0, long end = no_limit) {
    const long length = length_of(a, end);
    begin = std::min(begin, length);
    return words_of(a.rep.elts() + begin, length - begin);
  }
  static auto read(const Vec<Scalar>& a) { return words_of(a.elts(), a.length()); }

  static View trimmed(View f) { return normalised(f); }
  static long length(View f) { return static_cast<long>(normalised(f).size()); }

  static void write(Poly& x, View f, long extent = 0) {
    write(x.rep, normalised(f));
    write_zeros_to(x, extent);
  }

  static void write(Vec<Scalar>& x, View words) {
    set_length(x, static_cast<long>(words.size()));
    Scalar* to = x.elts();
    if constexpr (is_in_place) {
      std::copy(words.begin(), words.end(), reinterpret_cast<Word*>(to));
    } else {
      for (const Word word : words) set_word(*to++, word);
    }
  }

  static void write(Scalar& x, View words) { set_word(x, words.empty() ? 0 : words[0]); }

  [[nodiscard]] bool loses_degree(const Poly& a, const Poly& b) const {
    return ring().modulus.mul(word_of(a.rep[deg(a)]), word_of(b.rep[deg(b)])) == 0;
  }

  /// NTL writes every coefficient that a whole product can have, zeros included. What it writes of
  /// a truncated one depends on the product's true degree.
  Outcome multiply(Poly& x, const Poly& a, const Poly& b, long limit) const {
    if (may_decline && limit != no_limit && loses_degree(a, b)) return Reason::unknown_storage;
    const long length = product_length(a, b, limit);
    const auto count = static_cast<size_t>(length);
    if constexpr (is_in_place) {
      const arrays::Modulus& modulus = ring().modulus;
      const auto a_size = static_cast<size_t>(length_of(a, length));
      const auto b_size = static_cast<size_t>(length_of(b, length));
      const long old_length = x.rep.length();
      // x may be an operand, so the operands' addresses are read after it has grown.
      set_length(x.rep, length);
      try {
        arrays::mul_low(reinterpret_cast<Word*>(x.rep.elts()), count, read(a.rep).data(), a_size,
                        read(b.rep).data(), b_size, modulus);
      } catch (...) {
        x.rep.SetLength(old_length);
        throw;
      }
    } else {
      read_both(*this, a, b, length,
                [&](View u, View v) { bridge::mul_low(ring(), into(*this, x.rep), u, v, count); });
    }
    if (length != 0) x.rep.QuickSetLength(length_of(x));
    return done;
  }

 private:
  static constexpr bool is_in_place = std::is_same_v<Scalar, zz_p>;

  mutable const arrays::Modulus* modulus_ = nullptr;
};

/// Whether a back end has the methods that exist only for one word.
template <class On>
inline constexpr bool has_words = std::is_same_v<On, Words<typename On::Poly>>;

}  // namespace kronpoly::interop
