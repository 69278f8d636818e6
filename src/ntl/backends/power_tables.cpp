#include "ntl/backends/power_tables.h"

namespace kronpoly::interop {
namespace {

using NTL::mat_ZZ_p;

/// NTL keeps the matrix of a ZZ_pXNewArgument behind this interface. NTL's own routines call it, so
/// it reports errors as they do.
class WordMatrix final : public NTL::mat_ZZ_p_opaque_body {
 public:
  WordMatrix(View words, long columns) : words_(words.begin(), words.end()), columns_(columns) {}

  [[nodiscard]] View words() const { return words_; }

  [[nodiscard]] mat_ZZ_p_opaque_body* clone() const override {
    try {
      return new WordMatrix(*this);
    } catch (const std::bad_alloc&) {
    }
    NTL::MemoryError();
    return nullptr;
  }
  [[nodiscard]] long NumRows() const override {
    return static_cast<long>(words_.size()) / columns_;
  }
  [[nodiscard]] long NumCols() const override { return columns_; }

  void mul(mat_ZZ_p& X, const mat_ZZ_p& A) const override { multiply(X, A, false); }
  void mul_transpose(mat_ZZ_p& X, const mat_ZZ_p& A) const override { multiply(X, A, true); }

 private:
  void multiply(mat_ZZ_p& X, const mat_ZZ_p& A, bool transposed) const {
    if (A.NumCols() != (transposed ? NumCols() : NumRows())) {
      NTL::LogicError("matrix mul: dimension mismatch");
    }
    mat_ZZ_p product(NTL::INIT_SIZE, A.NumRows(), transposed ? NumRows() : NumCols());
    if (ZZ_p::ModulusSize() != 1 || !multiply_words(product, A, transposed)) {
      mat_ZZ_p own(NTL::INIT_SIZE, NumRows(), NumCols());
      const Word* next = words_.data();
      for (long i = 0; i < own.NumRows(); ++i) {
        for (ZZ_p& entry : own[i]) conv(entry, NTL::conv<ZZ>(*next++));
      }
      NTL::mul(product, A, transposed ? transpose(own) : own);
    }
    X.move(product);
  }

  /// False if memory runs out, or if the table is of another modulus.
  bool multiply_words(mat_ZZ_p& product, const mat_ZZ_p& A, bool transposed) const try {
    std::vector<Word> left;
    for (long i = 0; i < A.NumRows(); ++i) {
      for (const ZZ_p& entry : A[i]) left.push_back(word_of(entry));
    }
    const auto store = [&](View words) {
      const Word* next = words.data();
      for (long i = 0; i < product.NumRows(); ++i) {
        for (ZZ_p& entry : product[i]) set_word(entry, *next++);
      }
    };
    Request request{"matrix mul", Caller::accelerator};
    bridge::mul_matrices(Words<ZZ_pX>(request).ring(), store, left, words_,
                         static_cast<size_t>(columns_), transposed);
    return true;
  } catch (const std::exception&) {
    return false;
  }

  std::vector<Word> words_;
  long columns_;
};

}  // namespace

void store_word_table(NTL::ZZ_pXNewArgument& H, View powers, long n) {
  const View rows = powers.first(powers.size() - static_cast<size_t>(n));
  auto matrix = std::make_unique<WordMatrix>(rows, n);
  Words<ZZ_pX>::write(H.poly, powers.from(rows.size()));
  H.mat.ptr.reset(matrix.release());
}

View rows_of_word_table(const NTL::ZZ_pXNewArgument& H) {
  const auto* matrix = dynamic_cast<const WordMatrix*>(H.mat.ptr.get());
  return matrix == nullptr ? View() : matrix->words();
}

}  // namespace kronpoly::interop
