#include <kronpoly/zz_p.h>

#include <sstream>

#include "show.h"

KRONPOLY_CLIENT

namespace {

void contexts() {
  THROWS(logic_error, zz_p::modulus());
  THROWS(invalid_argument, zz_p::init(1));
  SHOW(zz_p::FFTInit(3), zz_p::modulus()), SHOW(zz_p::IsFFTPrime());
  SHOW(zz_p::UserFFTInit(97), CalcMaxRoot(zz_p::modulus()));
  zz_p::context_type saved;
  SHOW(saved.null()), SHOW(saved.save(), saved.modulus()), SHOW(saved.equals(zz_pContext(97, 5)));
  SHOW(zz_pContext(INIT_FFT, 0).modulus()), SHOW(zz_pContext(INIT_USER_FFT, 17).modulus());
  SHOW(zz_pPush(5), zz_p::modulus()), SHOW(zz_pPush(INIT_FFT, 1), zz_p::modulus());
  SHOW(zz_pPush(INIT_USER_FFT, 13), zz_p::modulus()), SHOW(zz_p::push_type(), zz_p::modulus());
  zz_p::bak_type bak;
  SHOW(bak.save(), zz_p::init(7), bak.restore(), zz_p::modulus());
  SHOW(zz_pPush(saved), MulMod(50, 60, 97, saved.ModulusInverse()));
  const mulmod_t inverse = zz_p::ModulusInverse();
  SHOW(MulMod(50, 61, 97, inverse)), SHOW(zz_p::storage());
}

void residues() {
  zz_p::init(101, 20);
  const zz_p a(-5);
  const zz_p b(40, INIT_LOOP_HOLE);
  zz_p x(INIT_ALLOC);
  zz_p y(INIT_NO_ALLOC);
  SHOW(a + b - a * b / sqr(b) + -a), SHOW(1 + a + 2 - (3 - b - 4) + 5 * a * 6 + 7 / b / 8);
  SHOW(x = 3, x += a, x -= 2, x *= b, x /= 9, ++x, x++, --x, x--, x);
  SHOW(add(x, a, 1), sub(x, x, b), mul(x, 3, x), div(x, x, a), kronpoly::negate(x, x), x);
  BOTH(x, sqr, a), BOTH(x, inv, a), BOTH(x, power, a, -77);
  SHOW(IsZero(zz_p::zero()) + IsOne(a) + (a == b) + (a != b) + (a == 96) + (96 != a));
  SHOW(clear(x), kronpoly::set(y), swap(x, y), x.allocate(), x), SHOW(x.LoopHole() + x._zz_p__rep);
  mpz_t big;
  mpz_init_set_str(big, "-123456789012345678901234567890", 10);
  BOTH(x, power, a, big), SHOW(to_zz_p(big) + to_zz_p(500)), SHOW(conv(x, big), rep(x));
  mpz_clear(big);
  SHOW(conv<zz_p>("205") + conv<zz_p>(7L) + parse_zz_p("+3")), SHOW(conv<long>(a));
  SHOW(istringstream("-1") >> x, x);
  THROWS(domain_error, inv(zz_p()));
  THROWS(invalid_argument, zz_p(101, INIT_LOOP_HOLE) + a);
  try {
    parse_vec_zz_p("[1 2.5]");
  } catch (const ParseError& error) {
    SHOW(error.position());
  }
}

void vectors() {
  const vec_zz_p a = parse_vec_zz_p("[1, -2, 3]");
  const vec_zz_p b = conv<vec_zz_p>("[50 60 70]");
  vec_zz_p x;
  zz_p c;
  SHOW(-(a + b - a * 2 + 3 * b)), SHOW(a * b), SHOW(InnerProduct(c, a, b, 1), c);
  SHOW(add(x, a, b), sub(x, x, a), kronpoly::negate(x, x), mul(x, x, 2), mul(x, c, x), x);
  SHOW(x += a, x -= b, x *= 5), BOTH(x, VectorCopy, a, 5), SHOW(clear(x), IsZero(x));
  SHOW(istringstream("[7 8]") >> x, x);

  vec_long v(INIT_SIZE, 2, 9);
  Vec<long> w(INIT_SIZE, 1);
  SHOW(v.append(4), v.append(w), append(v, 5), append(v, w), v), SHOW(to_vec_zz_p(v));
  SHOW(VectorConv(2, x.elts(), v.data() + 1), x), SHOW(v == w), SHOW(v != w);
  SHOW(v.put(1, 8), v[0] + v(2) + v.at(2) + v.get(4) + v.RawGet(1) + *v.begin() + v.end()[-1]);
  SHOW(v.SetLength(2), v.SetMaxLength(7), v.MaxLength()), SHOW(v.allocated() >= 7);
  SHOW(v.position(v.RawGet(3))), SHOW(v.position1(v.RawGet(3))), SHOW(v.SetLength(8, 3), v);
  SHOW(v.SetLengthAndApply(9, [](long& fresh) { fresh = 6; }), v.length());
  SHOW(v.swap(w), swap(v, w), w.move(v), w), SHOW(v.kill(), v.FixLength(2), v.fixed());
  SHOW(w.FixAtCurrentLength(), w.fixed());
  THROWS(out_of_range, v[2]);
  THROWS(length_error, x.SetLength(-1));
  Pair<long, vec_long> pair = cons(1L, v);
  SHOW(pair), SHOW(istringstream("[2 [3, 4]]") >> pair, pair.b), SHOW(pair != cons(pair.a, v));
}

void integers() {
  long d = 0;
  long s = 0;
  long t = 0;
  SHOW(NTL_SP_NBITS + NTL_BITS_PER_LONG + NTL_SP_BOUND), SHOW(min(1, 2L) + max(3L, 4));
  SHOW(NumBits(-9)), SHOW(bit(9, 3)), SHOW(weight(255)), SHOW(NextPowerOfTwo(100));
  SHOW(GCD(12, -18)), SHOW(XGCD(d, s, t, 240, 46), d * 10000 + s * 100 + t), SHOW(conv(d, 5U), d);
  SHOW(SqrRoot(99)), SHOW(power_long(3, 9)), SHOW(ProbPrime(91)), SHOW(NextPrime(90));
  PrimeSeq primes;
  SHOW(primes.next()), SHOW(primes.reset(24), primes.next());
  SHOW(AddMod(5, 6, 7)), SHOW(SubMod(5, 6, 7)), SHOW(NegateMod(5, 7)), SHOW(MulMod(5, 6, 7));
  const mulmod_precon_t six = PrepMulModPrecon(6, 7, PrepMulMod(7));
  SHOW(MulModPrecon(5, 6, 7, six)), SHOW(MulModPrecon(4, 6, 7, PrepMulModPrecon(6, 7)));
  SHOW(InvMod(5, 7)), SHOW(PowerMod(5, 100, 7)), SHOW(GetTime() >= 0 && GetWallTime() >= 0);
  THROWS(runtime_error, Error("mine"));
  THROWS(logic_error, LogicError("mine"));
}

void random_numbers() {
  long n = 0;
  zz_p c;
  vec_zz_p v;
  SHOW(RandomWord()), SHOW(SetSeed(5), RandomBnd(1000)), SHOW(RandomBnd(n, 1000), n);
  SHOW(RandomBits_long(9)), SHOW(RandomLen_long(9)), SHOW(RandomPrime_long(9));
  SHOW(GenPrime_long(20)), SHOW(random_zz_p()), SHOW(random(c), c), SHOW(random_vec_zz_p(3));
  SHOW(random(v, 3), VectorRandom(1, v.elts()), v);
}

}  // namespace

void client::scalars() {
  contexts();
  residues();
  vectors();
  integers();
  random_numbers();
}
