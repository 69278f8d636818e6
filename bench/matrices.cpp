// Matrices, through the classes. A length is the number of rows.
//
// | operation  | task |
// | mat_mul    | two random square matrices; `axb` multiplies a by b with b by a |
// | mat_inv    | a random square matrix |
// | mat_kernel | a random square matrix, whose last rows, half of them, depend on the others; with
// |            | --parameters=d, d rows do. FLINT gets the transpose, since it takes columns. |
#include <NTL/mat_lzz_p.h>
#include <kronpoly/mat_zz_p.h>

#include "polynomials.h"

#ifdef HAVE_FLINT
#include <flint/nmod_mat.h>
#endif

namespace kronpoly::bench {
namespace {

mat_zz_p random_matrix(size_t rows, size_t columns) {
  mat_zz_p a(INIT_SIZE, static_cast<long>(rows), static_cast<long>(columns));
  for (long i = 0; i < a.NumRows(); ++i) {
    for (zz_p& entry : a[i]) entry = static_cast<long>(random_word() >> 1);
  }
  return a;
}

mat_zz_p first_operand(const Cell& cell) {
  const size_t n = cell.length;
  if (cell.operation == "mat_mul") return random_matrix(n, cell.other_length);
  if (cell.operation == "mat_inv") return random_matrix(n, n);
  const size_t rank = n - (cell.parameter == 0 ? n / 2 : std::min(cell.parameter, n));
  return random_matrix(n, rank) * random_matrix(rank, n);
}

template <class Entry>
Words entries_of(long rows, long columns, const Entry& entry) {
  Words words;
  for (long i = 0; i < rows; ++i) {
    for (long j = 0; j < columns; ++j) words.push_back(static_cast<Word>(entry(i, j)));
  }
  return words;
}

/// For NTL's matrices and kronpoly's alike.
template <class Matrix>
void add_classes(Race& race, const char* name, const std::string& operation, const mat_zz_p& left,
                 const mat_zz_p& right) {
  const auto keep = [&](const mat_zz_p& from) -> const Matrix& {
    auto& to = race.keep<Matrix>(INIT_SIZE, from.NumRows(), from.NumCols());
    for (long i = 0; i < from.NumRows(); ++i) {
      for (long j = 0; j < from.NumCols(); ++j) to[i][j] = rep(from[i][j]);
    }
    return to;
  };
  const Matrix& a = keep(left);
  const Matrix& b = keep(right);
  auto& x = race.keep<Matrix>();
  auto& d = race.keep<typename Matrix::value_type>();
  const auto result = [&] {
    return entries_of(x.NumRows(), x.NumCols(), [&](long i, long j) { return rep(x[i][j]); });
  };
  const auto add = [&](auto run) { race.add(name, run, result); };
  if (operation == "mat_mul") return add([&] { mul(x, a, b); });
  if (operation == "mat_inv") return add([&] { inv(d, x, a); });
  add([&] { kernel(x, a); });
}

#ifdef HAVE_FLINT
class FlintMatrix {
 public:
  explicit FlintMatrix(const mat_zz_p& a) {
    nmod_mat_init(&matrix_, a.NumRows(), a.NumCols(), static_cast<Word>(zz_p::modulus()));
    for (long i = 0; i < a.NumRows(); ++i) {
      for (long j = 0; j < a.NumCols(); ++j) {
        nmod_mat_set_entry(&matrix_, i, j, static_cast<Word>(rep(a[i][j])));
      }
    }
  }
  ~FlintMatrix() { nmod_mat_clear(&matrix_); }
  FlintMatrix(const FlintMatrix&) = delete;
  FlintMatrix& operator=(const FlintMatrix&) = delete;

  nmod_mat_struct* get() { return &matrix_; }

 private:
  nmod_mat_struct matrix_;
};

void add_flint(Race& race, const std::string& operation, const mat_zz_p& left,
               const mat_zz_p& right) {
  const long n = left.NumRows();
  const bool is_kernel = operation == "mat_kernel";
  nmod_mat_struct* const a = race.keep<FlintMatrix>(is_kernel ? transpose(left) : left).get();
  nmod_mat_struct* const b = race.keep<FlintMatrix>(right).get();
  nmod_mat_struct* const x = race.keep<FlintMatrix>(mat_zz_p(INIT_SIZE, n, n)).get();
  long& rows = race.keep<long>(n);
  const auto result = [=, &rows] {
    return entries_of(rows, n, [&](long i, long j) {
      return is_kernel ? nmod_mat_get_entry(x, j, i) : nmod_mat_get_entry(x, i, j);
    });
  };
  const auto add = [&](auto run) { race.add("FLINT", run, result); };
  if (operation == "mat_mul") return add([=] { nmod_mat_mul(x, a, b); });
  if (operation == "mat_inv") return add([=, &rows] { rows = n * nmod_mat_inv(x, a); });
  add([=, &rows] { rows = nmod_mat_nullspace(x, a); });
}
#endif

void enter(const Cell& cell, Race& race) {
  const bool is_product = cell.operation == "mat_mul";
  if (cell.ring.bits > NTL_SP_NBITS || (!cell.ring.is_prime && !is_product)) return;
  zz_p::init(static_cast<long>(cell.ring.n));
  const mat_zz_p a = first_operand(cell);
  const mat_zz_p b = is_product ? random_matrix(cell.other_length, cell.length) : mat_zz_p();
  add_classes<mat_zz_p>(race, "kronpoly", cell.operation, a, b);
  add_classes<NTL::mat_zz_p>(race, "NTL", cell.operation, a, b);
#ifdef HAVE_FLINT
  add_flint(race, cell.operation, a, b);
#endif
}

const std::string grid = "--ops=mat_mul,mat_inv,mat_kernel --moduli=14,30,60";

const Registration registration({
    "matrices",
    {"mat_mul", "mat_inv", "mat_kernel"},
    {},
    "--moduli=14,30,60 --lengths=16,100",
    {{"default", "a sample of the preset below", {grid + " --lengths=100"}},
     {"matrices",
      "products, inverses and kernels of matrices",
      {grid + " --lengths=16,32,64,128,250,500,1000"}}},
    enter,
});

}  // namespace
}  // namespace kronpoly::bench
