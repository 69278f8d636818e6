// Sums and products of polynomials and vectors. They write straight into the result's storage.
#include "classes/call.h"
#include "mul/product.h"

namespace kronpoly {

using detail::Call;
using detail::Output;
using detail::Span;
using detail::View;
using detail::Word;
using detail::words;
using std::size_t;

namespace {

/// out[i] = step(modulus, inputs[i]...), which `kernel` does on vectors. Each input has at least
/// the size of `out`, and is `out` itself or does not overlap it. Checks before it writes.
template <class Step, class Kernel, class... Views>
[[gnu::always_inline]] inline void map(const Call& call, Span out, Step step, Kernel kernel,
                                       Views... inputs) {
  if (out.size() > 2 * detail::short_length) {
    return kernel(out, call.read(View(inputs.data(), out.size()))..., call.modulus);
  }
  const detail::PreparedModulus modulus = detail::current_modulus;
  for (size_t i = 0; i < out.size(); ++i) {
    ((inputs[i] < modulus.value() ? void() : core::fail_unreduced(call.name, inputs, call.modulus)),
     ...);
  }
  for (size_t i = 0; i < out.size(); ++i) out[i] = step(modulus, inputs[i]...);
}

constexpr auto add_step = [](const auto& modulus, Word x, Word y) { return modulus.add(x, y); };
constexpr auto sub_step = [](const auto& modulus, Word x, Word y) { return modulus.sub(x, y); };

[[gnu::always_inline]] inline void add_elements(const Call& call, Span out, View a, View b) {
  map(call, out, add_step, core::add, a, b);
}

[[gnu::always_inline]] inline void sub_elements(const Call& call, Span out, View a, View b) {
  map(call, out, sub_step, core::sub, a, b);
}

[[gnu::always_inline]] inline void negate_elements(const Call& call, Span out, View a) {
  map(
      call, out, [](const auto& modulus, Word x) { return modulus.sub(0, x); }, core::negate, a);
}

[[gnu::always_inline]] inline void scale_elements(const Call& call, Span out, View a, Word factor) {
  const auto step = [factor](const auto& modulus, Word x) { return modulus.mul(x, factor); };
  const auto kernel = [factor](Span to, View from, const core::Modulus& modulus) {
    if (factor == 1) return detail::copy_down(to.data(), from);
    core::scale(to, from, factor, modulus);
  };
  map(call, out, step, kernel, a);
}

[[gnu::always_inline]] inline void negate_residues(Span out, View a, const core::Modulus& modulus) {
  if (out.size() > 2 * detail::short_length) return core::negate(out, a, modulus);
  for (size_t i = 0; i < out.size(); ++i) out[i] = modulus.negate(a[i]);
}

/// The part of `a` from `start` on, which a sum only copies to `out`. If it is there already it is
/// not read, so that adding a short polynomial to a long one in place takes a short time.
[[gnu::always_inline]] inline View read_tail(const Call& call, Span out, View a, size_t start) {
  return out.data() == a.data() || a.size() <= start ? View() : call.read(a.from(start));
}

[[gnu::always_inline]] inline void add_words(const Call& call, zz_pX& x, View a, View b) {
  if (a.size() < b.size()) std::swap(a, b);
  Output output(call.name, x.rep, a.size());
  const Span out = output.words();
  const View tail = read_tail(call, out, a, b.size());
  add_elements(call, {out.data(), b.size()}, a, b);
  detail::copy_down(out.data() + b.size(), tail);
  output.commit_polynomial();
}

[[gnu::always_inline]] inline void sub_words(const Call& call, zz_pX& x, View a, View b) {
  const size_t shared = std::min(a.size(), b.size());
  Output output(call.name, x.rep, std::max(a.size(), b.size()));
  const Span out = output.words();
  const View tail = read_tail(call, out, a, shared);
  if (b.size() > shared) (void)call.read(b.from(shared));
  sub_elements(call, {out.data(), shared}, a, b);
  detail::copy_down(out.data() + shared, tail);
  if (b.size() > shared) negate_residues(out.from(shared), b.from(shared), call.modulus);
  output.commit_polynomial();
}

/// x = step(a, b) for tiny operands, if they are residues and x has the room.
template <class Step>
[[gnu::always_inline]] inline bool try_tiny_sum(zz_pX& x, View a, View b, Step step) {
  const size_t length = std::max(a.size(), b.size());
  if (length - 1 >= detail::short_length || !Output::fits(x.rep, length)) return false;
  const detail::PreparedModulus modulus = detail::current_modulus;
  Word sums[detail::short_length] = {};
#pragma GCC unroll 4
  for (size_t i = 0; i < detail::short_length; ++i) {
    if (i == length) break;
    const Word left = i < a.size() ? a[i] : 0;
    const Word right = i < b.size() ? b[i] : 0;
    if (std::max(left, right) >= modulus.value()) return false;
    sums[i] = step(modulus, left, right);
  }
  Output output("sum", x.rep, length);
#pragma GCC unroll 4
  for (size_t i = 0; i < detail::short_length; ++i) {
    if (i < length) output.words()[i] = sums[i];
  }
  output.commit_polynomial();
  return true;
}

[[gnu::noinline]] void add_polynomials(zz_pX& x, const zz_pX& a, const zz_pX& b) {
  add_words(Call("add"), x, words(a), words(b));
}

[[gnu::noinline]] void sub_polynomials(zz_pX& x, const zz_pX& a, const zz_pX& b) {
  sub_words(Call("sub"), x, words(a), words(b));
}

/// x = a + constant
void add_constant(const Call& call, zz_pX& x, View a, Word constant) {
  const Word sum = a.empty() ? constant : call.modulus.add(call.read(a.first(1))[0], constant);
  Output output(call.name, x.rep, std::max(a.size(), size_t{1}));
  detail::copy_down(output.words().data() + 1, read_tail(call, output.words(), a, 1));
  output.words()[0] = sum;
  output.commit_polynomial();
}

/// x = a * b modulo X^limit.
[[gnu::noinline]] void mul_polynomials(const char* operation, zz_pX& x, const zz_pX& f,
                                       const zz_pX& g, size_t limit) {
  const Call call(operation);
  const View a = words(f).first(limit);
  const View b = words(g).first(limit);
  Output output(call.name, x.rep, std::min(core::product_length(a.size(), b.size()), limit));
  if (std::min(a.size(), b.size()) == 1 &&
      core::requested_method.get() == arrays::Method::automatic) {
    const bool a_is_factor = a.size() == 1;
    scale_elements(call, output.words(), a_is_factor ? b : a, call.read(a_is_factor ? a : b)[0]);
    return output.commit_polynomial();
  }
  try {
    core::checked_mul_slice(call.name, output.words(), a, b, 0, call.modulus);
  } catch (const std::bad_alloc&) {
    // An operand is whole, but any other x may be half written.
    const Word* const storage = output.words().data();
    if (output.in_place() && storage != a.data() && storage != b.data()) x.kill();
    throw;
  }
  output.commit_polynomial();
}

/// x = a * b. A short product that fits x skips all that the others need.
[[gnu::noinline]] void mul_whole(zz_pX& x, const zz_pX& a, const zz_pX& b, const char* operation) {
  const View f = words(a.rep);
  const View g = words(b.rep);
  const size_t length = f.size() + g.size() - 1;
  if (Output::fits(x.rep, length) && core::requested_method.get() == arrays::Method::automatic &&
      core::try_mul_short(Output::storage(x.rep), f, g, Call(operation).modulus)) {
    return Output::set_polynomial_length(x.rep, length);
  }
  mul_polynomials(operation, x, a, b, ~size_t{0});
}

/// The same, with a shorter way still for two constants.
[[gnu::always_inline]] inline void mul_any(zz_pX& x, const zz_pX& a, const zz_pX& b,
                                           const char* operation) {
  if (a.rep.length() == 1 && b.rep.length() == 1 && Output::fits(x.rep, 1)) {
    const detail::PreparedModulus& modulus = detail::thread_modulus();
    const Word left = words(a.rep)[0];
    const Word right = words(b.rep)[0];
    if (left < modulus.value() && right < modulus.value()) {
      *Output::storage(x.rep) = modulus.mul(left, right);
      return Output::set_polynomial_length(x.rep, 1);
    }
  }
  mul_whole(x, a, b, operation);
}

template <class Write>
[[gnu::always_inline]] inline void write_vector(const Call& call, vec_zz_p& x, size_t size,
                                                const Write& write) {
  Output output(call.name, x, size);
  write(output.words());
  output.commit();
}

size_t common_length(const Call& call, const vec_zz_p& a, const vec_zz_p& b) {
  call.require(a.length() == b.length(), "the vectors differ in length");
  return words(a).size();
}

}  // namespace

// ---- Polynomials

void add(zz_pX& x, const zz_pX& a, const zz_pX& b) {
  if (!try_tiny_sum(x, words(a.rep), words(b.rep), add_step)) add_polynomials(x, a, b);
}

void add(zz_pX& x, const zz_pX& a, detail::Scalar b) {
  const Call call("add");
  add_constant(call, x, words(a), call.read(b));
}

void sub(zz_pX& x, const zz_pX& a, const zz_pX& b) {
  if (!try_tiny_sum(x, words(a.rep), words(b.rep), sub_step)) sub_polynomials(x, a, b);
}

void sub(zz_pX& x, const zz_pX& a, detail::Scalar b) {
  const Call call("sub");
  add_constant(call, x, words(a), call.modulus.negate(call.read(b)));
}

void sub(zz_pX& x, detail::Scalar a, const zz_pX& b) {
  const Call call("sub");
  const Word constant = call.read(a);
  sub_words(call, x, View(&constant, 1), words(b));
}

void negate(zz_pX& x, const zz_pX& a) {
  const Call call("negate");
  const View f = words(a);
  write_vector(call, x.rep, f.size(), [&](Span out) { negate_elements(call, out, f); });
}

void mul(zz_pX& x, const zz_pX& a, detail::Scalar b) {
  const Call call("mul");
  const View f = words(a);
  Output output(call.name, x.rep, f.size());
  scale_elements(call, output.words(), f, call.read(b));
  output.commit_polynomial();
}

void mul(zz_pX& x, const zz_pX& a, const zz_pX& b) { mul_any(x, a, b, "mul"); }

void sqr(zz_pX& x, const zz_pX& a) { mul_any(x, a, a, "sqr"); }

void MulTrunc(zz_pX& x, const zz_pX& a, const zz_pX& b, long n) {
  if (n < 0) detail::fail_length("MulTrunc", n);
  mul_polynomials("MulTrunc", x, a, b, static_cast<size_t>(n));
}

// ---- Vectors

void add(vec_zz_p& x, const vec_zz_p& a, const vec_zz_p& b) {
  const Call call("add");
  write_vector(call, x, common_length(call, a, b),
               [&](Span out) { add_elements(call, out, words(a), words(b)); });
}

void sub(vec_zz_p& x, const vec_zz_p& a, const vec_zz_p& b) {
  const Call call("sub");
  write_vector(call, x, common_length(call, a, b),
               [&](Span out) { sub_elements(call, out, words(a), words(b)); });
}

void negate(vec_zz_p& x, const vec_zz_p& a) {
  const Call call("negate");
  write_vector(call, x, words(a).size(), [&](Span out) { negate_elements(call, out, words(a)); });
}

void mul(vec_zz_p& x, const vec_zz_p& a, detail::Scalar b) {
  const Call call("mul");
  write_vector(call, x, words(a).size(),
               [&](Span out) { scale_elements(call, out, words(a), call.read(b)); });
}

}  // namespace kronpoly
