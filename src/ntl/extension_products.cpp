// Products on NTL::zz_pEX.
#include <kronpoly/ntl.h>

#include <algorithm>

#include "extension/product.h"
#include "ntl/compare.h"
#include "ntl/words.h"

namespace kronpoly::core {
namespace {

using kronecker::Extension;
using kronecker::Shape;
using kronecker::Variant;

Extension current_extension(const char* operation) {
  const Word p = ntl_modulus_value(operation);
  if (NTL::zz_pE::initialized() == 0) {
    fail<std::logic_error>(operation, "no extension is set; call NTL::zz_pE::init first");
  }
  return recent_extension(words_of(NTL::zz_pE::modulus().val()), p);
}

/// The least shape that holds `a` modulo X^limit, but no wider than `degree`.
Shape shape_of(const NTL::zz_pEX& a, size_t limit, size_t degree) {
  const NTL::zz_pE* elements = a.rep.elts();
  size_t length = std::min(limit, static_cast<size_t>(a.rep.length()));
  while (length != 0 && words_of(rep(elements[length - 1])).empty()) --length;
  size_t width = 0;
  for (size_t i = 0; i < length && width < degree; ++i) {
    width = std::max(width, words_of(rep(elements[i])).size());
  }
  return {std::min(width, degree), length};
}

class NtlElements final : public ElementExchange {
 public:
  NtlElements(const char* operation, NTL::zz_pEX& x, const NTL::zz_pEX& a, const NTL::zz_pEX& b)
      : operation_(operation), x_(x), operands_{&a, &b} {}

  void read(size_t operand, Word* rows, Shape shape) const override {
    const NTL::zz_pE* elements = operands_[operand]->rep.elts();
    for (size_t i = 0; i < shape.y_length; ++i, rows += shape.x_length) {
      const View element = words_of(rep(elements[i]).rep);
      if (element.size() > shape.x_length && normalised(element).size() > shape.x_length) {
        fail<std::invalid_argument>(operation_, "coefficient " + std::to_string(i) +
                                                    " is not reduced modulo the zz_pE modulus");
      }
      copy_row(rows, shape.x_length, element);
    }
  }

  void write(const Word* rows, Shape shape, size_t stride) const override {
    size_t length = shape.y_length;
    const auto row = [&](size_t i) { return normalised({rows + i * stride, shape.x_length}); };
    while (length != 0 && row(length - 1).empty()) --length;
    if (&x_ == operands_[0] || &x_ == operands_[1]) reserve(length, shape.x_length);
    set_length(x_.rep, static_cast<long>(length));
    NTL::zz_pE* elements = x_.rep.elts();
    for (size_t i = 0; i < length; ++i) {
      const View element = row(i);
      copy_row(resize(elements[i].LoopHole(), element.size()).data(), element.size(), element);
    }
  }

 private:
  /// As `copy_padded`. A short row is done before a call to the C library would have begun.
  static void copy_row(Word* to, size_t size, View from) {
    if (size > 4) return copy_padded({to, size}, from);
    for (size_t j = 0; j < size; ++j) to[j] = j < from.size() ? from[j] : 0;
  }

  /// Allocates all that the result needs, so that running out of memory leaves an operand whole.
  void reserve(size_t length, size_t width) const {
    const NtlErrorsThrow guard;
    if (x_.rep.MaxLength() < static_cast<long>(length)) x_.SetMaxLength(static_cast<long>(length));
    for (size_t i = 0; i < length; ++i) {
      NTL::vec_zz_p& words = x_.rep.elts()[i].LoopHole().rep;
      if (words.MaxLength() < static_cast<long>(width))
        words.SetMaxLength(static_cast<long>(width));
    }
  }

  const char* operation_;
  NTL::zz_pEX& x_;
  const NTL::zz_pEX* operands_[2];
};

/// x = a * b modulo X^limit.
void low_product(const char* operation, NTL::zz_pEX& x, const NTL::zz_pEX& a, const NTL::zz_pEX& b,
                 size_t limit, Variant variant) {
  const Extension extension = current_extension(operation);
  const size_t degree = extension.degree();
  const Shape b_shape = shape_of(b, limit, degree);
  mul_elements(operation, NtlElements(operation, x, a, b), shape_of(a, limit, degree),
               &a == &b ? nullptr : &b_shape, limit, extension, variant);
}

/// As `normal`, for the coefficients too.
NTL::zz_pEX normal_throughout(NTL::zz_pEX a) {
  for (NTL::zz_pE& element : a.rep) element.LoopHole().normalize();
  return normal(std::move(a));
}

}  // namespace
}  // namespace kronpoly::core

namespace kronpoly::ntl {

using core::normal_throughout;
using NTL::zz_pEX;

void mul(zz_pEX& x, const zz_pEX& a, const zz_pEX& b, Variant variant) {
  core::low_product("ntl::mul", x, a, b, SIZE_MAX, variant);
}

void sqr(zz_pEX& x, const zz_pEX& a, Variant variant) {
  core::low_product("ntl::sqr", x, a, a, SIZE_MAX, variant);
}

void MulTrunc(zz_pEX& x, const zz_pEX& a, const zz_pEX& b, long n, Variant variant) {
  core::low_product("ntl::MulTrunc", x, a, b, core::length_argument("ntl::MulTrunc", n), variant);
}

void SqrTrunc(zz_pEX& x, const zz_pEX& a, long n, Variant variant) {
  core::low_product("ntl::SqrTrunc", x, a, a, core::length_argument("ntl::SqrTrunc", n), variant);
}

void checked::mul(zz_pEX& x, const zz_pEX& a, const zz_pEX& b, Variant variant) {
  core::cross_check(
      "mul", x, [&](zz_pEX& y) { ntl::mul(y, a, b, variant); },
      [&](zz_pEX& y) { NTL::mul(y, normal_throughout(a), normal_throughout(b)); });
}

void checked::sqr(zz_pEX& x, const zz_pEX& a, Variant variant) {
  core::cross_check(
      "sqr", x, [&](zz_pEX& y) { ntl::sqr(y, a, variant); },
      [&](zz_pEX& y) { NTL::sqr(y, normal_throughout(a)); });
}

void checked::MulTrunc(zz_pEX& x, const zz_pEX& a, const zz_pEX& b, long n, Variant variant) {
  core::cross_check(
      "MulTrunc", x, [&](zz_pEX& y) { ntl::MulTrunc(y, a, b, n, variant); },
      [&](zz_pEX& y) {
        NTL::MulTrunc(y, normal_throughout(trunc(a, n)), normal_throughout(trunc(b, n)), n);
      });
}

void checked::SqrTrunc(zz_pEX& x, const zz_pEX& a, long n, Variant variant) {
  core::cross_check(
      "SqrTrunc", x, [&](zz_pEX& y) { ntl::SqrTrunc(y, a, n, variant); },
      [&](zz_pEX& y) { NTL::SqrTrunc(y, normal_throughout(trunc(a, n)), n); });
}

}  // namespace kronpoly::ntl
