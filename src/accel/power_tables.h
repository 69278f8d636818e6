// NTL's tables of powers for composition, as words.
#pragma once

#include <vector>

#include "accel/routines.h"
#include "ntl/calls.h"

namespace kronpoly::accel {

/// h^0, ..., h^count(), as far as composing a polynomial of `length` coefficients reads them.
class Powers {
 public:
  Powers(const zz_pXArgument& H, size_t length);
  Powers(const zz_pXNewArgument& H, size_t length);
  Powers(const ZZ_pXArgument& H, size_t length);

  /// NTL's own matrices of ZZ_p cannot be read, so only those of `build_word_table` give any.
  Powers(const ZZ_pXNewArgument& H, size_t length);

  [[nodiscard]] const core::View* data() const { return views_.data(); }
  [[nodiscard]] size_t count() const { return core::excess(views_.size(), 1); }
  [[nodiscard]] size_t longest() const { return longest_; }

  /// A bound on the length of that composition, if nothing is reduced. Needs count() > 0.
  [[nodiscard]] size_t composed_length(size_t length) const {
    return longest_ + (length - 1) / count() * core::excess(views_.back().size(), 1);
  }

 private:
  /// `power(i)` gives h^i for i <= count.
  template <class Power>
  void gather(long count, size_t length, const Power& power);

  core::View copy(const ZZ_pX& power);

  std::vector<core::View> views_;
  std::vector<std::unique_ptr<core::CopiedWords>> copies_;
  size_t longest_ = 0;
};

/// The columns of NTL's matrix of `count` powers, for the degrees of h and of the modulus.
inline long table_width(long h_degree, long n, long count) {
  if (h_degree <= 0 || count <= 1) return 1;
  return h_degree <= n / (count - 1) ? std::min(n, h_degree * (count - 1) + 1) : n;
}

/// As NTL's `build`, with a matrix that holds words and that NTL's own routines can use too.
void build_word_table(bridge::Call call, ZZ_pXNewArgument& H, core::View h, core::View f,
                      size_t count);

}  // namespace kronpoly::accel
