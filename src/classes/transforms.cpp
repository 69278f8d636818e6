// fftRep, over the sums of poly/cyclic.h.
#include <kronpoly/fftRep.h>

#include "classes/call.h"
#include "poly/cyclic.h"

namespace kronpoly {

using core::CyclicSum;
using detail::Call;
using detail::FftState;
using detail::Scratch;
using detail::Span;
using detail::View;
using std::size_t;

/// It stands for `value` / 2^halvings. The transposed operations divide by powers of two and
/// multiply by them again, which an even modulus could not do one at a time.
struct detail::FftState {
  struct Shape {
    core::CyclicRing ring;
    size_t readable;  ///< NTL's `len`
    long halvings;

    [[nodiscard]] long size() const { return __builtin_ctzll(ring.period); }
  };

  static const FftState& of(const Call& call, const fftRep& y) {
    call.require(y.state_ != nullptr, "the fftRep holds nothing");
    call.require(y.state_->shape.ring.modulus.value() == call.modulus.value(),
                 "the fftRep was made under another modulus");
    return *y.state_;
  }

  /// Calls change(the value of y), which either succeeds or changes nothing.
  template <class Change>
  static void update(fftRep& y, const Shape shape, const Change& change) {
    std::unique_ptr<FftState> fresh(y.state_ ? nullptr : new FftState{shape, {}});
    change((fresh ? fresh : y.state_)->value);
    if (fresh) y.state_ = std::move(fresh);
    y.state_->shape = shape;
    y.k = shape.size();
    y.len = static_cast<long>(shape.readable);
  }

  static void assign(fftRep& y, const Shape& shape, View coefficients) {
    update(y, shape, [&](CyclicSum& sum) { sum.assign(coefficients, shape.ring); });
  }

  /// All coefficients of `value` that can be other than zero.
  [[nodiscard]] Span coefficients(Scratch& scratch) const {
    const Span all = scratch.take(value.length(shape.ring));
    value.write(all, 0, shape.ring);
    return all;
  }

  Shape shape;
  CyclicSum value;
};

namespace {

using Shape = FftState::Shape;

constexpr long greatest_size = 40;
static_assert(size_t{1} << greatest_size == arrays::max_length);

/// Far more than any transposed algorithm needs, and far less than a long holds.
constexpr long most_halvings = 1L << 40;

Shape whole_shape(const Call& call, long k) {
  call.require(k >= 0 && k <= greatest_size, "k is not from 0 to 40");
  return {{size_t{1} << k, call.modulus}, size_t{1} << k, 0};
}

/// NTL's default build rounds a length up to 16, and one near n up to n.
size_t rounded_length(long len, size_t n) {
  const size_t rounded = core::round_up(static_cast<size_t>(std::max(len, 1L)), 16);
  return rounded > n - n / (n >= 1024 ? 16 : 8) ? n : rounded;
}

/// How many of the places lo to hi lie below `end`.
size_t count_below(const Call& call, long lo, long hi, size_t end) {
  call.require(lo >= 0, "lo is negative");
  return hi < lo ? 0 : core::excess(std::min(static_cast<size_t>(hi) + 1, end), lo);
}

View read_part(const Call& call, View x, long lo, long hi) {
  return call.read(x.slice(static_cast<size_t>(lo), count_below(call, lo, hi, x.size())));
}

void require_readable(const Call& call, const FftState& y, size_t count) {
  call.require(count <= y.shape.readable, "the fftRep was truncated to fewer coefficients");
}

/// x *= 2^exponent
void shift(const Call& call, Span x, long exponent) {
  if (exponent == 0) return;
  const core::Word n = call.modulus.value();
  if (exponent < 0 && n % 2 == 0) {
    core::fail<std::domain_error>(call.name,
                                  "the result is a fraction, and 2 is not a unit: "
                                  "RevTofftRep and AddExpand need RevFromfftRep");
  }
  const core::Word base = exponent < 0 ? n / 2 + 1 : call.modulus.reduce(2);
  core::scale(x, x, core::power(base, detail::magnitude(exponent), call.modulus), call.modulus);
}

/// The value of x, with more halvings.
CyclicSum with_halvings(const Call& call, const FftState& x, long halvings) {
  if (halvings == x.shape.halvings) return x.value;
  Scratch scratch;
  const Span all = x.coefficients(scratch);
  shift(call, all, halvings - x.shape.halvings);
  CyclicSum value;
  value.assign(all, x.shape.ring);
  return value;
}

Shape common_shape(const Call& call, const FftState& x, const FftState& y) {
  call.require(x.shape.ring.period == y.shape.ring.period, "the sizes of the operands differ");
  return {x.shape.ring, std::min(x.shape.readable, y.shape.readable),
          std::max(x.shape.halvings, y.shape.halvings)};
}

void add_states(const Call& call, fftRep& z, const FftState& x, const FftState& y, bool subtracts) {
  const Shape shape = common_shape(call, x, y);
  FftState::update(z, shape, [&](CyclicSum& value) {
    const bool is_aligned = x.shape.halvings == y.shape.halvings;
    if (is_aligned && &value == &x.value) return value.add(y.value, subtracts, shape.ring);
    if (is_aligned && &value == &y.value && !subtracts)
      return value.add(x.value, false, shape.ring);
    CyclicSum sum = with_halvings(call, x, shape.halvings);
    sum.add(with_halvings(call, y, shape.halvings), subtracts, shape.ring);
    value = std::move(sum);
  });
}

/// The coefficients lo to hi of y, up to the last that can be other than zero.
Span read_slice(const Call& call, const fftRep& y, long lo, long hi, core::Workspace& workspace) {
  const FftState& state = FftState::of(call, y);
  const core::CyclicRing& ring = state.shape.ring;
  require_readable(call, state, count_below(call, 0, hi, ring.period));
  const Span slice = workspace.take(count_below(call, lo, hi, state.value.length(ring)));
  state.value.write(slice, static_cast<size_t>(lo), ring);
  shift(call, slice, -state.shape.halvings);
  return slice;
}

}  // namespace

fftRep::fftRep() noexcept = default;
fftRep::~fftRep() = default;

fftRep::fftRep(const fftRep& other)
    : k(other.k),
      len(other.len),
      state_(other.state_ ? std::make_unique<FftState>(*other.state_) : nullptr) {}

fftRep::fftRep(fftRep&& other) noexcept { *this = std::move(other); }

fftRep& fftRep::operator=(const fftRep& other) { return *this = fftRep(other); }

fftRep& fftRep::operator=(fftRep&& other) noexcept {
  k = std::exchange(other.k, -1);
  len = std::exchange(other.len, 0);
  state_ = std::move(other.state_);
  return *this;
}

void fftRep::SetSize(long size) {
  if (size < -1 || size > greatest_size) detail::fail_argument("SetSize", "k is not from -1 to 40");
  if (!state_ || state_->shape.size() != size) *this = fftRep();
  k = size;
}

void TofftRep(fftRep& y, const zz_pX& x, long k, long lo, long hi) {
  const Call call("TofftRep");
  FftState::assign(y, whole_shape(call, k), read_part(call, detail::words(x), lo, hi));
}

void TofftRep_trunc(fftRep& y, const zz_pX& x, long k, long len, long lo, long hi) {
  const Call call("TofftRep_trunc");
  Shape shape = whole_shape(call, k);
  shape.readable = rounded_length(len, shape.ring.period);
  FftState::assign(y, shape, read_part(call, detail::words(x), lo, hi));
}

void RevTofftRep(fftRep& y, const vec_zz_p& x, long k, long lo, long hi, long offset) {
  const Call call("RevTofftRep");
  Shape shape = whole_shape(call, k);
  shape.halvings = k;
  const View part = read_part(call, detail::words(x), lo, hi);
  Scratch scratch;
  const Span reversed = scratch.take_zeros(shape.ring.period);
  for (size_t i = 0; i < part.size(); ++i) {
    core::Word& place = reversed[(0 - static_cast<size_t>(offset) - i) & (reversed.size() - 1)];
    place = call.modulus.add(place, part[i]);
  }
  FftState::assign(y, shape, reversed);
}

void FromfftRep(zz_pX& x, const fftRep& y, long lo, long hi) {
  core::Workspace workspace;
  detail::assign(x, read_slice(Call("FromfftRep"), y, lo, hi, workspace));
}

void FromfftRep(zz_p* x, const fftRep& y, long lo, long hi) {
  const Call call("FromfftRep");
  const size_t count = count_below(call, lo, hi, ~size_t{0});
  core::check_length(call.name, count);
  core::Workspace workspace;
  core::copy_padded({reinterpret_cast<core::Word*>(x), count},
                    read_slice(call, y, lo, hi, workspace));
}

void RevFromfftRep(vec_zz_p& x, const fftRep& y, long lo, long hi) {
  const Call call("RevFromfftRep");
  const FftState& state = FftState::of(call, y);
  const size_t n = state.shape.ring.period;
  require_readable(call, state, n);
  Scratch scratch;
  const View all = state.coefficients(scratch);
  const Span result = scratch.take(count_below(call, lo, hi, n));
  for (size_t i = 0; i < result.size(); ++i) {
    const size_t place = (0 - static_cast<size_t>(lo) - i) & (n - 1);
    result[i] = place < all.size() ? all[place] : 0;
  }
  shift(call, result, state.shape.size() - state.shape.halvings);
  detail::assign(x, result);
}

void mul(fftRep& z, const fftRep& x, const fftRep& y) {
  const Call call("mul");
  const FftState& a = FftState::of(call, x);
  const FftState& b = FftState::of(call, y);
  Shape shape = common_shape(call, a, b);
  shape.halvings = a.shape.halvings + b.shape.halvings;
  call.require(shape.halvings <= most_halvings, "too many factors come from RevTofftRep");
  FftState::update(z, shape,
                   [&](CyclicSum& value) { value.assign_product(a.value, b.value, shape.ring); });
}

void add(fftRep& z, const fftRep& x, const fftRep& y) {
  const Call call("add");
  add_states(call, z, FftState::of(call, x), FftState::of(call, y), false);
}

void sub(fftRep& z, const fftRep& x, const fftRep& y) {
  const Call call("sub");
  add_states(call, z, FftState::of(call, x), FftState::of(call, y), true);
}

void reduce(fftRep& x, const fftRep& a, long k) {
  const Call call("reduce");
  const FftState& state = FftState::of(call, a);
  Shape shape = whole_shape(call, k);
  call.require(k <= state.shape.size(), "k is above the size of the operand");
  require_readable(call, state, shape.ring.period);
  shape.halvings = state.shape.halvings;
  Scratch scratch;
  FftState::assign(x, shape, state.coefficients(scratch));
}

void AddExpand(fftRep& x, const fftRep& a) {
  const Call call("AddExpand");
  const FftState& sum = FftState::of(call, x);
  const FftState& addend = FftState::of(call, a);
  const size_t m = addend.shape.ring.period;
  call.require(m <= sum.shape.ring.period, "the size of the addend is above that of the sum");
  require_readable(call, sum, m);
  require_readable(call, addend, m);
  Scratch scratch;
  const View once = addend.coefficients(scratch);
  const Span repeated = scratch.take(sum.shape.ring.period);
  for (size_t i = 0; i < repeated.size(); i += m) core::copy_padded(repeated.slice(i, m), once);
  FftState expanded = {sum.shape, {}};
  expanded.shape.halvings = addend.shape.halvings + sum.shape.size() - addend.shape.size();
  expanded.value.assign(repeated, sum.shape.ring);
  add_states(call, x, sum, expanded, false);
}

}  // namespace kronpoly
