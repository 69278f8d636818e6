#include "arith/once.h"
#include "classes/division.h"
#include "classes/prepared.h"
#include "quotient/composite.h"
#include "quotient/invariants.h"
#include "quotient/power.h"

namespace kronpoly::detail {
namespace {

[[noreturn]] void fail_other_modulus(const Call& call, const Modulus& other) {
  core::fail<std::invalid_argument>(
      call.name, "an operand was built under the modulus " + std::to_string(other.value()) +
                     ", but the modulus is now " + std::to_string(call.modulus.value()));
}

struct PreparedFactor {
  PreparedFactor(View b, std::shared_ptr<const ModulusState> ring)
      : modulus(std::move(ring)), multiplier(b, modulus->ring) {}

  const std::shared_ptr<const ModulusState> modulus;
  const core::PolyMultiplier multiplier;
  const MultiplierState state{modulus.get(), &multiplier};
};

}  // namespace

void MultiplierState::build(zz_pXMultiplier& B, const zz_pX& b, const zz_pXModulus& F) {
  const Call call("zz_pXMultiplier");
  const View factor = call.read(b);
  const std::shared_ptr<const ModulusState>& modulus = ModulusState::of(call, F);
  if (core::PolyMultiplier::is_needless(factor, modulus->ring)) {
    assign(B.b, factor);
    const MultiplierState* const state = &modulus->for_short_factors;
    if (B.state_.get() != state) B.state_ = {modulus, state};
    return;
  }
  const auto prepared = std::make_shared<PreparedFactor>(factor, modulus);
  assign(B.b, prepared->multiplier.value());
  B.state_ = {prepared, &prepared->state};
}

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
  return core::built_once(traces_, [&] {
    auto traces = std::make_unique<core::Poly>(ring.degree());
    core::trace_vector(*traces, ring.polynomial(), ring.modulus());
    return traces;
  });
}

View ring_polynomial(const Call& call, const zz_pX& f) {
  const View polynomial = words(f);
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
  core::Workspace workspace;
  if (exponent.negative && base.size() != 1) {
    const Span inverse = workspace.take(ring.degree());
    core::composite::invert_mod(inverse, base, ring.polynomial(), call.modulus);
    base = core::normalised(inverse);
    exponent.negative = false;
  }
  return detail::new_polynomial(core::power_mod_length(base.size(), exponent, ring.degree()),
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

/// From about this length of both factors, NTL's product modulo F writes deg(F) coefficients,
/// however few of them the result has.
constexpr std::size_t ntl_transform_length = 47;

/// x = what `mul(out)` gives for a * b in a ring of degree n. A constant factor needs no copy.
template <class Mul>
[[gnu::always_inline]] inline void compute_product(const Call& call, zz_pX& x, View a, View b,
                                                   std::size_t n, const Mul& mul) {
  if (a.size() > b.size()) std::swap(a, b);
  if (a.size() != 1 || b.size() > n || b.size() <= 2 * detail::short_length) {
    return compute(x, core::mul_mod_length(a.size(), b.size(), n), mul);
  }
  detail::Output output(call.name, x.rep, b.size());
  a[0] == 1 ? detail::copy_down(output.words().data(), b)
            : core::scale(output.words(), b, a[0], call.modulus);
  output.commit_polynomial();
}

/// The same modulo F.
template <class Mul>
void store_product(const Call& call, zz_pX& x, View a, View b, const PolyModulus& ring,
                   const Mul& mul) {
  compute_product(call, x, a, b, ring.degree(), mul);
  if (std::min(a.size(), b.size()) >= ntl_transform_length) {
    detail::Output::clear_beyond(x.rep, ring.degree());
  }
}

/// Whether f is a unit. Modulo a unit everything is 0, which is its own inverse.
bool is_zero_ring(const Call& call, const zz_pX& a, const zz_pX& f) {
  if (deg(f) != 0) return false;
  (void)call.read(a);
  return core::try_invert(call.read(f)[0], call.modulus).has_value();
}

[[gnu::noinline]] void mul_by_x_and_reduce(const Call& call, zz_pX& x, View a, const zz_pX& f) {
  const View divisor = read_ring_polynomial(call, f);
  compute(x, divisor.size() - 1,
          [&](Span out) { core::mul_by_x_mod(out, a, divisor, call.modulus); });
}

}  // namespace

zz_pXModulus::zz_pXModulus(const zz_pX& polynomial) : n(deg(polynomial)) {
  const Call call("zz_pXModulus");
  const View coefficients = read_ring_polynomial(call, polynomial);
  state_ = std::make_shared<detail::ModulusState>(coefficients, call.modulus);
  detail::assign(f, coefficients);
}

// Not by the free `build`: a program of the first release has its own, which calls this.
zz_pXMultiplier::zz_pXMultiplier(const zz_pX& factor, const zz_pXModulus& F) {
  detail::MultiplierState::build(*this, factor, F);
}

void build(zz_pXMultiplier& B, const zz_pX& b, const zz_pXModulus& F) {
  detail::MultiplierState::build(B, b, F);
}

void DivRem(zz_pX& q, zz_pX& r, const zz_pX& a, const zz_pXModulus& F) {
  const Call call("DivRem");
  const PolyModulus& ring = ring_of(call, F);
  const View f = call.read(a);
  store_division(call, q, r, f, ring.degree() + 1,
                 [&](Span quotient, Span remainder) { ring.div_rem(quotient, remainder, f); });
}

void div(zz_pX& q, const zz_pX& a, const zz_pXModulus& F) {
  const Call call("div");
  const PolyModulus& ring = ring_of(call, F);
  const View f = detail::words(a);
  if (f.size() <= ring.degree()) return clear(q);
  check_top(call, f, f.size() - ring.degree());
  compute(q, f.size() - ring.degree(), [&](Span out) { ring.div_rem(out, {}, f); });
}

void rem(zz_pX& r, const zz_pX& a, const zz_pXModulus& F) {
  const Call call("rem");
  const PolyModulus& ring = ring_of(call, F);
  const View f = call.read(a);
  if (f.size() <= ring.degree()) return detail::assign(r, f);
  compute(r, ring.degree(), [&](Span out) { ring.reduce(out, f); });
}

void MulMod(zz_pX& x, const zz_pX& a, const zz_pX& b, const zz_pX& f) {
  const Call call("MulMod");
  const View g = call.read(a);
  const View h = call.read(b);
  const View divisor =
      read_if_reached(call, ring_polynomial(call, f), core::product_length(g.size(), h.size()));
  compute_product(call, x, g, h, divisor.size() - 1,
                  [&](Span out) { core::mul_mod(out, g, h, divisor, call.modulus); });
}

void MulMod(zz_pX& x, const zz_pX& a, const zz_pX& b, const zz_pXModulus& F) {
  const Call call("MulMod");
  const PolyModulus& ring = ring_of(call, F);
  const View g = call.read(a);
  const View h = call.read(b);
  store_product(call, x, g, h, ring, [&](Span out) { ring.mul(out, g, h); });
}

void MulMod(zz_pX& x, const zz_pX& a, const zz_pXMultiplier& B, const zz_pXModulus& F) {
  const Call call("MulMod");
  const core::PolyMultiplier* const prepared = detail::MultiplierState::of(call, B, F);
  if (prepared == nullptr) return MulMod(x, a, B.val(), F);
  const PolyModulus& ring = ring_of(call, F);
  const View g = call.read(a);
  store_product(call, x, g, prepared->value(), ring,
                [&](Span out) { prepared->mul(out, g, ring); });
}

void MulByXMod(zz_pX& x, const zz_pX& a, const zz_pX& f) {
  const Call call("MulByXMod");
  const View g = call.read(a);
  const View divisor = detail::words(f);
  if (g.size() + 1 >= divisor.size()) return mul_by_x_and_reduce(call, x, g, f);
  detail::Output output(call.name, x.rep, g.empty() ? 0 : g.size() + 1);
  const Span out = output.words();
  if (g.size() > detail::short_length) {
    std::memmove(out.data() + 1, g.data(), g.size() * sizeof(Word));
    out[0] = 0;
  } else {
    Word carried = 0;
    for (std::size_t i = 0; i < out.size(); ++i)
      out[i] = std::exchange(carried, i < g.size() ? g[i] : 0);
  }
  output.commit();
}

void InvMod(zz_pX& x, const zz_pX& a, const zz_pX& f) {
  const Call call("InvMod");
  if (is_zero_ring(call, a, f)) return clear(x);
  const View divisor = read_ring_polynomial(call, f);
  core::Workspace workspace;
  const Span inverse = workspace.take(divisor.size() - 1);
  core::composite::invert_mod(inverse, call.read(a), divisor, call.modulus);
  detail::assign(x, core::normalised(inverse));
}

long InvModStatus(zz_pX& x, const zz_pX& a, const zz_pX& f) {
  const Call call("InvModStatus");
  if (is_zero_ring(call, a, f)) {
    clear(x);
    return 0;
  }
  const View divisor = read_ring_polynomial(call, f);
  core::Scratch scratch;
  const Span inverse = scratch.take(divisor.size() - 1);
  if (!core::composite::try_invert_mod(inverse, call.read(a), divisor, call.modulus)) {
    detail::assign(x, core::composite::common_factor(call.read(a), divisor, call.modulus));
    return 1;
  }
  detail::assign(x, core::normalised(inverse));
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
