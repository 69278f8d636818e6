#include <kronpoly/ntl.h>

#include "ntl/backends/backend.h"

namespace kronpoly {
namespace {

constexpr const char* operation = "conv";

long class_modulus() { return static_cast<long>(detail::current_modulus.get(operation).value()); }

long common_modulus() {
  const auto theirs = static_cast<long>(interop::small_modulus(operation));
  if (class_modulus() != theirs) {
    core::fail<std::invalid_argument>(operation, "kronpoly's modulus is " +
                                                     std::to_string(class_modulus()) +
                                                     " but NTL's is " + std::to_string(theirs));
  }
  return theirs;
}

/// For either library's zz_pX.
template <class Poly>
void require_residues(const Poly& a, long n) {
  for (const auto& coefficient : a.rep) {
    if (rep(coefficient) < 0 || rep(coefficient) >= n) {
      detail::fail_residue(operation, rep(coefficient));
    }
  }
}

template <class Target, class Source, class Convert>
void convert_each(Target& x, const Source& a, const Convert& convert) {
  interop::with_exceptions([&] {
    x.rep.SetLength(a.rep.length());
    for (long i = 0; i < a.rep.length(); ++i) convert(x.rep[i], a.rep[i]);
  });
  x.normalize();
}

template <class Target, class Source>
void copy_residues(Target& x, const Source& a) {
  require_residues(a, common_modulus());
  convert_each(x, a, [](auto& to, const auto& from) { to.LoopHole() = rep(from); });
}

template <class Target>
void lift(Target& x, const zz_pX& a) {
  require_residues(a, class_modulus());
  convert_each(x, a, [](auto& to, zz_p from) { NTL::conv(to, rep(from)); });
}

}  // namespace

void conv(zz_pX& x, const NTL::zz_pX& a) { copy_residues(x, a); }
void conv(NTL::zz_pX& x, const zz_pX& a) { copy_residues(x, a); }

void conv(zz_pX& x, const NTL::ZZX& a) {
  const long n = class_modulus();
  convert_each(x, a, [n](zz_p& to, const NTL::ZZ& from) { to.LoopHole() = from % n; });
}

void conv(NTL::ZZX& x, const zz_pX& a) { lift(x, a); }

void conv(zz_pX& x, const NTL::ZZ_pX& a) {
  const long n = class_modulus();
  convert_each(x, a, [n](zz_p& to, const NTL::ZZ_p& from) { to.LoopHole() = rep(from) % n; });
}

void conv(NTL::ZZ_pX& x, const zz_pX& a) {
  interop::big_modulus(operation);
  lift(x, a);
}

}  // namespace kronpoly
