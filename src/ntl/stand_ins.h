// What stands in for NTL's routines on zz_pEX, ZZ_pEX and ZZ_pX, down to the coefficients that they
// leave past a result's length.
//
// Each function returns false, or throws, to leave the call to NTL, and has then changed nothing.
#pragma once

#include <NTL/BasicThreadPool.h>

#include "ntl/packing.h"
#include "ntl/routes.h"
#include "ntl/storage.h"
#include "tuning/ring_cutoffs.h"

namespace kronpoly::core {

/// How many coefficients NTL writes for the remainder of a dividend no shorter than the divisor. It
/// is 0 where NTL copies a finished result.
template <class Poly>
long remainder_extent(const Packing<Poly>& ring, View dividend, const Poly& b) {
  const long n = deg(b);
  const long excess = ring.length(dividend) - 1 - n;
  if constexpr (std::is_same_v<Poly, NTL::ZZ_pX>) {
    if (std::min(n, excess) <= NTL_ZZ_pX_DIV_CROSSOVER) return n;
    if (excess >= 2 * n) return 0;
    // NTL starts from the dividend modulo X^period - 1.
    const long period = 1L << NTL::NextPowerOfTwo(n);
    Poly a;
    ring.write(a, dividend);
    for (long i = deg(a); i >= period; --i) a[i - period] += a[i];
    trunc(a, a, period);
    return std::min(n, a.rep.length());
  } else {
    return std::min(n + 1, excess) < Poly::coeff_type::DivCross() ? n : 0;
  }
}

template <class Poly>
long remainder_extent(const Packing<Poly>& ring, View dividend,
                      const typename Poly::modulus_type& F) {
  bool is_plain = false;
  if constexpr (std::is_same_v<Poly, NTL::ZZ_pX>) {
    is_plain = F.UseFFT == 0;
  } else {
    is_plain = F.n < Poly::coeff_type::ModCross();
  }
  return is_plain || ring.length(dividend) < 2 * F.n ? F.n : 0;
}

/// The same for a quotient that is found alone.
template <class Poly, class Divisor>
long quotient_extent([[maybe_unused]] const Poly& a, [[maybe_unused]] const Divisor& divisor) {
  if constexpr (std::is_same_v<Divisor, NTL::ZZ_pXModulus>) {
    const routes::Division route = routes::prepared_division_route<Poly>(deg(a), divisor);
    if (route == routes::Division::one_step) return divisor.n - 1;
  }
  return 0;
}

template <class Poly>
class StandIns {
 public:
  using Modulus = typename Poly::modulus_type;
  using Use = bridge::PackedRing::Use;

  /// x = a * b modulo X^limit. If its top vanishes, what NTL writes depends on its method.
  static bool mul(Poly& x, const Poly& a, const Poly& b, long limit = NTL_MAX_LONG) {
    const long shorter = std::min({a.rep.length(), b.rep.length(), limit});
    const long length = std::min(limit, deg(a) + deg(b) + 1);
    if (shorter < 2 || !gains(length) || !are_whole(a, b) || is_thin_product(a, b)) return false;
    const Packing<Poly> ring(operation);
    const Packed product = ring.multiply(a, b, limit);
    if (ring.length(product) != length) return false;
    ring.write(x, product);
    return true;
  }

  /// Either result may be null. The divisor is a polynomial or a modulus.
  template <class Divisor>
  static bool divide(Poly* q, Poly* r, const Poly& a, const Divisor& divisor) {
    const Poly& b = divisor;
    const long steps = deg(a) - deg(b) + 1;
    if (q == r || !is_modulus(divisor) || steps < 1 || !are_whole(a)) return false;
    constexpr Use use = std::is_same_v<Divisor, Poly> ? Use::once : Use::often;
    // For a quotient alone, long division leaves out a triangle of its products.
    const long side = r == nullptr ? std::min(steps, deg(b)) : deg(b);
    const long triangle = r == nullptr ? side * side / 2 / steps : 0;
    if (!gains_by_division(steps, side - triangle, use)) return false;
    if (std::min(steps, deg(b)) < cutoff::least_thin_length && is_thin(a)) return false;
    const Packing<Poly> ring(operation);
    const long extent = r == nullptr ? quotient_extent(a, divisor) : 0;
    if (2 * side < deg(b)) {
      const long unread = deg(b) - side;
      Packed quotient;
      ring.divide(&quotient, nullptr, ring.read(a, unread), ring.read(b, unread), Use::once);
      ring.write(*q, quotient);
    } else {
      finish_division(ring, q, r, ring.read(a), divisor, use);
    }
    if (r == nullptr) write_zeros_to(*q, extent);
    return true;
  }

  /// NTL writes at least `extent` coefficients.
  template <class Divisor>
  static bool mul_mod(Poly& x, const Poly& a, const Poly& b, const Divisor& divisor,
                      long extent = 0) {
    if (!suits_product(a, b, divisor)) return false;
    const Packing<Poly> ring(operation);
    const Packed product = ring.multiply(a, b);
    if (ring.length(product) <= deg(divisor)) {
      ring.write(x, product, extent);
    } else {
      finish_division(ring, nullptr, &x, product, divisor, Use::often);
    }
    return true;
  }

  static bool gcd(Poly& d, const Poly& a, const Poly& b) {
    const long shorter = std::min(deg(a), deg(b));
    const long longer = std::max(deg(a), deg(b));
    if (!has_ring(longer) || !are_whole(a, b) || shorter < least().gcd_degree ||
        (longer > 2 * shorter && shorter < least().divisor_degree) || (is_thin(a) && is_thin(b))) {
      return false;
    }
    const Packing<Poly> ring(operation);
    ring.write(d, ring.gcd(ring.read(a), ring.read(b)));
    return true;
  }

  /// Up to the square NTL takes short cuts, whose own calls arrive here.
  static bool power(Poly& x, const Poly& a, const NTL::ZZ& e, const Modulus& F) {
    if (e <= 2 || !suits_ring(F) || deg(a) < 1 || deg(a) >= F.n || !are_whole(a)) return false;
    // Preparing f would cost more than a power that needs no reduction.
    if (e <= (F.n - 1) / deg(a)) return false;
    const Packing<Poly> ring(operation);
    ring.write(x, ring.power(ring.read(a), magnitude_of(e), ring.read(F.f)));
    return true;
  }

  static bool compose(Poly& x, const Poly& g, const Poly& h, const Modulus& F) {
    if (!suits_ring(F) || deg(h) < 1 || deg(h) >= F.n || !are_whole(g, h)) return false;
    if (deg(g) <= std::max(2L, (F.n - 1) / deg(h))) return false;
    const Packing<Poly> ring(operation);
    ring.write(x, ring.compose(ring.read(g), ring.read(h), ring.read(F.f)));
    return true;
  }

  static bool compose(Poly& x, const Poly& g, const NTL::Vec<Poly>& table, const Modulus& F) {
    if (table.length() < 2 || !suits_ring(F) || deg(g) < 2 || !are_whole(g)) return false;
    const Packing<Poly> ring(operation);
    std::vector<Packed> powers;
    for (long i = 0; i < std::min(table.length(), deg(g) + 2); ++i) {
      if (deg(table[i]) >= F.n || !are_whole(table[i])) return false;
      powers.push_back(ring.read(table[i]));
    }
    ring.write(x, ring.compose(ring.read(g), powers, ring.read(F.f)));
    return true;
  }

  template <class Divisor>
  static bool suits_product(const Poly& a, const Poly& b, const Divisor& divisor) {
    const long shorter = std::min(deg(a), deg(b)) + 1;
    return shorter > 1 && gains(deg(a) + deg(b) + 1) && is_modulus(divisor) &&
           std::max(deg(a), deg(b)) < deg(divisor) && are_whole(a, b) && !is_thin_product(a, b);
  }

  /// Whether we are faster at a product of this length.
  static bool gains(long length) {
    if (!has_ring(length) || length < least().product_length) return false;
    if constexpr (is_extension) {
      return length * Element::degree() >= cutoff::least_extension_residues;
    }
    return true;
  }

  /// Whether we are faster at a quotient of `steps` coefficients, each met by `degree` others.
  static bool gains_by_division(long steps, long degree, Use use) {
    if (!has_ring(steps + degree) || steps * degree < cutoff::least_division_terms) return false;
    const bool spreads_inverse = use == Use::often || steps >= 4 * degree;
    return degree >= (spreads_inverse ? 1 : 2) * least().divisor_degree;
  }

  template <class... Operand>
  static bool are_whole(const Operand&... operands) {
    return ((deg(operands) < 0 || is_nonzero(operands.rep[deg(operands)])) && ...);
  }

  static constexpr const char* operation = "a call of NTL's";

 private:
  using Element = typename Poly::coeff_type;
  static constexpr bool is_extension = !std::is_same_v<Poly, NTL::ZZ_pX>;

  static bool is_nonzero(const Element& a) {
    if constexpr (is_extension) {
      return IsZero(LeadCoeff(rep(a))) == 0;
    } else {
      return IsZero(a) == 0;
    }
  }

  /// Whether NTL multiplies by it in a small part of the usual time.
  static bool is_trivial(const Element& a) {
    if constexpr (!is_extension) {
      if (cutoff::thin_ratio * rep(a).size() <= limbs()) return true;
    }
    return IsZero(a) != 0 || IsOne(a) != 0;
  }

  static bool is_thin(const Poly& f) {
    long allowed = f.rep.length() / cutoff::thin_ratio;
    for (const Element& a : f.rep) {
      if (!is_trivial(a) && allowed-- == 0) return false;
    }
    return true;
  }

  static bool is_thin_product(const Poly& a, const Poly& b) {
    return limbs() > 1 && std::min(deg(a), deg(b)) < cutoff::least_thin_length &&
           (is_thin(a) || is_thin(b));
  }

  static bool is_modulus(const Poly& f) { return deg(f) > 0 && are_whole(f); }
  static bool is_modulus(const Modulus& F) { return F.n == deg(F.f) && is_modulus(F.f); }

  static bool suits_ring(const Modulus& F) {
    return is_modulus(F) && F.n > 1 && gains(2 * F.n - 1);
  }

  /// Whether the contexts are set, and suit us for polynomials of this length.
  static bool has_ring(long length) {
    if constexpr (is_extension) {
      if (Element::initialized() == 0) return false;
    }
    if constexpr (!std::is_same_v<Poly, NTL::zz_pEX>) {
      if (NTL::ZZ_pInfo == nullptr) return false;
    }
    if (limbs() == 1) return true;
    if constexpr (is_extension) {
      if (Element::degree() > cutoff::most_large_extension_degree) return false;
    }
    const auto threads = static_cast<long>(arrays::thread_count());
    return limbs() <= cutoff::most_modulus_limbs &&
           (length * limbs() < cutoff::pooled_limbs ||
            NTL::AvailableThreads() <= cutoff::pooled_ratio * threads);
  }

  static long limbs() { return std::is_same_v<Poly, NTL::zz_pEX> ? 1 : NTL::ZZ_p::ModulusSize(); }

  static const cutoff::LeastCall& least() {
    if (!is_extension) return cutoff::least_large_call[tier(arrays::instruction_set())];
    return limbs() == 1 ? cutoff::least_word_extension_call : cutoff::least_large_extension_call;
  }

  template <class Divisor>
  static void finish_division(const Packing<Poly>& ring, Poly* q, Poly* r, View dividend,
                              const Divisor& divisor, Use use) {
    Packed quotient;
    Packed remainder;
    ring.divide(q == nullptr ? nullptr : &quotient, r == nullptr ? nullptr : &remainder, dividend,
                ring.read(divisor), use);
    if (r != nullptr) {
      const bool is_full = ring.length(remainder) == deg(divisor);
      ring.write(*r, remainder, is_full ? 0 : remainder_extent(ring, dividend, divisor));
    }
    if (q != nullptr) ring.write(*q, quotient);
  }
};

}  // namespace kronpoly::core
