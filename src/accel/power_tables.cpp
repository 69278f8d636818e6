#include "accel/power_tables.h"

namespace kronpoly::accel {
namespace {

using core::View;
using core::Word;

/// NTL keeps the matrix of a ZZ_pXNewArgument behind this interface.
class WordMatrix final : public NTL::mat_ZZ_p_opaque_body {
 public:
  WordMatrix(std::vector<Word> words, size_t columns)
      : words_(std::move(words)), columns_(columns) {}

  [[nodiscard]] View row(size_t i) const { return View(words_).slice(i * columns_, columns_); }

  [[nodiscard]] mat_ZZ_p_opaque_body* clone() const override { return new WordMatrix(*this); }
  [[nodiscard]] long NumRows() const override {
    return static_cast<long>(words_.size() / columns_);
  }
  [[nodiscard]] long NumCols() const override { return static_cast<long>(columns_); }

  void mul(NTL::mat_ZZ_p& X, const NTL::mat_ZZ_p& A) const override { multiply(X, A, false); }
  void mul_transpose(NTL::mat_ZZ_p& X, const NTL::mat_ZZ_p& A) const override {
    multiply(X, A, true);
  }

 private:
  void multiply(NTL::mat_ZZ_p& X, const NTL::mat_ZZ_p& A, bool transposed) const {
    const long outer = transposed ? NumRows() : NumCols();
    if (A.NumCols() != (transposed ? NumCols() : NumRows())) {
      NTL::LogicError("matrix mul: dimension mismatch");
    }
    std::vector<Word> left;
    for (long i = 0; i < A.NumRows(); ++i) {
      for (const ZZ_p& entry : A[i]) left.push_back(core::word_of(entry));
    }
    const auto store = [&](View product) {
      X.SetDims(A.NumRows(), outer);
      const Word* next = product.data();
      for (long i = 0; i < X.NumRows(); ++i) {
        for (ZZ_p& entry : X[i]) core::set_word(entry, *next++);
      }
    };
    bridge::mul_matrices(core::ntl_call<ZZ_pX>("matrix mul"), store, left, words_, columns_,
                         transposed);
  }

  std::vector<Word> words_;
  size_t columns_;
};

}  // namespace

template <class Power>
void Powers::gather(long count, size_t length, const Power& power) {
  if (count < 1) return;
  const size_t used = std::min(static_cast<size_t>(count), length);
  views_.reserve(used + 1);
  for (size_t i = 0; i <= used; ++i) {
    // A single block needs no giant step.
    views_.push_back(i == length ? View() : core::normalised(power(static_cast<long>(i))));
    longest_ = std::max(longest_, views_.back().size());
  }
}

Powers::Powers(const zz_pXArgument& H, size_t length) {
  gather(H.H.length() - 1, length, [&](long i) { return core::read(H.H[i]); });
}

Powers::Powers(const zz_pXNewArgument& H, size_t length) {
  const long rows = H.mat.NumRows();
  gather(rows, length, [&](long i) { return core::read(i < rows ? H.mat[i] : H.poly.rep); });
}

Powers::Powers(const ZZ_pXArgument& H, size_t length) {
  gather(H.H.length() - 1, length, [&](long i) { return copy(H.H[i]); });
}

Powers::Powers(const ZZ_pXNewArgument& H, size_t length) {
  const auto* matrix = dynamic_cast<const WordMatrix*>(H.mat.ptr.get());
  if (matrix == nullptr) return;
  const long rows = matrix->NumRows();
  gather(rows, length,
         [&](long i) { return i < rows ? matrix->row(static_cast<size_t>(i)) : copy(H.poly); });
}

View Powers::copy(const ZZ_pX& power) {
  copies_.push_back(
      std::make_unique<core::CopiedWords>(power.rep.elts(), core::length_below(power)));
  return *copies_.back();
}

void build_word_table(bridge::Call call, ZZ_pXNewArgument& H, View h, View f, size_t count) {
  const size_t n = f.size() - 1;
  const auto store = [&](View powers) {
    const View rows = powers.first(count * n);
    auto matrix = std::make_unique<WordMatrix>(std::vector<Word>(rows.begin(), rows.end()), n);
    core::into(H.poly)(powers.from(rows.size()));
    H.mat.ptr.reset(matrix.release());
  };
  bridge::prepared::tabulate_powers(call, store, h, count, f);
}

}  // namespace kronpoly::accel
