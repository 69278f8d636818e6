// What NTL's drivers search for, beyond the searches of the steps that we take in common with them.
#pragma once

#include <NTL/ZZ_pEXFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pEXFactoring.h>
#include <NTL/version.h>

#include "ntl/model/primes.h"

namespace kronpoly::interop::model {

/// The versions whose drivers are known to draw random numbers as ours do.
inline constexpr bool knows_drivers =
    NTL_MAJOR_VERSION == 11 && NTL_MINOR_VERSION >= 4 && NTL_MINOR_VERSION <= 6;

/// Whether a driver modulo f could find a prime that NTL lacks.
inline bool may_search_in_driver(const zz_pX& /*f*/) { return false; }
inline bool may_search_in_driver(const ZZ_pX& f) {
  return Search(perhaps_if(deg(f) > NTL_ZZ_pX_FFT_CROSSOVER)).is_open() ||
         Search::perhaps_table(2 * NTL::SqrRoot(deg(f))).is_open();
}
inline bool may_search_in_driver(const NTL::ZZ_pEXModulus& F) {
  return Search(ExtensionPrimes::products(F.n + 1, true)).is_open();
}

/// The search for the table of X^q that the distinct-degree step and the iterative test begin with.
/// No later table is larger.
template <class Poly>
Search first_table(const Poly& /*h*/, const Poly& /*f*/) {
  return Transforms::never;
}
inline Search first_table(const ZZ_pX& h, const ZZ_pX& f) {
  return {2 * NTL::SqrRoot(deg(f)), h, f};
}

/// The other tests compose up to three polynomials with one table, and first h with itself.
template <class Poly>
Search compositions(const Poly& /*h*/, const Poly& /*f*/) {
  return Transforms::never;
}
inline Search compositions(const ZZ_pX& h, const ZZ_pX& f) {
  const long rows = NTL::SqrRoot(h.rep.length());
  if (rows >= Search::least_multimodular_side) return {rows, h, f};
  return Search::perhaps_table(NTL::SqrRoot(3 * deg(f)));
}

/// Whether the program has asked NTL to keep long tables in files.
template <class Poly>
bool keeps_tables_in_files(const Poly& /*f*/) {
  if constexpr (std::is_same_v<Poly, ZZ_pX>) return NTL::ZZ_pXFileThresh < NTL_FILE_THRESH;
  if constexpr (std::is_same_v<Poly, ZZ_pEX>) return NTL::ZZ_pEXFileThresh < NTL_FILE_THRESH;
  return std::is_same_v<Poly, zz_pEX> && NTL::zz_pEXFileThresh < NTL_FILE_THRESH;
}

}  // namespace kronpoly::interop::model
