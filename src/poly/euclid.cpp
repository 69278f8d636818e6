#include "poly/euclid.h"

#include "arith/vector.h"
#include "poly/division.h"
#include "poly/known_prime.h"
#include "tuning/cutoffs.h"

namespace kronpoly::core {
namespace {

/// A long first quotient is left to `div_rem`.
bool is_base_case(View u, View v, size_t length_limit) {
  return u.size() < length_limit && u.size() - v.size() < cutoff::short_euclid_gap + u.size() / 8;
}

constexpr Word one = 1;

/// A transition's divisors have degrees from `goal` up, so that its quotients depend on no
/// coefficient of the pair below this one.
size_t first_that_matters(size_t u_length, size_t goal) { return excess(2 * goal + 1, u_length); }

Word* padded_copy(View from, size_t length, Scratch& scratch) {
  const Span words = scratch.take(round_up(length, 8));
  copy_padded(words, from);
  return words.data();
}

View scaled(Word* words, size_t length, Word factor, const Modulus& modulus) {
  const Span span(words, normalised({words, length}).size());
  scale(span, span, factor, modulus);
  return span;
}

}  // namespace

Euclid::Euclid(size_t length, const Modulus& modulus, const char* operation, Scratch& scratch)
    : modulus_(modulus),
      operation_(operation),
      first_note_(scratch.take(note_size * length).data()),
      next_note_(first_note_) {}

EuclidState Euclid::run_kernel(View u, View v, size_t goal, bool remainders_wanted,
                               std::array<bool, 2> cofactors_wanted, Scratch& scratch) {
  EuclidState state = {{padded_copy(u, u.size(), scratch), u.size(), {}, 1, 1},
                       {padded_copy(v, u.size(), scratch), v.size(), {}, 1, 1},
                       0,
                       goal,
                       remainders_wanted,
                       scratch.take(round_up(u.size(), 8)).data(),
                       next_note_};
  for (size_t column = 0; column < 2; ++column) {
    if (!cofactors_wanted[column]) continue;
    const size_t room = excess(u.size(), goal);
    state.u.cofactors[state.cofactor_count] = padded_copy({&one, 1 - column}, room, scratch);
    state.v.cofactors[state.cofactor_count] = padded_copy({&one, column}, room, scratch);
    ++state.cofactor_count;
  }
  (has_word_steps(modulus_) ? euclid_kernels() : euclid_kernels(kernel_set(modulus_)))
      .run(state, modulus_);
  next_note_ = state.notes;
  return state;
}

/// The scales are products of the divisors' leading coefficients, so this checks those as well.
Word Euclid::invert_scales(Word scales) const {
  if (const std::optional<Word> inverse = try_invert(scales, modulus_)) return *inverse;
  for (const Word* note = first_note_; note != next_note_; note += note_size) {
    const Word unscale = invert(note[note_scale], modulus_, operation_);
    invert(modulus_.mul(note[note_scaled_lead], unscale), modulus_, operation_);
  }
  return invert(scales, modulus_, operation_);
}

Euclid::Transition Euclid::base_transition(View u, View v, size_t goal, Scratch& scratch) {
  const EuclidState state = run_kernel(u, v, goal, false, {true, true}, scratch);
  const Word inverse = invert_scales(modulus_.mul(state.u.scale, state.v.scale));
  const auto unscaled = [&](const EuclidRow& row, const EuclidRow& other) -> ViewPair {
    const Word factor = modulus_.mul(inverse, other.scale);
    return {scaled(row.cofactors[0], row.cofactor_length, factor, modulus_),
            scaled(row.cofactors[1], row.cofactor_length, factor, modulus_)};
  };
  return {unscaled(state.u, state.v), unscaled(state.v, state.u)};
}

Euclid::Stage Euclid::divide(View u, View v, bool transition_wanted, Scratch& scratch) {
  const Span q = scratch.take(transition_wanted ? quotient_length(u.size(), v.size()) : 0);
  const Span r = scratch.take(v.size() - 1);
  div_rem(q, r, u, v, modulus_);
  negate(q, q, modulus_);
  next_note_[note_degree_gap] = u.size() - v.size();
  next_note_[note_scaled_lead] = v.back();
  next_note_[note_scale] = 1;
  next_note_ += note_size;
  return {{ViewPair{View(), View(&one, 1)}, ViewPair{View(&one, 1), q}}, v, normalised(r)};
}

/// The pair that follows, less its coefficients that do not matter on the way to `goal`.
Euclid::Stage Euclid::apply(const Transition& transition, View u, View v, size_t goal,
                            Scratch& scratch) const {
  const size_t length = u.size() + 1 - transition[1][1].size();
  const size_t first = std::min(first_that_matters(length, goal), goal);
  const Span next[2] = {scratch.take(length - first), scratch.take(length - first)};
  mul_pairs(next, {transition[0], transition[1]}, {{u, v}}, first, modulus_);
  return {transition, next[0], normalised(next[1])};
}

/// At least one division. It lowers the degree by about `drop`, or else by a long quotient.
Euclid::Stage Euclid::partial_stage(View u, View v, size_t drop, size_t goal, Scratch& scratch) {
  if (u.size() - v.size() >= drop / 2) return divide(u, v, true, scratch);
  return apply(transition(u, v, u.size() - drop, scratch), u, v, goal, scratch);
}

/// The same with no goal. Operands of one degree are divided at once, which may end everything.
Euclid::Stage Euclid::first_stage(View u, View v, size_t drop, bool transition_wanted,
                                  Scratch& scratch) {
  const size_t gap = u.size() - v.size();
  if (gap == 0 || gap >= drop / 2) return divide(u, v, transition_wanted, scratch);
  return partial_stage(u, v, drop, 0, scratch);
}

Euclid::Stage Euclid::advance(View u, View v, size_t goal, Scratch& scratch) {
  return apply(transition(u, v, goal, scratch), u, v, 0, scratch);
}

Euclid::Transition Euclid::transition(View u, View v, size_t goal, Scratch& scratch) {
  const size_t ignored = std::min(first_that_matters(u.size(), goal), goal);
  u = u.from(ignored);
  v = v.from(ignored);
  goal -= ignored;
  const size_t drop = u.size() - goal;
  if (drop < cutoffs(modulus_).halving_drop) return base_transition(u, v, goal, scratch);

  Span entries[4];
  for (Span& entry : entries) entry = scratch.take(drop);
  Scratch inner;
  const Stage half = partial_stage(u, v, drop / 2, goal, inner);
  const Transition& early = half.transition;
  // The stage is short of some low coefficients, which shifts the goal.
  const size_t next_goal = goal - (u.size() + 1 - early[1][1].size() - half.u.size());
  if (half.v.size() <= next_goal) {
    for (size_t i = 0; i < 4; ++i) copy_padded(entries[i], early[i / 2][i % 2]);
  } else {
    const Transition late = transition(half.u, half.v, next_goal, inner);
    const size_t length = product_length(late[1][1].size(), early[1][1].size());
    for (Span& entry : entries) entry = entry.first(length);
    mul_pairs(entries, {late[0], late[1]}, {{early[0][0], early[1][0]}, {early[0][1], early[1][1]}},
              0, modulus_);
  }
  return {ViewPair{normalised(entries[0]), normalised(entries[1])},
          ViewPair{normalised(entries[2]), normalised(entries[3])}};
}

Euclid::Bezout Euclid::last_remainder(View u, std::array<bool, 2> wanted, Scratch& scratch) const {
  if (u.back() == 1) return {u, {View(&one, wanted[0] ? 1 : 0), View()}};
  const Span factor = scratch.take(1);
  const Span monic = scratch.take(u.size());
  factor[0] = invert(u.back(), modulus_, operation_);
  scale(monic, u, factor[0], modulus_);
  return {monic, {factor.first(wanted[0] ? 1 : 0), View()}};
}

Euclid::Bezout Euclid::bezout(View u, View v, std::array<bool, 2> wanted, Scratch& scratch) {
  const bool cofactors = wanted[0] || wanted[1];
  // Cofactors triple the work of the kernel.
  if (v.empty()) return last_remainder(u, wanted, scratch);
  if (is_base_case(u, v, cutoffs(modulus_).halving_length / (cofactors ? 3 : 1))) {
    const EuclidState state = run_kernel(u, v, 0, true, wanted, scratch);
    const EuclidRow& last = state.u;
    if (!cofactors && last.length == 1 && is_known_prime(modulus_)) return {{&one, 1}, {}};
    const Word scales = modulus_.mul(last.scale, state.v.scale);
    const Word lead = last.remainder[last.length - 1];
    const Word factor = modulus_.mul(invert_scales(modulus_.mul(scales, lead)), scales);
    Bezout result = {scaled(last.remainder, last.length, factor, modulus_), {}};
    for (size_t column = 0, i = 0; column < 2; ++column) {
      if (!wanted[column]) continue;
      result.cofactors[column] =
          scaled(last.cofactors[i++], last.cofactor_length, factor, modulus_);
    }
    return result;
  }
  // Without cofactors a short stage is cheaper: it saves a level of the recursion.
  const Stage stage = first_stage(u, v, u.size() / (cofactors ? 2 : 4), cofactors, scratch);
  Bezout result = bezout(stage.u, stage.v, {cofactors, cofactors}, scratch);
  if (!cofactors) return result;
  const Transition& early = stage.transition;
  const ViewPair columns[2] = {{early[0][0], early[1][0]}, {early[0][1], early[1][1]}};
  const size_t length = u.size() + 1 - result.gcd.size();
  const Span outs[2] = {scratch.take(length), scratch.take(length)};
  if (wanted[0] && wanted[1]) {
    mul_pairs(outs, {result.cofactors}, {columns[0], columns[1]}, 0, modulus_);
  } else {
    const size_t column = wanted[0] ? 0 : 1;
    mul_pairs(outs + column, {result.cofactors}, {columns[column]}, 0, modulus_);
  }
  for (size_t i = 0; i < 2; ++i) result.cofactors[i] = wanted[i] ? normalised(outs[i]) : View();
  return result;
}

// If u = q v + r, then res(u, v) = (-1)^(deg u deg v) lead(v)^(deg u - deg r) res(v, r).
Word Euclid::resultant(View u, View v) {
  size_t degree = u.size() - 1;
  Scratch scratch;
  while (v.size() > 1 && !is_base_case(u, v, cutoffs(modulus_).halving_length)) {
    const Stage stage = first_stage(u, v, u.size() / 4, false, scratch);
    u = stage.u;
    v = stage.v;
  }
  if (v.empty()) return 0;
  const EuclidState state = run_kernel(u, v, 1, true, {}, scratch);
  if (state.v.length == 0 && is_known_prime(modulus_)) return 0;
  const size_t last_degree = state.u.length - 1;
  Word numerator = state.v.length == 0 ? 0 : power(state.v.remainder[0], last_degree, modulus_);
  Word denominator = power(state.v.scale, last_degree, modulus_);
  for (const Word* note = first_note_; note != next_note_; note += note_size) {
    const size_t gap = note[note_degree_gap];
    const size_t divisor_degree = degree - gap;
    const Word* next = note + note_size;
    const size_t exponent = gap + (next == next_note_ ? divisor_degree : next[note_degree_gap]);
    numerator = modulus_.mul(numerator, power(note[note_scaled_lead], exponent, modulus_));
    denominator = modulus_.mul(denominator, power(note[note_scale], exponent, modulus_));
    if (degree % 2 == 1 && divisor_degree % 2 == 1) numerator = modulus_.negate(numerator);
    degree = divisor_degree;
  }
  const Word scales = modulus_.mul(state.u.scale, state.v.scale);
  const Word inverse = invert_scales(modulus_.mul(denominator, scales));
  return modulus_.mul(numerator, modulus_.mul(inverse, scales));
}

}  // namespace kronpoly::core
