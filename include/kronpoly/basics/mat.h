// Mat: NTL's matrix.h. Indices are always checked.
#pragma once

#include <kronpoly/basics/list_io.h>

namespace kronpoly::detail {

/// A vector of rows, whose lengths are fixed.
template <class T>
class Mat {
 public:
  using value_type = T;
  using reference = T&;
  using const_reference = const T&;

  constexpr Mat() noexcept = default;
  Mat(SizeTag /*tag*/, long n, long m) { SetDims(n, m); }
  Mat(const Mat& other) { *this = other; }
  Mat(Mat&& other) noexcept { swap(other); }
  ~Mat() = default;

  Mat& operator=(const Mat& other) {
    if (this == &other) return *this;
    SetDims(other.NumRows(), other.NumCols());
    for (long i = 0; i < NumRows(); ++i) (*this)[i] = other[i];
    return *this;
  }
  Mat& operator=(Mat&& other) noexcept {
    move(other);
    return *this;
  }

  [[nodiscard]] long NumRows() const noexcept { return _mat__rep.length(); }
  [[nodiscard]] long NumCols() const noexcept { return columns_; }

  /// With the same number of columns, the rows are kept as a Vec keeps its elements. With another,
  /// all entries are new.
  void SetDims(long n, long m) {
    check_length("SetDims", n);
    check_length("SetDims", m);
    Mat fresh;
    Mat& resized = m == columns_ ? *this : fresh;
    resized._mat__rep.SetLengthAndApply(n, [m](Vec<T>& row) { row.FixLength(m); });
    resized.columns_ = m;
    swap(resized);
  }

  void kill() noexcept { Mat().swap(*this); }

  // ---- Rows and entries. Round brackets count from 1.

  Vec<T>& operator[](long i) { return _mat__rep[i]; }
  const Vec<T>& operator[](long i) const { return _mat__rep[i]; }
  Vec<T>& operator()(long i) { return _mat__rep(i); }
  const Vec<T>& operator()(long i) const { return _mat__rep(i); }
  T& operator()(long i, long j) { return _mat__rep(i)(j); }
  const T& operator()(long i, long j) const { return _mat__rep(i)(j); }
  [[nodiscard]] const T& get(long i, long j) const { return _mat__rep[i][j]; }
  template <class Value = T>
  void put(long i, long j, const Value& a) {
    _mat__rep[i][j] = a;
  }

  /// The index of the object `row`, as Vec gives it, and whether it is one of the rows.
  [[nodiscard]] long position(const Vec<T>& row) const noexcept { return _mat__rep.position(row); }
  [[nodiscard]] long position1(const Vec<T>& row) const noexcept {
    return _mat__rep.position1(row);
  }
  [[nodiscard]] long alias(const Vec<T>& row) const noexcept { return position1(row) >= 0; }

  // ---- Whole matrices

  void swap(Mat& other) noexcept {
    _mat__rep.swap(other._mat__rep);
    std::swap(columns_, other.columns_);
  }

  /// Takes over `other`, which becomes empty.
  void move(Mat& other) noexcept { Mat(std::move(other)).swap(*this); }

  Vec<Vec<T>> _mat__rep;  // NOLINT(bugprone-reserved-identifier): NTL's templates use its name

 private:
  long columns_ = 0;
};

template <class T>
struct Relocatable<Mat<T>> : std::true_type {};

template <class T>
struct Copyable<Mat<T>> : Copyable<T> {};

template <class T>
long operator==(const Mat<T>& a, const Mat<T>& b) {
  return a.NumCols() == b.NumCols() && a._mat__rep == b._mat__rep;
}

template <class T>
long operator!=(const Mat<T>& a, const Mat<T>& b) {
  return !(a == b);
}

template <class T>
void swap(Mat<T>& a, Mat<T>& b) noexcept {
  a.swap(b);
}

/// Returns false, and leaves x alone, unless the rows have one length.
template <class T, class Rows>
bool assign_rows(Mat<T>& x, const Rows& rows) {
  const long columns = rows.length() == 0 ? 0 : rows[0].length();
  for (long i = 0; i < rows.length(); ++i) {
    if (rows[i].length() != columns) return false;
  }
  Mat<T> made(SizeTag{}, rows.length(), columns);
  for (long i = 0; i < rows.length(); ++i) {
    for (long j = 0; j < columns; ++j) made[i][j] = rows[i][j];
  }
  x.swap(made);
  return true;
}

/// A list of rows, each followed by a new line.
template <class T>
std::ostream& operator<<(std::ostream& out, const Mat<T>& a) {
  out << '[';
  for (const Vec<T>& row : a._mat__rep) out << row << '\n';
  return out << ']';
}

/// Rows of unequal lengths are bad input, as in list_io.h.
template <class T>
std::istream& operator>>(std::istream& in, Mat<T>& x) {
  Vec<Vec<T>> rows;
  if (in >> rows && !assign_rows(x, rows)) in.setstate(std::ios::failbit);
  return in;
}

}  // namespace kronpoly::detail
