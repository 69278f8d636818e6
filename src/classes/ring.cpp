// Sums and products of polynomials and vectors. They write straight into the result's storage.
#include "classes/face.h"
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

/// `to` has the size of `from`, and is the same array or does not overlap it.
void copy_unless_same(Span to, View from) {
  if (to.data() != from.data()) std::copy(from.begin(), from.end(), to.begin());
}

void add_words(const Call& call, zz_pX& x, View a, View b) {
  if (a.size() < b.size()) std::swap(a, b);
  Output output(call.name, x.rep, a.size());
  const Span out = output.words();
  core::add(out.first(b.size()), a, b, call.modulus);
  copy_unless_same(out.from(b.size()), a.from(b.size()));
  output.commit_polynomial();
}

void sub_words(const Call& call, zz_pX& x, View a, View b) {
  const size_t shared = std::min(a.size(), b.size());
  Output output(call.name, x.rep, std::max(a.size(), b.size()));
  const Span out = output.words();
  core::sub(out.first(shared), a, b, call.modulus);
  if (b.size() > shared) {
    core::negate(out.from(shared), b.from(shared), call.modulus);
  } else {
    copy_unless_same(out.from(shared), a.from(shared));
  }
  output.commit_polynomial();
}

/// x = a + constant
void add_constant(const Call& call, zz_pX& x, View a, Word constant) {
  if (a.empty()) return detail::assign(x, View(&constant, 1));
  Output output(call.name, x.rep, a.size());
  const Span out = output.words();
  copy_unless_same(out, a);
  out[0] = call.modulus.add(out[0], constant);
  output.commit_polynomial();
}

/// x = a * b modulo X^limit.
void mul_words(const Call& call, zz_pX& x, View a, View b, size_t limit) {
  Output output(call.name, x.rep, std::min(core::product_length(a.size(), b.size()), limit));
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

constexpr size_t no_limit = ~size_t{0};

template <class Write>
void write_vector(const Call& call, vec_zz_p& x, size_t size, const Write& write) {
  Output output(call.name, x, size);
  write(output.words());
  output.commit();
}

template <class Kernel>
void combine_vectors(const Call& call, vec_zz_p& x, const vec_zz_p& a, const vec_zz_p& b,
                     Kernel kernel) {
  call.require(a.length() == b.length(), "the vectors differ in length");
  write_vector(call, x, words(a).size(),
               [&](Span out) { kernel(out, call.read(a), call.read(b), call.modulus); });
}

}  // namespace

// ---- Polynomials

void add(zz_pX& x, const zz_pX& a, const zz_pX& b) {
  const Call call("add");
  add_words(call, x, call.read(a), call.read(b));
}

void add(zz_pX& x, const zz_pX& a, detail::Scalar b) {
  const Call call("add");
  add_constant(call, x, call.read(a), call.read(b));
}

void sub(zz_pX& x, const zz_pX& a, const zz_pX& b) {
  const Call call("sub");
  sub_words(call, x, call.read(a), call.read(b));
}

void sub(zz_pX& x, const zz_pX& a, detail::Scalar b) {
  const Call call("sub");
  add_constant(call, x, call.read(a), call.modulus.negate(call.read(b)));
}

void sub(zz_pX& x, detail::Scalar a, const zz_pX& b) {
  const Call call("sub");
  const Word constant = call.read(a);
  sub_words(call, x, View(&constant, 1), call.read(b));
}

void negate(zz_pX& x, const zz_pX& a) {
  const Call call("negate");
  const View f = call.read(a);
  write_vector(call, x.rep, f.size(), [&](Span out) { core::negate(out, f, call.modulus); });
}

void mul(zz_pX& x, const zz_pX& a, detail::Scalar b) {
  const Call call("mul");
  const View f = call.read(a);
  Output output(call.name, x.rep, f.size());
  core::scale(output.words(), f, call.read(b), call.modulus);
  output.commit_polynomial();
}

void mul(zz_pX& x, const zz_pX& a, const zz_pX& b) {
  mul_words(Call("mul"), x, words(a), words(b), no_limit);
}

void sqr(zz_pX& x, const zz_pX& a) { mul_words(Call("sqr"), x, words(a), words(a), no_limit); }

void MulTrunc(zz_pX& x, const zz_pX& a, const zz_pX& b, long n) {
  const Call call("MulTrunc");
  if (n < 0) detail::fail_length(call.name, n);
  const auto limit = static_cast<size_t>(n);
  mul_words(call, x, words(a).first(limit), words(b).first(limit), limit);
}

// ---- Vectors

void add(vec_zz_p& x, const vec_zz_p& a, const vec_zz_p& b) {
  combine_vectors(Call("add"), x, a, b, core::add);
}

void sub(vec_zz_p& x, const vec_zz_p& a, const vec_zz_p& b) {
  combine_vectors(Call("sub"), x, a, b, core::sub);
}

void negate(vec_zz_p& x, const vec_zz_p& a) {
  const Call call("negate");
  write_vector(call, x, words(a).size(),
               [&](Span out) { core::negate(out, call.read(a), call.modulus); });
}

void mul(vec_zz_p& x, const vec_zz_p& a, detail::Scalar b) {
  const Call call("mul");
  write_vector(call, x, words(a).size(),
               [&](Span out) { core::scale(out, call.read(a), call.read(b), call.modulus); });
}

}  // namespace kronpoly
