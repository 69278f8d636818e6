// GMP's low-level functions, with the conditions that its manual puts on their arguments. GMP
// itself checks none, and most builds happen to survive an empty operand.
#include <gmp.h>

#include <cassert>

#define KRONPOLY_GUARD(result, name, parameters, arguments, condition) \
  inline result mpn_##name parameters {                                \
    assert(condition);                                                 \
    return __gmpn_##name arguments;                                    \
  }
#define KRONPOLY_GUARD_N(result, name)                                                          \
  KRONPOLY_GUARD(result, name, (mp_ptr r, mp_srcptr a, mp_srcptr b, mp_size_t n), (r, a, b, n), \
                 n > 0)
#define KRONPOLY_GUARD_1(result, name)                                                          \
  KRONPOLY_GUARD(result, name, (mp_ptr r, mp_srcptr a, mp_size_t n, mp_limb_t b), (r, a, n, b), \
                 n > 0)
#define KRONPOLY_GUARD_ORDERED(name)                                                              \
  KRONPOLY_GUARD(mp_limb_t, name, (mp_ptr r, mp_srcptr a, mp_size_t n, mp_srcptr b, mp_size_t m), \
                 (r, a, n, b, m), n >= m && m > 0)
#define KRONPOLY_GUARD_SHIFT(name)                                                     \
  KRONPOLY_GUARD(mp_limb_t, name, (mp_ptr r, mp_srcptr a, mp_size_t n, unsigned bits), \
                 (r, a, n, bits), n > 0 && bits > 0 && bits < 64)

// gmp.h makes each name a macro for the library's symbol.
#undef mpn_add
#undef mpn_add_1
#undef mpn_add_n
#undef mpn_addmul_1
#undef mpn_cmp
#undef mpn_divexact_1
#undef mpn_divrem_1
#undef mpn_gcdext
#undef mpn_lshift
#undef mpn_mul
#undef mpn_mul_1
#undef mpn_mul_n
#undef mpn_neg
#undef mpn_rshift
#undef mpn_sqr
#undef mpn_sub
#undef mpn_sub_1
#undef mpn_sub_n
#undef mpn_submul_1
#undef mpn_tdiv_qr
#undef mpn_zero_p

KRONPOLY_GUARD_N(mp_limb_t, add_n)
KRONPOLY_GUARD_N(mp_limb_t, sub_n)
KRONPOLY_GUARD_N(void, mul_n)
KRONPOLY_GUARD_1(mp_limb_t, add_1)
KRONPOLY_GUARD_1(mp_limb_t, sub_1)
KRONPOLY_GUARD_1(mp_limb_t, mul_1)
KRONPOLY_GUARD_1(mp_limb_t, addmul_1)
KRONPOLY_GUARD_1(mp_limb_t, submul_1)
KRONPOLY_GUARD_1(void, divexact_1)
KRONPOLY_GUARD_ORDERED(add)
KRONPOLY_GUARD_ORDERED(sub)
KRONPOLY_GUARD_ORDERED(mul)
KRONPOLY_GUARD_SHIFT(lshift)
KRONPOLY_GUARD_SHIFT(rshift)
KRONPOLY_GUARD(int, cmp, (mp_srcptr a, mp_srcptr b, mp_size_t n), (a, b, n), n > 0)
KRONPOLY_GUARD(int, zero_p, (mp_srcptr a, mp_size_t n), (a, n), n > 0)
KRONPOLY_GUARD(mp_limb_t, neg, (mp_ptr r, mp_srcptr a, mp_size_t n), (r, a, n), n > 0)
KRONPOLY_GUARD(void, sqr, (mp_ptr r, mp_srcptr a, mp_size_t n), (r, a, n), n > 0 && r != a)
KRONPOLY_GUARD(mp_limb_t, divrem_1,
               (mp_ptr q, mp_size_t fraction, mp_srcptr a, mp_size_t n, mp_limb_t d),
               (q, fraction, a, n, d), n >= 0 && d != 0)
KRONPOLY_GUARD(void, tdiv_qr,
               (mp_ptr q, mp_ptr r, mp_size_t zero, mp_srcptr a, mp_size_t n, mp_srcptr d,
                mp_size_t m),
               (q, r, zero, a, n, d, m), zero == 0 && n >= m && m > 0 && d[m - 1] != 0)
KRONPOLY_GUARD(mp_size_t, gcdext,
               (mp_ptr g, mp_ptr s, mp_size_t* size, mp_ptr a, mp_size_t n, mp_ptr b, mp_size_t m),
               (g, s, size, a, n, b, m), n >= m && m > 0 && b[m - 1] != 0)
