// The functions of zz_pXLifting.h and zz_pXFields.h.
#include <kronpoly/zz_pXFields.h>
#include <kronpoly/zz_pXLifting.h>

#include "classes/call.h"
#include "factor/common.h"
#include "factor/fields.h"
#include "factor/lifting.h"

namespace kronpoly {

using detail::Call;
using detail::View;
using std::size_t;

namespace {

using Primes = std::vector<core::Natural>;

size_t read_degree(const Call& call, long n) {
  call.require(n >= 1, "the degree is below 1");
  return call.length(n);
}

long is_primitive(const zz_pX& f, const Primes* primes) {
  const Call call("IsPrimitive");
  core::check_prime(call.name, call.modulus);
  const View words = call.read(f);
  return words.size() > 1 &&
         core::UnitGroup(call.name, words.size() - 1, primes, call.modulus).is_primitive(words);
}

void build_primitive(zz_pX& x, long n, const Primes* primes) {
  const Call call("BuildPrimitive");
  const core::UnitGroup group(call.name, read_degree(call, n), primes, call.modulus);
  detail::assign(x, group.least_primitive());
}

}  // namespace

vec_zz_p AllRoots(const zz_pX& f) {
  const Call call("AllRoots");
  vec_zz_p x;
  detail::assign(x, core::roots_under_any_modulus(call.read(f), call.modulus, detail::stream_word));
  return x;
}

vec_zz_pX LiftedFactors(const zz_pX& f) {
  const Call call("LiftedFactors");
  vec_zz_pX x;
  for (const View factor : core::lifted_factors(call.read(f), call.modulus, detail::stream_word)) {
    x.append(detail::to_polynomial(factor));
  }
  return x;
}

zz_p Discriminant(const zz_pX& f) {
  const Call call("Discriminant");
  return detail::residue(core::discriminant(call.read(f), call.modulus));
}

long IsPrimitive(const zz_pX& f) { return is_primitive(f, nullptr); }
long IsPrimitive(const zz_pX& f, const detail::IntegerList& primes) {
  return is_primitive(f, &primes.words());
}

void BuildPrimitive(zz_pX& x, long n) { build_primitive(x, n, nullptr); }
void BuildPrimitive(zz_pX& x, long n, const detail::IntegerList& primes) {
  build_primitive(x, n, &primes.words());
}

void BuildSparseIrred(zz_pX& x, long n) {
  const Call call("BuildSparseIrred");
  detail::assign(x, core::sparse_irreducible(read_degree(call, n), call.modulus));
}

}  // namespace kronpoly
