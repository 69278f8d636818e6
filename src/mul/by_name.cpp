// The word-modulus routines of <kronpoly/kronecker.h>.
#include <kronpoly/kronecker.h>

#include "mul/product.h"

namespace kronpoly::kronecker {
namespace {

using arrays::Method;
using std::size_t;

void mul_by(Method variant, const char* operation, Word* h, core::View f, core::View g,
            const Modulus& modulus) {
  core::checked_mul_slice(operation, {h, core::product_length(f.size(), g.size())}, f, g, 0,
                          modulus, variant);
}

}  // namespace

void mul_standard(Word* h, const Word* f, size_t f_length, const Word* g, size_t g_length,
                  const Modulus& modulus) {
  mul_by(Method::standard, "mul_standard", h, {f, f_length}, {g, g_length}, modulus);
}

void mul_reciprocal(Word* h, const Word* f, size_t f_length, const Word* g, size_t g_length,
                    const Modulus& modulus) {
  mul_by(Method::reciprocal, "mul_reciprocal", h, {f, f_length}, {g, g_length}, modulus);
}

void mul_negated(Word* h, const Word* f, size_t f_length, const Word* g, size_t g_length,
                 const Modulus& modulus) {
  mul_by(Method::negated, "mul_negated", h, {f, f_length}, {g, g_length}, modulus);
}

void mul_four_point(Word* h, const Word* f, size_t f_length, const Word* g, size_t g_length,
                    const Modulus& modulus) {
  mul_by(Method::four_point, "mul_four_point", h, {f, f_length}, {g, g_length}, modulus);
}

void sqr_standard(Word* h, const Word* f, size_t f_length, const Modulus& modulus) {
  mul_by(Method::standard, "sqr_standard", h, {f, f_length}, {f, f_length}, modulus);
}

void sqr_reciprocal(Word* h, const Word* f, size_t f_length, const Modulus& modulus) {
  mul_by(Method::reciprocal, "sqr_reciprocal", h, {f, f_length}, {f, f_length}, modulus);
}

void sqr_negated(Word* h, const Word* f, size_t f_length, const Modulus& modulus) {
  mul_by(Method::negated, "sqr_negated", h, {f, f_length}, {f, f_length}, modulus);
}

void sqr_four_point(Word* h, const Word* f, size_t f_length, const Modulus& modulus) {
  mul_by(Method::four_point, "sqr_four_point", h, {f, f_length}, {f, f_length}, modulus);
}

}  // namespace kronpoly::kronecker
