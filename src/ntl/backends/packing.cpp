#include "ntl/backends/packing.h"

#include "arith/signals.h"
#include "extension/product.h"
#include "ntl/backends/bits.h"
#include "ntl/backends/words.h"
#include "tuning/ring_calls.h"

namespace kronpoly::interop {
namespace {

using core::fail;
using kronecker::Shape;

/// As `copy_padded`. A short row is done before a call to the C library would have begun.
void copy_row(Word* to, size_t size, View from) {
  if (size > 4) return copy_padded({to, size}, from);
  for (size_t j = 0; j < size; ++j) to[j] = j < from.size() ? from[j] : 0;
}

// Each `pack` returns false if the value does not fit its `width` words. A residue has `limbs`
// words. Those for ZZ_p write over zeros, in loops too short to pay for a call to the C library.

bool pack(Word* to, const zz_pE& a, size_t width, size_t /*limbs*/ = 1) {
  const View residues = Words<zz_pX>::read(rep(a).rep);
  copy_row(to, width, residues);
  return residues.size() <= width || normalised(residues).size() <= width;
}

bool pack(Word* to, const ZZ_p& a, size_t width, size_t /*limbs*/) {
  if (rep(a).null()) return true;
  const auto size = static_cast<size_t>(_ntl_SIZE(rep(a).rep));
  if (size > width) return false;
  const Word* from = ZZ_limbs_get(rep(a));
  if (size == 1) {
    *to = *from;
  } else {
    for (size_t j = 0; j < size; ++j) to[j] |= from[j];
  }
  return true;
}

bool pack(Word* to, const ZZ_pX& a, size_t width, size_t limbs) {
  const ZZ_p* residues = a.rep.elts();
  const auto count = static_cast<size_t>(length_of(a));
  if (count * limbs > width) return false;
  bool fits = true;
  for (size_t i = 0; i < count; ++i) fits &= pack(to + i * limbs, residues[i], limbs, limbs);
  return fits;
}

bool pack(Word* to, const ZZ_pE& a, size_t width, size_t limbs) {
  return pack(to, rep(a), width, limbs);
}

bool pack(Word* to, const GF2E& a, size_t width, size_t /*limbs*/) {
  View words = words_of(rep(a));
  if (words.size() == 1) {
    *to = words[0];
    return true;
  }
  words = normalised(words);
  copy_row(to, width, words);
  return words.size() <= width;
}

void unpack(GF2E& x, View from, size_t /*limbs*/) {
  NTL::WordVector& words = x.LoopHole().xrep;
  if (from.size() != 1 || words.elts() == nullptr) return Bits::write(x.LoopHole(), from);
  words[0] = from[0];
  words.QuickSetLength(from[0] != 0 ? 1 : 0);
}

void unpack(zz_pE& x, View from, size_t /*limbs*/ = 1) {
  from = normalised(from);
  Vec<zz_p>& residues = x.LoopHole().rep;
  set_length(residues, static_cast<long>(from.size()));
  copy_row(reinterpret_cast<Word*>(residues.elts()), from.size(), from);
}

void unpack(ZZ_p& x, View from, size_t /*limbs*/) {
  ZZ& integer = x.LoopHole();
  const auto size = static_cast<long>(normalised(from).size());
  if (size > integer.MaxAlloc()) integer.SetSize(size);
  if (integer.null()) return;
  Word* to = const_cast<Word*>(ZZ_limbs_get(integer));
  if (size == 1) {
    *to = from[0];
  } else {
    std::copy_n(from.data(), size, to);
  }
  _ntl_SIZE(integer.rep) = size;
}

void unpack(ZZ_pE& x, View from, size_t limbs) {
  size_t count = normalised(from).size();
  if (limbs != 1) count = core::ceil_div(count, limbs);
  x.LoopHole().rep.SetLength(static_cast<long>(count));
  ZZ_p* residues = x.LoopHole().rep.elts();
  for (size_t i = 0; i < count; ++i) unpack(residues[i], {&from[i * limbs], limbs}, limbs);
}

[[noreturn]] void fail_foreign(const char* operation, size_t index) {
  fail<std::invalid_argument>(operation, "coefficient " + std::to_string(index) +
                                             " is not reduced under NTL's current moduli");
}

template <class Element>
const auto& defining_polynomial(const char* operation, const char* name) {
  if (Element::initialized() != 0) return Element::modulus().val();
  fail<std::logic_error>(operation,
                         std::string("no extension is set; call NTL::") + name + "::init first");
}

// ---- The ring of NTL's current contexts

bridge::PackedRing current_ring(const char* operation, const ZZ_p* /*type*/) {
  return {operation, magnitude_of(big_modulus(operation)), {}};
}

bridge::PackedRing current_ring(const char* operation, const zz_pE* /*type*/) {
  const Word p = small_modulus(operation);
  return {operation, {&p, 1}, Words<zz_pX>::read(defining_polynomial<zz_pE>(operation, "zz_pE"))};
}

bridge::PackedRing current_ring(const char* operation, const ZZ_pE* /*type*/) {
  const View p = magnitude_of(big_modulus(operation));
  const ZZ_pX& defining = defining_polynomial<ZZ_pE>(operation, "ZZ_pE");
  Packed words(static_cast<size_t>(defining.rep.length()) * p.size());
  if (!pack(words.data(), defining, words.size(), p.size())) {
    fail<std::invalid_argument>(operation, "the ZZ_pE modulus is of another ZZ_p modulus");
  }
  return {operation, p, words};
}

bridge::PackedRing current_ring(const char* operation, const GF2E* /*type*/) {
  if (NTL::GF2EInfo == nullptr) {
    fail<std::logic_error>(operation, "no extension is set; call NTL::GF2E::init first");
  }
  return {operation, words_of(GF2E::modulus().f)};
}

// ---- Products on zz_pEX, which are packed no wider than their coefficients are

/// The least shape that holds `a` modulo X^limit, but no wider than `degree`.
Shape shape_of(const zz_pEX& a, long limit, size_t degree) {
  const long length = length_of(a, limit);
  size_t width = 0;
  for (long i = 0; i < length && width < degree; ++i) {
    width = std::max(width, Words<zz_pX>::read(rep(a.rep.elts()[i])).size());
  }
  return {std::min(width, degree), static_cast<size_t>(length)};
}

class NtlElements final : public core::ElementExchange {
 public:
  NtlElements(const char* operation, zz_pEX& x, const zz_pEX& a, const zz_pEX& b)
      : operation_(operation), x_(x), operands_{&a, &b} {}

  void read(size_t operand, Word* rows, Shape shape) const override {
    const zz_pE* elements = operands_[operand]->rep.elts();
    for (size_t i = 0; i < shape.y_length; ++i, rows += shape.x_length) {
      if (!pack(rows, elements[i], shape.x_length)) fail_foreign(operation_, i);
    }
  }

  void write(const Word* rows, Shape shape, size_t stride) const override {
    size_t length = shape.y_length;
    const auto row = [&](size_t i) { return View(rows + i * stride, shape.x_length); };
    while (length != 0 && normalised(row(length - 1)).empty()) --length;
    if (&x_ == operands_[0] || &x_ == operands_[1]) {
      reserve(static_cast<long>(length), static_cast<long>(shape.x_length));
    }
    set_length(x_.rep, static_cast<long>(length));
    zz_pE* elements = x_.rep.elts();
    for (size_t i = 0; i < length; ++i) unpack(elements[i], row(i));
  }

 private:
  /// Allocates all that the result needs, so that running out of memory leaves an operand whole.
  void reserve(long length, long width) const {
    with_exceptions([&] {
      if (x_.rep.MaxLength() < length) x_.SetMaxLength(length);
      for (long i = 0; i < length; ++i) {
        Vec<zz_p>& words = x_.rep.elts()[i].LoopHole().rep;
        if (words.MaxLength() < width) words.SetMaxLength(width);
      }
    });
  }

  const char* operation_;
  zz_pEX& x_;
  const zz_pEX* operands_[2];
};

// ---- Products of elements

/// The `width` words of a, in `room` unless they can be read in place. Null if they do not fit.
const Word* element_words(Word* room, const zz_pX& a, size_t width, size_t /*limbs*/) {
  const View own = Words<zz_pX>::read(a.rep);
  if (own.size() == width) return own.data();
  copy_row(room, width, own);
  return room;
}

const Word* element_words(Word* room, const ZZ_pX& a, size_t width, size_t limbs) {
  std::fill_n(room, width, 0);
  return pack(room, a, width, limbs) ? room : nullptr;
}

void unpack(zz_p& x, View from, size_t /*limbs*/) { set_word(x, from[0]); }

/// A product that needs no reduction is left to the general way. Any other ends with NTL writing
/// all n coefficients, unless its leading one vanishes.
template <size_t most_limbs, class Poly, class Modulus>
bool multiply_elements(Poly& x, const Poly& a, const Poly& b, const Modulus& F, View p) {
  const long n = F.n;
  if (n > tuning::most_element_degree || deg(a) >= n || deg(b) >= n || deg(a) + deg(b) < n ||
      p.size() > most_limbs || deg(F.f) != n || !are_normal(a, b, F.f)) {
    return false;
  }
  const size_t limbs = most_limbs == 1 ? 1 : p.size();
  const size_t width = static_cast<size_t>(n) * limbs;
  Word room[3][(tuning::most_element_degree + 1) * most_limbs];
  Word* const product = room[0];
  const Word* left = element_words(room[0], a, width, limbs);
  const Word* right = &a == &b ? left : element_words(room[1], b, width, limbs);
  const Word* defining = element_words(room[2], F.f, width + limbs, limbs);
  if (left == nullptr || right == nullptr || defining == nullptr || defining[width] != 1 ||
      normalised(View(defining + width, limbs)).size() != 1 ||
      !bridge::try_mul_elements(product, left, right, p, {defining, width + limbs})) {
    return false;
  }
  const bool is_full = !normalised(View(product + width - limbs, limbs)).empty();
  if (!is_full && IsZero(LeadCoeff(a) * LeadCoeff(b)) != 0) return false;
  const auto write = [&] {
    if (x.rep.length() != n) x.rep.SetLength(n);
    auto* residues = x.rep.elts();
    for (size_t at = 0; at < width; at += limbs) unpack(*residues++, {product + at, limbs}, limbs);
  };
  std::is_same_v<Poly, zz_pX>&& x.rep.length() == n ? write() : writing(write);
  if (!is_full) x.normalize();
  return true;
}

}  // namespace

bool try_element_product(zz_pX& x, const zz_pX& a, const zz_pX& b, const NTL::zz_pXModulus& F) {
  const NTL::zz_pEInfoT* extension = NTL::zz_pEInfo;
  if (extension == nullptr || &F != &extension->p) return false;
  const Word p = small_modulus("ntl::MulMod");
  return multiply_elements<1>(x, a, b, F, {&p, 1});
}

bool try_element_product(ZZ_pX& x, const ZZ_pX& a, const ZZ_pX& b, const NTL::ZZ_pXModulus& F) {
  const NTL::ZZ_pEInfoT* extension = NTL::ZZ_pEInfo;
  if (extension == nullptr || &F != &extension->p) return false;
  const View p = magnitude_of(big_modulus("ntl::MulMod"));
  if (p.size() == 1) return multiply_elements<1>(x, a, b, F, p);
  return multiply_elements<tuning::most_element_limbs>(x, a, b, F, p);
}

template <class Poly>
const bridge::PackedRing& Packing<Poly>::find_ring() const {
  return ring_ = current_ring(request.operation, static_cast<const Scalar*>(nullptr));
}

template <class Poly>
Packed Packing<Poly>::read(const Scalar* first, long count) const {
  const size_t width = ring().width();
  const size_t limbs = ring().limbs();
  Packed words(static_cast<size_t>(count) * width);
  for (size_t i = 0; i < static_cast<size_t>(count); ++i) {
    if (!pack(&words[i * width], first[i], width, limbs)) fail_foreign(request.operation, i);
  }
  ring().check(words);
  return words;
}

template <class Poly>
void Packing<Poly>::write(Vec<Scalar>& x, View words) const {
  const size_t width = ring().width();
  const size_t limbs = ring().limbs();
  writing([&] {
    x.SetLength(static_cast<long>(words.size() / width));
    Scalar* next = x.elts();
    for (size_t at = 0; at < words.size(); at += width) unpack(*next++, {&words[at], width}, limbs);
  });
}

template <class Poly>
void Packing<Poly>::write(Scalar& x, View words) const {
  writing([&] { unpack(x, words.first(ring().width()), ring().limbs()); });
}

/// NTL writes as many coefficients as the product can have. If the leading one vanishes, that
/// depends on its method.
template <class Poly>
Outcome Packing<Poly>::multiply(Poly& x, const Poly& a, const Poly& b, long limit) const {
  const long whole = product_length(a, b, limit);
  // Our workers make malloc take locks, which a handler that jumped out of it would leave held.
  const core::SignalsHeld held(arrays::thread_count() > 1 &&
                               static_cast<size_t>(whole) * ring().width() >=
                                   core::signals_held_from_words);
  Outcome outcome;
  const auto store = [&](View product) {
    const bool is_unknown = may_decline && length(product) != whole && loses_degree(a, b);
    outcome = decline_if(is_unknown, Reason::unknown_storage);
    if (!outcome) write(x, product, whole);
  };
  read_both(*this, a, b, limit, [&](View u, View v) {
    if constexpr (std::is_same_v<Poly, GF2EX>) {
      bridge::mul_by_variant(ring(), store, u, v, static_cast<size_t>(whole), request.variant);
    } else {
      bridge::mul_low(ring(), store, u, v, static_cast<size_t>(whole));
    }
  });
  return outcome;
}

template <>
Outcome Packing<zz_pEX>::multiply(zz_pEX& x, const zz_pEX& a, const zz_pEX& b, long limit) const {
  const char* operation = request.operation;
  const Word p = small_modulus(operation);
  const kronecker::Extension extension =
      core::recent_extension(Words<zz_pX>::read(defining_polynomial<zz_pE>(operation, "zz_pE")), p);
  // NTL writes a whole product before it reduces the coefficients, and cuts the normalised one.
  if (may_decline &&
      (limit != no_limit ? loses_degree(a, b)
                         : IsZero(LeadCoeff(rep(LeadCoeff(a))) * LeadCoeff(rep(LeadCoeff(b)))))) {
    return Reason::unknown_storage;
  }
  const long extent = may_decline ? product_length(a, b, limit) : 0;
  const Shape b_shape = shape_of(b, limit, extension.degree());
  core::mul_elements(operation, NtlElements(operation, x, a, b),
                     shape_of(a, limit, extension.degree()), &a == &b ? nullptr : &b_shape,
                     static_cast<size_t>(limit), extension, request.variant);
  write_zeros_to(x, extent);
  return done;
}

template class Packing<GF2EX>;
template class Packing<zz_pEX>;
template class Packing<ZZ_pEX>;
template class Packing<ZZ_pX>;

}  // namespace kronpoly::interop
