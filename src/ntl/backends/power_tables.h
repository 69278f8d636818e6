// NTL's tables of powers for composition, as words.
#pragma once

#include <vector>

#include "ntl/backends/words.h"

namespace kronpoly::interop {

/// The matrix of a ZZ_pXNewArgument, from its rows as words. It holds those words, and NTL's own
/// routines can use it too.
std::unique_ptr<NTL::mat_ZZ_p_opaque_body> make_word_table(View words, long rows, long columns);

/// The rows of such a matrix, one after another. Empty for NTL's own, which cannot be read, and for
/// one that was made under a modulus of another size.
View rows_of_word_table(const NTL::ZZ_pXNewArgument& H);

/// h^0, ..., h^count(), as far as composing a polynomial of `length` coefficients reads them.
template <class On>
class Powers {
 public:
  template <class Argument>
  Powers(const On& on, const Argument& H, long length) {
    gather(on, H.H.length() - 1, length, [&](long i) { return keep(on.read(H.H[i])); });
  }

  Powers(const On& on, const NTL::zz_pXNewArgument& H, long length) {
    const long rows = H.mat.NumRows();
    gather(on, rows, length,
           [&](long i) { return normalised(on.read(i < rows ? H.mat[i] : H.poly.rep)); });
  }

  Powers(const On& on, const NTL::ZZ_pXNewArgument& H, long length) {
    const View words = rows_of_word_table(H);
    if (words.empty()) return;
    if constexpr (!has_words<On>) on.ring().check(words);
    const long rows = H.mat.NumRows();
    const size_t width = words.size() / static_cast<size_t>(rows);
    gather(on, rows, length, [&](long i) {
      return i < rows ? on.trimmed(words.slice(static_cast<size_t>(i) * width, width))
                      : keep(on.read(H.poly));
    });
  }

  [[nodiscard]] const View* data() const { return views_.data(); }
  [[nodiscard]] long count() const { return std::max(static_cast<long>(views_.size()) - 1, 0L); }
  [[nodiscard]] long longest() const { return longest_; }

  /// A bound on the length of that composition, if nothing is reduced. Needs count() > 0.
  [[nodiscard]] long composed_length(long length) const {
    return longest_ + (length - 1) / count() * std::max(last_length_ - 1, 0L);
  }

 private:
  using Copy = decltype(std::declval<On>().read(std::declval<typename On::Poly>()));

  View keep(Copy&& words) {
    if constexpr (std::is_same_v<Copy, View>) {
      return words;
    } else {
      return *copies_.emplace_back(std::make_unique<Copy>(std::move(words)));
    }
  }

  /// `power(i)` gives h^i for i <= count.
  template <class Power>
  void gather(const On& on, long count, long length, const Power& power) {
    if (count < 1) return;
    const long used = std::min(count, length);
    views_.reserve(static_cast<size_t>(used) + 1);
    for (long i = 0; i <= used; ++i) {
      // A single block needs no giant step.
      views_.push_back(i == length ? View() : power(i));
      last_length_ = on.length(views_.back());
      longest_ = std::max(longest_, last_length_);
    }
  }

  std::vector<View> views_;
  std::vector<std::unique_ptr<Copy>> copies_;
  long longest_ = 0;
  long last_length_ = 0;
};

}  // namespace kronpoly::interop
