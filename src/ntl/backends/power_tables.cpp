#include "ntl/backends/power_tables.h"

#include "ntl/backends/packing.h"

namespace kronpoly::interop {
namespace {

using NTL::mat_ZZ_p;

/// NTL keeps the matrix of a ZZ_pXNewArgument behind this interface. NTL's own routines call it, so
/// it reports errors as they do.
class WordMatrix final : public NTL::mat_ZZ_p_opaque_body {
 public:
  WordMatrix(View words, long rows, long columns)
      : words_(words.begin(), words.end()),
        rows_(rows),
        columns_(columns),
        limbs_(static_cast<long>(words.size()) / rows / columns) {}

  [[nodiscard]] View words() const { return limbs_ == ZZ_p::ModulusSize() ? words_ : View(); }

  [[nodiscard]] mat_ZZ_p_opaque_body* clone() const override {
    try {
      return new WordMatrix(*this);
    } catch (const std::bad_alloc&) {
    }
    NTL::MemoryError();
    return nullptr;
  }
  [[nodiscard]] long NumRows() const override { return rows_; }
  [[nodiscard]] long NumCols() const override { return columns_; }

  void mul(mat_ZZ_p& X, const mat_ZZ_p& A) const override { multiply(X, A, false); }
  void mul_transpose(mat_ZZ_p& X, const mat_ZZ_p& A) const override { multiply(X, A, true); }

 private:
  void multiply(mat_ZZ_p& X, const mat_ZZ_p& A, bool transposed) const {
    if (A.NumCols() != (transposed ? NumCols() : NumRows())) {
      NTL::LogicError("matrix mul: dimension mismatch");
    }
    mat_ZZ_p product(NTL::INIT_SIZE, A.NumRows(), transposed ? NumRows() : NumCols());
    const bool is_done =
        !words().empty() && (limbs_ == 1 ? multiply_on<Words<ZZ_pX>>(product, A, transposed)
                                         : multiply_on<Packing<ZZ_pX>>(product, A, transposed));
    if (!is_done) {
      mat_ZZ_p own(NTL::INIT_SIZE, NumRows(), NumCols());
      const Word* next = words_.data();
      ZZ integer;
      for (long i = 0; i < own.NumRows(); ++i) {
        for (ZZ_p& entry : own[i]) {
          ZZ_limbs_set(integer, next, limbs_);
          conv(entry, integer);
          next += limbs_;
        }
      }
      NTL::mul(product, A, transposed ? transpose(own) : own);
    }
    X.move(product);
  }

  /// False if memory runs out, or if the table is of another modulus.
  template <class On>
  bool multiply_on(mat_ZZ_p& product, const mat_ZZ_p& A, bool transposed) const try {
    Request request{"matrix mul", Caller::accelerator};
    const On on(request);
    if constexpr (!has_words<On>) on.ring().check(words_);
    std::vector<Word> left;
    for (long i = 0; i < A.NumRows(); ++i) {
      const auto row = on.read(A[i]);
      left.insert(left.end(), row.data(), row.data() + row.size());
    }
    const auto store = [&](View words) {
      const auto size = static_cast<size_t>(product.NumCols() * limbs_);
      for (long i = 0; i < product.NumRows(); ++i) {
        on.write(product[i], words.slice(static_cast<size_t>(i) * size, size));
      }
    };
    bridge::mul_matrices(on.ring(), store, left, words_, static_cast<size_t>(columns_), transposed);
    return true;
  } catch (const std::exception&) {
    return false;
  }

  std::vector<Word> words_;
  long rows_;
  long columns_;
  long limbs_;
};

}  // namespace

std::unique_ptr<NTL::mat_ZZ_p_opaque_body> make_word_table(View words, long rows, long columns) {
  return std::make_unique<WordMatrix>(words, rows, columns);
}

View rows_of_word_table(const NTL::ZZ_pXNewArgument& H) {
  const auto* matrix = dynamic_cast<const WordMatrix*>(H.mat.ptr.get());
  return matrix == nullptr ? View() : matrix->words();
}

}  // namespace kronpoly::interop
