#include "quotient/composition.h"

#include "classes/prepared.h"
#include "linear/matrix.h"
#include "poly/gcd.h"
#include "quotient/composite.h"
#include "quotient/invariants.h"
#include "tuning/cutoffs.h"

namespace kronpoly::detail {

struct ArgumentState {
  ArgumentState(View h_words, size_t count, std::shared_ptr<const ModulusState> state)
      : modulus(std::move(state)),
        h(h_words.begin(), h_words.end()),
        powers(h, count, modulus->ring) {}

  static void set(zz_pXNewArgument& H, std::shared_ptr<const ArgumentState> state) {
    H.state_ = std::move(state);
  }

  /// Null unless H was built with this very ring.
  static const ArgumentState* built_with(const zz_pXNewArgument& H, const core::PolyModulus& ring) {
    return H.state_ && &H.state_->modulus->ring == &ring ? H.state_.get() : nullptr;
  }

  /// H's state if it was prepared for F, and else a new one for the same h.
  static std::shared_ptr<const ArgumentState> of(const Call& call, const zz_pXNewArgument& H,
                                                 const zz_pXModulus& F) {
    call.require(H.state_ != nullptr, "the argument has not been built");
    const std::shared_ptr<const ModulusState>& wanted = ModulusState::of(call, F);
    if (H.state_->modulus->serves(call, *wanted)) return H.state_;
    return std::make_shared<ArgumentState>(H.state_->h, H.state_->powers.count(), wanted);
  }

  const std::shared_ptr<const ModulusState> modulus;
  const core::Poly h;  ///< as it was given, so that it is right modulo any other polynomial
  const core::PolyArgument powers;
};

}  // namespace kronpoly::detail

namespace kronpoly {

using core::PolyModulus;
using detail::ArgumentState;
using detail::Call;
using detail::new_polynomial;
using detail::new_vector;
using detail::residue;
using detail::ring_of;
using detail::Span;
using detail::to_polynomial;
using detail::View;
using std::size_t;

namespace {

std::shared_ptr<const ArgumentState> prepare_argument(const zz_pX& h, const zz_pXModulus& F,
                                                      long m) {
  const Call call("build");
  call.require(m > 0, "the number of powers is not positive");
  return std::make_shared<ArgumentState>(call.read(h), detail::magnitude(m),
                                         detail::ModulusState::of(call, F));
}

void compose(zz_pX& x, View g, View h, const PolyModulus& ring) {
  if (g.size() <= 1) return detail::assign(x, g);
  core::Workspace workspace;
  const Span value = workspace.take(core::compose_mod_length(g.size(), h.size(), ring.degree()));
  core::compose_mod(value, g, h, ring);
  detail::assign(x, core::normalised(value));
}

void compose(zz_pX& x, View g, const core::PolyArgument& powers, const PolyModulus& ring) {
  if (g.size() <= 1) return detail::assign(x, g);
  core::Workspace workspace;
  const Span value =
      workspace.take(core::compose_mod_length(g.size(), powers.value().size(), ring.degree()));
  powers.compose(value, g, ring);
  detail::assign(x, core::normalised(value));
}

/// *results[i] = *operands[i] of h, with one table of powers for them all.
template <size_t Count>
void compose_each(const std::array<zz_pX*, Count>& results, const std::array<View, Count>& operands,
                  View h, const PolyModulus& ring) {
  size_t longest = 0;
  for (const View g : operands) longest = std::max(longest, g.size());
  core::Scratch scratch;
  std::optional<core::PolyArgument> powers;
  if (longest >= core::cutoff::tabulated_composition_length) {
    powers.emplace(core::PolyArgument::for_uses(h, longest, Count, ring, &scratch));
  }
  std::array<zz_pX, Count> values;
  for (size_t i = 0; i < Count; ++i) {
    powers ? compose(values[i], operands[i], *powers, ring)
           : compose(values[i], operands[i], h, ring);
  }
  for (size_t i = 0; i < Count; ++i) *results[i] = std::move(values[i]);
}

zz_pX transposed_product(const Call& call, View form, const zz_pXMultiplier& B,
                         const zz_pXModulus& F) {
  const PolyModulus& ring = ring_of(call, F);
  const core::PolyMultiplier* const prepared = detail::MultiplierState::of(call, B, F);
  return new_polynomial(ring.degree(), [&](Span out) {
    if (prepared != nullptr) return prepared->mul_transposed(out, form, ring);
    core::mul_transposed(out, form, call.read(B.val()), ring);
  });
}

size_t degree_bound(const Call& call, long m, const PolyModulus& ring) {
  call.require(m > 0, "the bound on the degree is not positive");
  return std::min(detail::magnitude(m), ring.degree());
}

}  // namespace

void build(zz_pXNewArgument& H, const zz_pX& h, const zz_pXModulus& F, long m) {
  ArgumentState::set(H, prepare_argument(h, F, m));
}

void build(zz_pXArgument& H, const zz_pX& h, const zz_pXModulus& F, long m) {
  std::shared_ptr<const ArgumentState> state = prepare_argument(h, F, m);
  vec_zz_pX powers;
  for (size_t i = 0; i <= state->powers.count(); ++i)
    powers.append(to_polynomial(state->powers.power(i)));
  H.H = std::move(powers);
  ArgumentState::set(H, std::move(state));
}

void reduce(zz_pXNewArgument& H, const zz_pXModulus& F) {
  ArgumentState::set(H, ArgumentState::of(Call("reduce"), H, F));
}

// Both forms of CompMod call these. A program of the first release has its own form with an output,
// which calls the other, so that one may not call back.
namespace {

void store_composition(zz_pX& x, const zz_pX& g, const zz_pX& h, const zz_pXModulus& F) {
  const Call call("CompMod");
  const PolyModulus& ring = ring_of(call, F);
  const View outer = call.read(g);
  compose(x, outer, outer.size() <= 1 ? View() : call.read(h), ring);
}

void store_composition(zz_pX& x, const zz_pX& g, const zz_pXNewArgument& H, const zz_pXModulus& F) {
  const Call call("CompMod");
  const PolyModulus& ring = ring_of(call, F);
  if (const ArgumentState* state = ArgumentState::built_with(H, ring)) {
    return compose(x, call.read(g), state->powers, ring);
  }
  compose(x, call.read(g), ArgumentState::of(call, H, F)->powers, ring);
}

}  // namespace

void CompMod(zz_pX& x, const zz_pX& g, const zz_pX& h, const zz_pXModulus& F) {
  store_composition(x, g, h, F);
}

void CompMod(zz_pX& x, const zz_pX& g, const zz_pXNewArgument& H, const zz_pXModulus& F) {
  store_composition(x, g, H, F);
}

zz_pX CompMod(const zz_pX& g, const zz_pX& h, const zz_pXModulus& F) {
  return detail::polynomial([&](zz_pX& x) { store_composition(x, g, h, F); });
}

zz_pX CompMod(const zz_pX& g, const zz_pXNewArgument& H, const zz_pXModulus& F) {
  return detail::polynomial([&](zz_pX& x) { store_composition(x, g, H, F); });
}

void Comp2Mod(zz_pX& x1, zz_pX& x2, const zz_pX& g1, const zz_pX& g2, const zz_pX& h,
              const zz_pXModulus& F) {
  const Call call("Comp2Mod");
  compose_each<2>({&x1, &x2}, {call.read(g1), call.read(g2)}, call.read(h), ring_of(call, F));
}

void Comp3Mod(zz_pX& x1, zz_pX& x2, zz_pX& x3, const zz_pX& g1, const zz_pX& g2, const zz_pX& g3,
              const zz_pX& h, const zz_pXModulus& F) {
  const Call call("Comp3Mod");
  compose_each<3>({&x1, &x2, &x3}, {call.read(g1), call.read(g2), call.read(g3)}, call.read(h),
                  ring_of(call, F));
}

vec_zz_p ProjectPowers(const vec_zz_p& a, long k, const zz_pX& h, const zz_pXModulus& F) {
  const Call call("ProjectPowers");
  return new_vector(call.length(k), [&](Span out) {
    core::project_powers(out, call.read(a), call.read(h), ring_of(call, F));
  });
}

vec_zz_p ProjectPowers(const vec_zz_p& a, long k, const zz_pXNewArgument& H,
                       const zz_pXModulus& F) {
  const Call call("ProjectPowers");
  return new_vector(call.length(k), [&](Span out) {
    ArgumentState::of(call, H, F)->powers.project_powers(out, call.read(a), ring_of(call, F));
  });
}

vec_zz_p UpdateMap(const vec_zz_p& a, const zz_pXMultiplier& B, const zz_pXModulus& F) {
  const Call call("UpdateMap");
  return transposed_product(call, call.read(a), B, F).rep;
}

void PlainUpdateMap(vec_zz_p& x, const vec_zz_p& a, const zz_pX& b, const zz_pX& f) {
  const zz_pXModulus F(f);
  VectorCopy(x, UpdateMap(a, zz_pXMultiplier(b, F), F), IsZero(b) != 0 ? 0 : deg(F));
}

zz_pX TransMulMod(const zz_pX& a, const zz_pXMultiplier& B, const zz_pXModulus& F) {
  const Call call("TransMulMod");
  return transposed_product(call, call.read(a), B, F);
}

zz_pX MinPolySeq(const vec_zz_p& a, long m) {
  const Call call("MinPolySeq");
  return to_polynomial(core::minimal_recurrence(call.read(a), call.length(m), call.modulus));
}

zz_pX MinPolyMod(const zz_pX& g, const zz_pXModulus& F, long m) {
  const Call call("MinPolyMod");
  const PolyModulus& ring = ring_of(call, F);
  return to_polynomial(core::minimal_polynomial(call.read(g), degree_bound(call, m, ring), ring,
                                                detail::stream_word));
}

zz_pX IrredPolyMod(const zz_pX& g, const zz_pXModulus& F, long m) {
  const Call call("IrredPolyMod");
  const PolyModulus& ring = ring_of(call, F);
  const core::Word constant_term = 1;
  return to_polynomial(core::minimal_polynomial(call.read(g), degree_bound(call, m, ring), ring,
                                                detail::stream_word, View(&constant_term, 1)));
}

zz_p TraceMod(const zz_pX& a, const zz_pXModulus& F) {
  const Call call("TraceMod");
  const View traces = detail::ModulusState::of(call, F)->traces();
  if (deg(a) >= static_cast<long>(traces.size()))
    return residue(core::dot(traces, call.read(a % F), call.modulus));
  return residue(core::dot(traces, call.read(a), call.modulus));
}

zz_p TraceMod(const zz_pX& a, const zz_pX& f) {
  const Call call("TraceMod");
  const View divisor = ring_polynomial(call, f);
  if (deg(a) >= deg(f)) return TraceMod(a % f, f);
  const View g = call.read(a);
  core::Workspace workspace;
  const Span traces = workspace.take(g.size());
  (void)call.read(divisor.from(divisor.size() - 1 - g.size()));  // all that these traces read
  core::trace_vector(traces, divisor, call.modulus);
  return residue(core::dot(traces, g, call.modulus));
}

zz_p NormMod(const zz_pX& a, const zz_pX& f) {
  const Call call("NormMod");
  return residue(
      core::composite::norm_mod(call.read(a), read_ring_polynomial(call, f), call.modulus));
}

zz_pX CharPolyMod(const zz_pX& a, const zz_pX& f) {
  const Call call("CharPolyMod");
  core::Scratch scratch;
  const PolyModulus ring(read_ring_polynomial(call, f), call.modulus, &scratch);
  return to_polynomial(core::characteristic_polynomial(call.read(a), ring));
}

vec_zz_p TraceVec(const zz_pX& f) {
  const Call call("TraceVec");
  const View polynomial = read_ring_polynomial(call, f);
  return new_vector(polynomial.size() - 1,
                    [&](Span out) { core::trace_vector(out, polynomial, call.modulus); });
}

}  // namespace kronpoly
