// zz_p, its modulus, vectors, text, and the helpers on built-in integers.
#include <algorithm>
#include <climits>
#include <iomanip>
#include <sstream>
#include <string>

#include "containers.h"
#include "transcript.h"

namespace ported {
namespace {

/// At least one of a and b is a zz_p, and b is a unit.
template <class A, class B>
void mixed_arithmetic(A a, B b) {
  zz_p x;
  SHOW(a == b), SHOW(a != b), SHOW(a + b), SHOW(a - b), SHOW(a * b), SHOW(a / b);
  SHOW(add(x, a, b), x), SHOW(sub(x, a, b), x), SHOW(mul(x, a, b), x), SHOW(div(x, a, b), x);
  SHOW(x = a), SHOW(x += b), SHOW(x *= b), SHOW(x -= b), SHOW(x /= b);
}

void switch_moduli() {
  zz_pContext outer;
  SHOW(outer.null());
  outer.save();
  SHOW(outer.null()), SHOW(outer.modulus());
  {
    const zz_pPush push(17);
    SHOW(zz_p::modulus()), SHOW(zz_p::IsFFTPrime());
    {
      const zz_pPush fft(INIT_FFT, below(300));
      SHOW(zz_p::modulus()), SHOW(zz_p::IsFFTPrime()), SHOW(CalcMaxRoot(zz_p::modulus()));
      const zz_pPush user(INIT_USER_FFT, 12289);
      SHOW(zz_p::modulus()), SHOW(zz_p::IsFFTPrime()), SHOW(CalcMaxRoot(zz_p::modulus()));
      const zz_pPush back(outer);
      SHOW(zz_p::modulus());
    }
    const zz_pPush keep;
    SHOW(zz_p::UserFFTInit(7681), zz_p::modulus());
    SHOW(zz_p::init(19, 10), zz_p::modulus());
    SHOW(zz_pContext(23, 10).restore(), zz_p::modulus());
    SHOW(zz_pContext(INIT_FFT, 2).modulus()), SHOW(zz_pContext(INIT_USER_FFT, 257).modulus());
  }
  SHOW(zz_p::modulus());
  {
    zz_pBak unused;
    zz_pBak automatic;
    automatic.save();
    zz_p::init(29);
  }
  SHOW(zz_p::modulus());
  {
    zz_pBak restored;
    restored.save();
    zz_p::init(31);
    SHOW(restored.restore(), zz_p::modulus());
    zz_p::init(37);
  }
  SHOW(zz_p::modulus());
}

/// A number of up to 60 digits, in any form that NTL reads.
std::string number_text() {
  std::string digits(below(2), '-');
  for (long count = between(1, below(2) == 0 ? 60 : 3); count > 0; --count) {
    digits += static_cast<char>('0' + below(10));
  }
  return digits;
}

std::string space_text(long least) {
  std::string space;
  for (long count = between(least, 2); count > 0; --count) space += " \t\r\n"[below(4)];
  return space;
}

std::string list_text() {
  std::string list = space_text(0) + "[";
  for (long count = below(5); count > 0; --count) {
    const std::string number = number_text();
    list += space_text(number[0] == '-' || list.back() == '[' ? 0 : 1) + number;
  }
  return list + space_text(0) + "]";
}

}  // namespace

void scalars() {
  use_any_modulus();
  zz_p a = any_scalar();
  zz_p unit = any_unit();
  const long n = below(8) == 0 ? LONG_MIN : any_long();
  mixed_arithmetic(a, unit);
  mixed_arithmetic(n, unit);
  mixed_arithmetic(a, rep(unit) - 3 * zz_p::modulus());
  mixed_arithmetic(a, -1);

  zz_p x;
  SHOW(x), SHOW(-a), SHOW(sqr(a)), SHOW(inv(unit)), SHOW(IsZero(a)), SHOW(IsOne(a));
  SHOW(negate(x, a), x), SHOW(sqr(x, a), x), SHOW(inv(x, unit), x);
  const long e = any_long() / 2;
  SHOW(power(unit, e)), SHOW(power(a, std::labs(e))), SHOW(power(a, 0)), SHOW(power(x, x, e), x);
  SHOW(++x), SHOW(x++, x), SHOW(--x), SHOW(x--, x), SHOW(set(x), x), SHOW(clear(x), x);
  SHOW(swap(a, unit), a), SHOW(unit);

  SHOW(zz_p(n)), SHOW(to_zz_p(n)), SHOW(conv<zz_p>(n)), SHOW(conv<zz_p>(a)), SHOW(conv(x, 0), x);
  SHOW(conv<long>(a)), SHOW(conv<int>(a)), SHOW(conv<unsigned>(a)), SHOW(conv<unsigned long>(a));
  SHOW(rep(a)), SHOW(a._zz_p__rep), SHOW(x.LoopHole() = 1, x), SHOW(zz_p(1, INIT_LOOP_HOLE));
  SHOW(zz_p::zero()), SHOW(zz_p(INIT_ALLOC)), SHOW(zz_p(INIT_NO_ALLOC)), SHOW(x.allocate(), x);
  SHOW(MulMod(rep(a), rep(unit), zz_p::modulus(), zz_p::ModulusInverse())), SHOW(zz_p::storage());

  const long integers[2] = {n, e};
  zz_p converted[2];
  SHOW(VectorConv(2, converted, integers), converted[0]), SHOW(converted[1]);
  switch_moduli();
}

void integers() {
  const long a = any_long() / 16;
  const long b = any_long() / 16;
  SHOW(NumBits(a)), SHOW(bit(a, between(-1, 70))), SHOW(weight(a)), SHOW(NextPowerOfTwo(a));
  SHOW(GCD(a, b)), SHOW(SqrRoot(std::labs(a))), SHOW(power_long(a % 100, below(9)));
  SHOW(ProbPrime(a)), SHOW(min(a, 1)), SHOW(max(1, b)), SHOW(conv<int>(a));
  SHOW(NTL_SP_NBITS), SHOW(NTL_SP_BOUND), SHOW(NTL_BITS_PER_LONG);
  long bezout[3];
  XGCD(bezout[0], bezout[1], bezout[2], a, b);
  SHOW(bezout[0]), SHOW(bezout[1]), SHOW(bezout[2]);
  PrimeSeq primes;
  SHOW(primes.next()), SHOW(primes.next());
  primes.reset(below(100000));
  SHOW(primes.next());

  const long p = NextPrime(a);
  const long x = between(1, p - 1);
  const long y = below(p);
  const mulmod_t inverse = PrepMulMod(p);
  SHOW(p), SHOW(AddMod(x, y, p)), SHOW(SubMod(x, y, p)), SHOW(NegateMod(y, p));
  SHOW(MulMod(x, y, p)), SHOW(MulMod(x, y, p, inverse));
  const mulmod_precon_t by_y = PrepMulModPrecon(y, p, inverse);
  SHOW(MulModPrecon(x, y, p, by_y)), SHOW(MulModPrecon(x, y, p, PrepMulModPrecon(y, p)));
  SHOW(InvMod(x, p)), SHOW(PowerMod(x, b, p));

  // The streams differ, so only what every stream gives is shown.
  const long bits = between(2, 60);
  SHOW(NumBits(RandomLen_long(bits))), SHOW(RandomBits_long(bits) >> bits), SHOW(RandomBnd(p) / p);
  SHOW(NumBits(GenPrime_long(bits))), SHOW(ProbPrime(RandomPrime_long(bits)));
}

void vectors() {
  use_any_modulus();
  const long length = any_length();
  zz_pX first = holder(any_vector(length));
  zz_pX second = holder(any_vector(length));
  const Inputs inputs = {&first, &second};
  const vec_zz_p& u = first.rep;
  const vec_zz_p& v = second.rep;
  const vec_zz_p w = any_vector(any_length());
  const zz_p c = any_scalar();
  const long n = any_long();

  SHOW(u + v), SHOW(u - v), SHOW(-u), SHOW(u * c), SHOW(c * u), SHOW(u * n), SHOW(n * u);
  SHOW(u * v), SHOW(u * w), SHOW(u == v), SHOW(u != u), SHOW(IsZero(u));
  CALL(1, add(x.rep, u, v)), CALL(1, add(x.rep, u, u)), CALL(1, negate(x.rep, u));
  CALL(1, sub(x.rep, u, v)), CALL(1, sub(x.rep, u, u));
  CALL(1, mul(x.rep, u, c)), CALL(1, mul(x.rep, c, u));
  CALL(1, mul(x.rep, u, n)), CALL(1, mul(x.rep, n, u));
  if (length > 0) CALL(1, mul(x.rep, u, u[0]));
  const long count = any_length();
  BOTH_VECTOR(VectorCopy, u, count);

  vec_zz_p t = u;
  SHOW(t += v), SHOW(t *= c), SHOW(t -= v), SHOW(t *= n), SHOW(clear(t), t), SHOW(IsZero(t));
  zz_p sum;
  SHOW(InnerProduct(sum, u, w), sum), SHOW(InnerProduct(sum, u, w, below(length + 2)), sum);
  SHOW(random(t, count), t.length()), SHOW(random_vec_zz_p(count).length());
}

void containers() { use_containers(); }

void text() {
  use_any_modulus();
  std::string input = number_text();
  for (const char* const part : {"", "", "[", "", "]", "[["}) {
    input += part;
    if (*part == '\0' || part == std::string("[[")) input += list_text();
  }
  input += space_text(0) + "3]] rest";

  std::istringstream in(input);
  zz_p c;
  vec_zz_p v;
  zz_pX f;
  vec_zz_pX list;
  vec_pair_zz_pX_long pairs;
  std::string rest;
  in >> c >> v >> f >> list >> pairs >> rest;
  SHOW(c), SHOW(v), SHOW(f), SHOW(list), SHOW(pairs), SHOW(rest), SHOW(in.fail()), SHOW(in.eof());
  SHOW(conv<zz_pX>(list_text().c_str())), SHOW(conv<vec_zz_p>(list_text().c_str()));
  SHOW(conv<zz_p>(number_text().c_str()));

  std::ostringstream out;
  out << std::hex << std::showpos << c << f << v;
  SHOW(out.str());
}

}  // namespace ported
