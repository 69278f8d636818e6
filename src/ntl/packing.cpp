#include "ntl/packing.h"

#include <NTL/ZZ_limbs.h>

#include "ntl/words.h"

namespace kronpoly::core {
namespace {

using NTL::ZZ_p;
using NTL::zz_p;

// Each `pack` writes over zeros, and returns false if the value does not fit its `width` words. A
// residue has `limbs` words. The loops are too short to pay for a call to the C library.

bool pack(Word* to, const zz_p& a, size_t /*width*/, size_t /*limbs*/) {
  *to = static_cast<Word>(rep(a));
  return true;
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

template <class Residue>
bool pack(Word* to, const NTL::Vec<Residue>& a, size_t width, size_t limbs) {
  const Residue* residues = a.elts();
  auto count = static_cast<size_t>(a.length());
  while (count * limbs > width) {
    if (IsZero(residues[--count]) == 0) return false;
  }
  bool fits = true;
  for (size_t i = 0; i < count; ++i) fits &= pack(to + i * limbs, residues[i], limbs, limbs);
  return fits;
}

bool pack(Word* to, const NTL::zz_pE& a, size_t width, size_t /*limbs*/) {
  return pack(to, rep(a).rep, width, 1);
}
bool pack(Word* to, const NTL::ZZ_pE& a, size_t width, size_t limbs) {
  return pack(to, rep(a).rep, width, limbs);
}

void unpack(zz_p& x, View from, size_t /*limbs*/) { x.LoopHole() = static_cast<long>(from[0]); }

void unpack(ZZ_p& x, View from, size_t /*limbs*/) {
  NTL::ZZ& integer = x.LoopHole();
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

template <class Residue>
void unpack(NTL::Vec<Residue>& x, View from, size_t limbs) {
  size_t count = normalised(from).size();
  if (limbs != 1) count = ceil_div(count, limbs);
  x.SetLength(static_cast<long>(count));
  Residue* residues = x.elts();
  for (size_t i = 0; i < count; ++i) unpack(residues[i], {&from[i * limbs], limbs}, limbs);
}

void unpack(NTL::zz_pE& x, View from, size_t /*limbs*/) { unpack(x.LoopHole().rep, from, 1); }
void unpack(NTL::ZZ_pE& x, View from, size_t limbs) { unpack(x.LoopHole().rep, from, limbs); }

template <class Element>
void require_extension(const char* operation, const std::string& name) {
  if (Element::initialized() != 0) return;
  fail<std::logic_error>(operation, "no extension is set; call NTL::" + name + "::init first");
}

[[noreturn]] void fail_foreign(const char* operation) {
  fail<std::invalid_argument>(operation, "a coefficient is not reduced under NTL's current moduli");
}

template <class Poly>
bridge::PackedRing current_ring(const char* operation) {
  if constexpr (std::is_same_v<Poly, NTL::zz_pEX>) {
    const Word p = ntl_modulus_value(operation);
    require_extension<NTL::zz_pE>(operation, "zz_pE");
    return {{&p, 1}, words_of(NTL::zz_pE::modulus().val())};
  } else {
    if (NTL::ZZ_pInfo == nullptr) {
      fail<std::logic_error>(operation, "no modulus is set; call NTL::ZZ_p::init first");
    }
    const View p = magnitude_of(ZZ_p::modulus());
    if constexpr (std::is_same_v<Poly, NTL::ZZ_pX>) return {p, {}};
    require_extension<NTL::ZZ_pE>(operation, "ZZ_pE");
    const NTL::vec_ZZ_p& defining = NTL::ZZ_pE::modulus().val().rep;
    Packed words(static_cast<size_t>(defining.length()) * p.size());
    if (!pack(words.data(), defining, words.size(), p.size())) fail_foreign(operation);
    return {p, words};
  }
}

}  // namespace

View magnitude_of(const NTL::ZZ& a) { return {ZZ_limbs_get(a), static_cast<size_t>(a.size())}; }

template <class Poly>
Packing<Poly>::Packing(const char* operation)
    : PackedRing(current_ring<Poly>(operation)),
      operation_(operation),
      limbs_(std::is_same_v<Poly, NTL::zz_pEX> ? 1 : static_cast<size_t>(ZZ_p::ModulusSize())),
      width_(PackedRing::width()) {}

template <class Poly>
Packed Packing<Poly>::read(const Poly& a, long begin, long end) const {
  const auto count = static_cast<size_t>(std::min(a.rep.length(), end) - begin);
  const auto* coefficients = a.rep.elts() + begin;
  Packed f(count * width_);
  for (size_t i = 0; i < count; ++i) {
    if (!pack(&f[i * width_], coefficients[i], width_, limbs_)) fail_foreign(operation_);
  }
  f.resize(round_up(normalised(f).size(), width_));
  check(operation_, f);
  return f;
}

template <class Poly>
void Packing<Poly>::write(Poly& x, View f, long extent) const {
  const long count = length(f);
  x.rep.SetLength(std::max(count, extent));
  auto* coefficients = x.rep.elts();
  for (size_t at = 0; at < f.size(); at += width_)
    unpack(*coefficients++, {&f[at], width_}, limbs_);
  for (long i = count; i < extent; ++i) clear(*coefficients++);
  x.rep.SetLength(count);
}

template class Packing<NTL::zz_pEX>;
template class Packing<NTL::ZZ_pEX>;
template class Packing<NTL::ZZ_pX>;

}  // namespace kronpoly::core
