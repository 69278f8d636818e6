// Factoring.
#include <NTL/ZZ_pXFactoring.h>

#include "ntl/operations/body.h"

namespace kronpoly::interop {
namespace {

/// The one step that draws no random number. A program that has asked NTL to report its progress,
/// or to keep its tables in files, gets that.
template <class On, class Factors, class Poly>
Outcome distinct_degrees(const On& on, Factors& factors, const Poly& f, const Poly& h,
                         long verbose) {
  if constexpr (has_words<On>) {
    const auto table_size = static_cast<double>(deg(f)) * static_cast<double>(deg(f));
    if (verbose != 0 || factors.fixed() ||
        (std::is_same_v<Poly, ZZ_pX> && table_size > NTL::ZZ_pXFileThresh)) {
      return Reason::unsupported;
    }
    const auto gains = [&] { return short_if(deg(f) < tuning::least_factored_degree); };
    if (const Outcome declined = screen_modulo(on, gains, f, h)) return declined;
    const auto store = [&](View packed) {
      factors.SetLength(0);
      for (; !packed.empty(); packed = packed.from(2 + packed[1])) {
        set_length(factors, factors.length() + 1);
        auto& last = factors[factors.length() - 1];
        on.write(last.a, packed.slice(2, packed[1]));
        last.b = static_cast<long>(packed[0]);
      }
    };
    if (bridge::try_distinct_degrees(on.ring(), store, on.read(f), on.read(h))) return done;
  }
  return Reason::unsupported;
}

}  // namespace

#define KRONPOLY_PART_factoring 1
#include "ntl/operations/define.inc"

}  // namespace kronpoly::interop
