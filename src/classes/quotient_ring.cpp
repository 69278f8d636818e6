#include "classes/division.h"
#include "classes/prepared.h"
#include "quotient/invariants.h"
#include "quotient/power.h"

namespace kronpoly::detail {
namespace {

[[noreturn]] void fail_other_modulus(const Call& call, const Modulus& other) {
  core::fail<std::invalid_argument>(
      call.name, "an operand was built under the modulus " + std::to_string(other.value()) +
                     ", but the modulus is now " + std::to_string(call.modulus.value()));
}

}  // namespace

void ModulusState::fail_unusable(const Call& call, const zz_pXModulus& F) {
  call.require(F.state_ != nullptr, "the zz_pXModulus has not been built");
  fail_other_modulus(call, F.state_->ring.modulus());
}

bool ModulusState::serves(const Call& call, const ModulusState& other) const {
  if (this == &other) return true;
  if (ring.modulus().value() != call.modulus.value()) fail_other_modulus(call, ring.modulus());
  const View f = ring.polynomial();
  const View g = other.ring.polynomial();
  return std::equal(f.begin(), f.end(), g.begin(), g.end());
}

View ModulusState::traces() const {
  const std::lock_guard lock(traces_mutex_);
  if (traces_.empty()) {
    core::Poly traces(ring.degree());
    core::trace_vector(traces, ring.polynomial(), ring.modulus());
    traces_ = std::move(traces);
  }
  return traces_;
}

View read_ring_polynomial(const Call& call, const zz_pX& f) {
  const View polynomial = call.read(f);
  if (polynomial.empty()) core::fail<std::domain_error>(call.name, "division by zero");
  call.require(polynomial.size() > 1, "the polynomial modulus is a constant");
  return polynomial;
}

}  // namespace kronpoly::detail

namespace kronpoly {

using core::PolyModulus;
using detail::Call;
using detail::compute;
using detail::ring_of;
using detail::Span;
using detail::View;
using detail::Word;

namespace {

zz_pX power_mod(const Call& call, View base, core::Exponent exponent, const zz_pXModulus& F) {
  const PolyModulus& ring = ring_of(call, F);
  return detail::new_polynomial(ring.degree(),
                                [&](Span out) { core::power_mod(out, base, exponent, ring); });
}

zz_pX power_mod(const Call& call, View base, long e, const zz_pXModulus& F) {
  const Word limb = detail::magnitude(e);
  return power_mod(call, base, core::Exponent{View(&limb, 1), e < 0}, F);
}

zz_pX power_mod(const Call& call, View base, const detail::BigInteger& e, const zz_pXModulus& F) {
  return power_mod(call, base, core::Exponent{words(e), e.negative()}, F);
}

template <class Exponent>
zz_pX power_of_linear(zz_p a, const Exponent& e, const zz_pXModulus& F) {
  const Call call(IsZero(a) != 0 ? "PowerXMod" : "PowerXPlusAMod");
  const std::array<Word, 2> base = {call.read(a), 1};
  return power_mod(call, base, e, F);
}

}  // namespace

zz_pXModulus::zz_pXModulus(const zz_pX& polynomial) : n(deg(polynomial)) {
  const Call call("zz_pXModulus");
  const View coefficients = read_ring_polynomial(call, polynomial);
  state_ = std::make_shared<detail::ModulusState>(coefficients, call.modulus);
  detail::assign(f, coefficients);
}

zz_pXMultiplier::zz_pXMultiplier(const zz_pX& factor, const zz_pXModulus& F) {
  const Call call("zz_pXMultiplier");
  state_ = std::make_shared<detail::MultiplierState>(call.read(factor),
                                                     detail::ModulusState::of(call, F));
  detail::assign(b, state_->multiplier.value());
}

void DivRem(zz_pX& q, zz_pX& r, const zz_pX& a, const zz_pXModulus& F) {
  const Call call("DivRem");
  const PolyModulus& ring = ring_of(call, F);
  const View f = call.read(a);
  store_division(call, q, r, f.size(), ring.degree() + 1,
                 [&](Span quotient, Span remainder) { ring.div_rem(quotient, remainder, f); });
}

void div(zz_pX& q, const zz_pX& a, const zz_pXModulus& F) {
  const Call call("div");
  const PolyModulus& ring = ring_of(call, F);
  const View f = call.read(a);
  compute(q, core::excess(f.size(), ring.degree()), [&](Span out) { ring.div_rem(out, {}, f); });
}

void rem(zz_pX& r, const zz_pX& a, const zz_pXModulus& F) {
  const Call call("rem");
  const PolyModulus& ring = ring_of(call, F);
  compute(r, ring.degree(), [&](Span out) { ring.reduce(out, call.read(a)); });
}

void MulMod(zz_pX& x, const zz_pX& a, const zz_pX& b, const zz_pX& f) {
  const Call call("MulMod");
  const View divisor = read_ring_polynomial(call, f);
  compute(x, divisor.size() - 1,
          [&](Span out) { core::mul_mod(out, call.read(a), call.read(b), divisor, call.modulus); });
}

void MulMod(zz_pX& x, const zz_pX& a, const zz_pX& b, const zz_pXModulus& F) {
  const Call call("MulMod");
  const PolyModulus& ring = ring_of(call, F);
  compute(x, ring.degree(), [&](Span out) { ring.mul(out, call.read(a), call.read(b)); });
}

void MulMod(zz_pX& x, const zz_pX& a, const zz_pXMultiplier& B, const zz_pXModulus& F) {
  const Call call("MulMod");
  const detail::MultiplierState* const prepared = detail::MultiplierState::of(call, B, F);
  if (prepared == nullptr) return MulMod(x, a, B.val(), F);
  const PolyModulus& ring = prepared->modulus->ring;
  compute(x, ring.degree(), [&](Span out) { prepared->multiplier.mul(out, call.read(a), ring); });
}

void MulByXMod(zz_pX& x, const zz_pX& a, const zz_pX& f) {
  const Call call("MulByXMod");
  const View divisor = read_ring_polynomial(call, f);
  compute(x, divisor.size() - 1,
          [&](Span out) { core::mul_by_x_mod(out, call.read(a), divisor, call.modulus); });
}

void InvMod(zz_pX& x, const zz_pX& a, const zz_pX& f) {
  const Call call("InvMod");
  const View divisor = read_ring_polynomial(call, f);
  compute(x, divisor.size() - 1,
          [&](Span out) { core::invert_mod(out, call.read(a), divisor, call.modulus); });
}

long InvModStatus(zz_pX& x, const zz_pX& a, const zz_pX& f) {
  const Call call("InvModStatus");
  const View divisor = read_ring_polynomial(call, f);
  core::Scratch scratch;
  const Span inverse = scratch.take(divisor.size() - 1);
  if (!core::try_invert_mod(inverse, call.read(a), divisor, call.modulus)) {
    GCD(x, a, f);
    return 1;
  }
  detail::assign(x, inverse);
  return 0;
}

zz_pX PowerMod(const zz_pX& a, long e, const zz_pXModulus& F) {
  const Call call("PowerMod");
  return power_mod(call, call.read(a), e, F);
}

zz_pX PowerMod(const zz_pX& a, const detail::BigInteger& e, const zz_pXModulus& F) {
  const Call call("PowerMod");
  return power_mod(call, call.read(a), e, F);
}

zz_pX PowerXPlusAMod(zz_p a, long e, const zz_pXModulus& F) { return power_of_linear(a, e, F); }

zz_pX PowerXPlusAMod(zz_p a, const detail::BigInteger& e, const zz_pXModulus& F) {
  return power_of_linear(a, e, F);
}

}  // namespace kronpoly
