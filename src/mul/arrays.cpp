// The products of <kronpoly/arrays.h>.
#include <kronpoly/arrays.h>

#include "mul/product.h"

namespace kronpoly::arrays {

using core::checked_mul_slice;
using core::product_length;
using std::size_t;

void mul(Word* h, const Word* f, size_t f_length, const Word* g, size_t g_length,
         const Modulus& modulus) {
  checked_mul_slice("mul", {h, product_length(f_length, g_length)}, {f, f_length}, {g, g_length}, 0,
                    modulus);
}

void sqr(Word* h, const Word* f, size_t f_length, const Modulus& modulus) {
  checked_mul_slice("sqr", {h, product_length(f_length, f_length)}, {f, f_length}, {f, f_length}, 0,
                    modulus);
}

void mul_low(Word* h, size_t count, const Word* f, size_t f_length, const Word* g, size_t g_length,
             const Modulus& modulus) {
  checked_mul_slice("mul_low", {h, count}, {f, f_length}, {g, g_length}, 0, modulus);
}

void mul_middle(Word* h, size_t first, size_t count, const Word* f, size_t f_length, const Word* g,
                size_t g_length, const Modulus& modulus) {
  checked_mul_slice("mul_middle", {h, count}, {f, f_length}, {g, g_length}, first, modulus);
}

}  // namespace kronpoly::arrays
