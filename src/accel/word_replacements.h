// The replacements on zz_pX, and on ZZ_pX under a modulus of one word. replacements.h has the
// rules.
#pragma once

#include <NTL/ZZ_pXFactoring.h>

#include "accel/power_tables.h"
#include "accel/replacements.h"
#include "ntl/word_modulus.h"

namespace kronpoly::accel {

template <class Poly>
struct WordReplacements {
  using Scalar = core::ScalarOf<Poly>;
  using Vector = core::VectorOf<Poly>;
  using Modulus = core::ModulusOf<Poly>;
  using Multiplier = core::MultiplierOf<Poly>;
  using Matrix = core::MatrixOf<Poly>;
  using In = const Poly&;
  using View = core::View;
  using Factors = Vec<NTL::Pair<Poly, long>>;

  static constexpr long least_degree = core::accelerator_tuning::least_degree;
  static constexpr long least_points = core::accelerator_tuning::least_points;

  /// No error of ours is ever shown, so all calls bear one name.
  static bridge::Call call() { return core::ntl_call<Poly>("accelerator"); }

  // ---- Products

  static bool suits_product(In a, In b) { return deg(a) > 0 && deg(b) > 0 && are_normal(a, b); }

  /// If not, what NTL writes past a result depends on more than the degrees.
  static bool keeps_degree(In a, In b) { return !core::routes::loses_degree(a, b, call().modulus); }

  static bool mul(Poly& x, In a, In b) {
    return take_if(suits_product(a, b), [&] { core::word_modulus::mul(call(), x, a, b); });
  }

  static bool mul_low(Poly& x, In a, In b, long n) {
    return take_if(n > 0 && suits_product(a, b) && keeps_degree(a, b),
                   [&] { core::word_modulus::mul_low(call(), x, a, b, n); });
  }

  static bool sqr(Poly& x, In a) { return mul(x, a, a); }
  static bool sqr_low(Poly& x, In a, long n) { return mul_low(x, a, a, n); }

  // ---- Division

  /// A quotient that is zero costs NTL only a copy, and a short one reads only the top of b.
  static bool gains_by_division(In a, In b, bool wants_remainder) {
    namespace tuning = core::accelerator_tuning;
    const long steps = deg(a) - deg(b) + 1;
    if (steps < 1 || deg(b) < least_degree) return false;
    return core::is_big<Poly> || steps > tuning::most_short_steps ||
           (wants_remainder && steps * deg(b) > tuning::most_short_step_length);
  }

  /// An output that is not wanted is null.
  static bool divide(Poly* q, Poly* r, In a, In b, const Modulus* F = nullptr) {
    return take_if(gains_by_division(a, b, r != nullptr) && q != r && are_normal(a, b),
                   [&] { core::word_modulus::divide(call(), q, r, a, b, F); });
  }

  static bool div_rem(Poly& q, Poly& r, In a, In b) { return divide(&q, &r, a, b); }
  static bool quotient(Poly& q, In a, In b) { return divide(&q, nullptr, a, b); }
  static bool remainder(Poly& r, In a, In b) { return divide(nullptr, &r, a, b); }

  static bool prepared_div_rem(Poly& q, Poly& r, In a, const Modulus& F) {
    return divide(&q, &r, a, F, &F);
  }
  static bool prepared_quotient(Poly& q, In a, const Modulus& F) {
    return divide(&q, nullptr, a, F, &F);
  }
  static bool prepared_remainder(Poly& r, In a, const Modulus& F) {
    return divide(nullptr, &r, a, F, &F);
  }

  static bool invert_series(Poly& x, In a, long n) {
    return take_if(n > least_degree && deg(a) > 0 && are_normal(a),
                   [&] { core::word_modulus::invert_series(call(), x, a, n); });
  }

  // ---- Euclid's algorithm

  static bool suits_euclid(In a, In b) {
    return std::min(deg(a), deg(b)) >= least_degree && are_normal(a, b);
  }

  static bool gcd(Poly& d, In a, In b) {
    return take_if(suits_euclid(a, b), [&] { core::word_modulus::gcd(call(), d, a, b); });
  }

  static bool xgcd(Poly& d, Poly& s, Poly& t, In a, In b) {
    return take_if(suits_euclid(a, b), [&] { core::word_modulus::xgcd(call(), d, s, t, a, b); });
  }

  /// By Euclid's algorithm alone, which fails under a composite modulus just where NTL's does.
  static bool invert_mod(Poly& x, In a, In f) {
    if (deg(a) >= deg(f) || !suits_euclid(a, f)) return false;
    bool is_unit = false;
    const auto store = [&](View words) {
      if (is_unit) core::into(x)(words);
    };
    bridge::xgcd(
        call(), [&](View d) { is_unit = d.size() == 1; }, store, {}, core::read(a), core::read(f));
    return is_unit;
  }

  static bool resultant(Scalar& x, In a, In b) {
    return take_if(suits_euclid(a, b), [&] {
      core::set_word(x, bridge::euclidean_resultant(call(), core::read(a), core::read(b)));
    });
  }

  static bool suits_half_gcd(In u, In v, long reduction) {
    return reduction >= core::accelerator_tuning::least_half_gcd_reduction &&
           reduction <= deg(u) + 1 && deg(v) > deg(u) - reduction && deg(v) < deg(u) &&
           suits_euclid(u, v);
  }

  static bool half_gcd(Matrix& M, In u, In v, long reduction) {
    return take_if(suits_half_gcd(u, v, reduction),
                   [&] { core::word_modulus::half_gcd(call(), M, u, v, reduction); });
  }

  static bool half_gcd_in_place(Matrix& M, Poly& u, Poly& v, long reduction) {
    return take_if(suits_half_gcd(u, v, reduction),
                   [&] { core::word_modulus::half_gcd_in_place(call(), M, u, v, reduction); });
  }

  // ---- Points

  static bool evaluate(Vector& values, In f, const Vector& points) {
    return take_if(points.length() >= least_points && deg(f) >= least_degree, [&] {
      bridge::evaluate(call(), core::into(values), core::read(f), core::read(points));
    });
  }

  static bool interpolate(Poly& f, const Vector& points, const Vector& values) {
    return take_if(points.length() >= least_points, [&] {
      bridge::interpolate(call(), core::into(f), core::read(points), core::read(values));
    });
  }

  static bool from_roots(Poly& f, const Vector& roots) {
    return take_if(roots.length() >= least_points,
                   [&] { bridge::from_roots(call(), core::into(f), core::read(roots)); });
  }

  // ---- Arithmetic modulo f

  /// NTL refuses operands that are not reduced.
  template <class... Operand>
  static bool are_residues(In f, const Operand&... operands) {
    return deg(f) >= least_degree && ((deg(operands) < deg(f)) && ...) &&
           are_normal(f, operands...);
  }

  static bool suits_residue_product(In a, In b, In f) {
    return suits_product(a, b) && are_residues(f, a, b);
  }

  static bool mul_mod(Poly& x, In a, In b, In f) {
    return take_if(suits_residue_product(a, b, f) && keeps_degree(a, b),
                   [&] { core::word_modulus::mul_mod(call(), x, a, b, f); });
  }

  static bool prepared_mul(Poly& x, In a, In b, const Modulus& F) {
    return take_if(suits_residue_product(a, b, F) &&
                       (core::routes::transforms_product(a, b, F) || keeps_degree(a, b)),
                   [&] { core::word_modulus::prepared_mul(call(), x, a, b, F); });
  }

  static bool mul_by_fixed(Poly& x, In a, const Multiplier& B, const Modulus& F) {
    return take_if(suits_residue_product(a, B.b, F) &&
                       (core::routes::transforms_fixed_product(a, B, F) || keeps_degree(a, B.b)),
                   [&] { core::word_modulus::mul_by_fixed(call(), x, a, B, F); });
  }

  static bool sqr_mod(Poly& x, In a, In f) { return mul_mod(x, a, a, f); }
  static bool prepared_sqr(Poly& x, In a, const Modulus& F) { return prepared_mul(x, a, a, F); }

  static bool mul_transposed(Vector& x, const Vector& form, const Multiplier& B, const Modulus& F) {
    return take_if(deg(B.b) >= 0 && are_residues(F, B.b), [&] {
      bridge::prepared::mul_transposed(
          call(), [&](View words) { core::write_and_strip(x, words); }, core::read(form),
          core::read(B.b), core::read(F.f));
    });
  }

  // For a negative exponent, NTL inverts the power and we the base. Under a composite modulus, only
  // one of the two may fail.
  static bool power(Poly& x, In a, const ZZ& e, const Modulus& F) {
    return take_if(sign(e) > 0 && are_residues(F, a),
                   [&] { core::word_modulus::power(call(), x, a, e, F); });
  }

  static bool power_of_x(Poly& x, const ZZ& e, const Modulus& F) {
    return are_residues(F) && power(x, Poly(NTL::INIT_MONO, 1), e, F);
  }

  static bool power_of_x_plus_a(Poly& x, const Scalar& a, const ZZ& e, const Modulus& F) {
    return are_residues(F) && power(x, x_plus<Poly>(a), e, F);
  }

  /// NTL makes a call for each block of g, so a long g gains even modulo a linear f.
  static bool suits_composition(In g, In f) {
    const long least =
        deg(f) < least_degree ? core::accelerator_tuning::least_linear_composition : 1;
    return deg(g) >= least && deg(f) > 0 && are_normal(g, f);
  }

  static bool compose(Poly& x, In g, In h, const Modulus& F) {
    return take_if(suits_composition(g, F) && deg(h) < F.n && are_normal(h),
                   [&] { core::word_modulus::compose(call(), x, g, h, F); });
  }

  template <class Table>
  static bool compose_by_table(Poly& x, In g, const Table& H, const Modulus& F) {
    if (!suits_composition(g, F)) return false;
    const Powers powers(H, static_cast<size_t>(g.rep.length()));
    const auto n = static_cast<size_t>(F.n);
    // A table that was built for a longer modulus is left to NTL.
    return take_if(powers.count() > 0 && powers.longest() <= n, [&] {
      const auto words = core::read(g);
      const bool reduces = powers.composed_length(words.size()) > n;
      bridge::prepared::compose_by_table(call(), core::into(x), words, powers.data(),
                                         powers.count(), core::read(F.f, reduces ? n + 1 : 0));
    });
  }

  template <class Table>
  static bool compose_by_powers(Poly& x, In g, const Table& H, const Modulus& F) {
    return compose_by_table(x, g, H, F);
  }

  template <class Table>
  static bool compose_by_matrix(Poly& x, In g, const Table& H, const Modulus& F) {
    return compose_by_table(x, g, H, F);
  }

  /// A table of short powers is left to NTL, which stores only their width.
  static bool build_matrix(ZZ_pXNewArgument& H, In h, const Modulus& F, long count) {
    return take_if(count > 1 && are_residues(F, h) && table_width(deg(h), F.n, count) == F.n, [&] {
      build_word_table(call(), H, core::read(h), core::read(F.f), static_cast<size_t>(count));
    });
  }

  static bool project_powers(Vector& x, const Vector& form, long count, In h, const Modulus& F) {
    return take_if(count > 0 && form.length() <= F.n && are_residues(F, h), [&] {
      bridge::prepared::project_powers(call(), core::into(x), core::read(form),
                                       static_cast<size_t>(count), core::read(h), core::read(F.f));
    });
  }

  // ---- Factoring

  /// The one step that draws no random number. A program that has asked NTL to report its progress,
  /// or to keep its tables in files, gets that.
  static bool distinct_degrees(Factors& factors, In f, In h, long verbose) {
    const auto table_size = static_cast<double>(deg(f)) * static_cast<double>(deg(f));
    if (verbose != 0 || deg(f) < core::accelerator_tuning::least_factored_degree ||
        (core::is_big<Poly> && table_size > NTL::ZZ_pXFileThresh) || factors.fixed() ||
        !are_residues(f, h)) {
      return false;
    }
    const auto store = [&](View packed) {
      factors.SetLength(0);
      for (; !packed.empty(); packed = packed.from(2 + packed[1])) {
        core::set_length(factors, factors.length() + 1);
        NTL::Pair<Poly, long>& last = factors[factors.length() - 1];
        core::write(last.a.rep, packed.slice(2, packed[1]));
        last.b = static_cast<long>(packed[0]);
      }
    };
    return bridge::try_distinct_degrees(call(), store, core::read(f), core::read(h));
  }
};

}  // namespace kronpoly::accel
