// Z/pZ and its extensions, in GMP's integers.
#include "ring/reference.h"

#include <gmpxx.h>

namespace kronpoly::test {
namespace {

using std::size_t;
using Integers = std::vector<mpz_class>;

mpz_class random_bits(size_t bits) {
  mpz_class x;
  for (size_t i = 0; i < bits; i += 64) x = (x << 64) + random_word();
  return x >> (core::round_up(bits, 64) - bits);
}

size_t limbs_of(const mpz_class& x) { return mpz_size(x.get_mpz_t()); }

mpz_class random_residue(const mpz_class& p) { return random_bits(64 * limbs_of(p) + 64) % p; }

mpz_class random_coprime(const mpz_class& p) {
  mpz_class x = random_residue(p);
  while (gcd(x, p) != 1) ++x;
  return x % p;
}

/// Z/pZ[t] modulo `defining`, or Z/pZ if that is empty.
class Residues final : public Reference {
 public:
  Residues(mpz_class p, Integers defining, bool field)
      : p_(std::move(p)),
        defining_(std::move(defining)),
        limbs_(limbs_of(p_)),
        degree_(defining_.empty() ? 1 : defining_.size() - 1),
        field_(field) {
    if (defining_.empty()) return;
    mpz_invert(lead_inverse_.get_mpz_t(), defining_.back().get_mpz_t(), p_.get_mpz_t());
  }

  [[nodiscard]] std::unique_ptr<core::ring::Ring> make_ring() const override {
    return core::ring::make_ring(packed({p_}), packed(defining_));
  }

  [[nodiscard]] size_t width() const override { return degree_ * limbs_; }
  [[nodiscard]] bool is_field() const override { return field_; }
  [[nodiscard]] size_t affordable_length() const override {
    return std::max<size_t>(2400 / (degree_ * (limbs_ + 8)), 4);
  }

  [[nodiscard]] Poly minus_one() const override { return constant(p_ - 1); }
  [[nodiscard]] Poly greatest_element() const override { return packed(Integers(degree_, p_ - 1)); }

  [[nodiscard]] Poly random_element() const override {
    Integers residues(degree_);
    for (mpz_class& residue : residues) residue = random_residue(p_);
    return packed(residues);
  }

  [[nodiscard]] Poly random_unit() const override {
    const Poly element = random_element();
    return field_ && !core::normalised(element).empty() ? element : constant(random_coprime(p_));
  }

  [[nodiscard]] Poly non_unit() const override {
    return constant(p_ % 2 == 0 && p_ != 2 ? mpz_class(p_ / 2) : mpz_class(0));
  }

  [[nodiscard]] Poly non_element() const override {
    Integers residues(degree_);
    residues[random_below(degree_)] = p_;
    return packed(residues);
  }

  [[nodiscard]] Poly sum_of_products(const Factors& factors) const override {
    Integers sum(2 * degree_ - 1);
    const auto limbs = static_cast<mp_size_t>(limbs_);
    for (const auto& [a, b] : factors) {
      for (size_t i = 0; i < degree_; ++i) {
        for (size_t j = 0; j < degree_; ++j) {
          mpz_t left;
          mpz_t right;
          mpz_addmul(sum[i + j].get_mpz_t(), mpz_roinit_n(left, &a[i * limbs_], limbs),
                     mpz_roinit_n(right, &b[j * limbs_], limbs));
        }
      }
    }
    for (; sum.size() > degree_; sum.pop_back()) {
      const mpz_class multiple = p_ - sum.back() * lead_inverse_ % p_;
      for (size_t i = 0; i < degree_; ++i) {
        sum[sum.size() - 1 - degree_ + i] += multiple * defining_[i];
      }
    }
    for (mpz_class& residue : sum) residue %= p_;
    return packed(sum);
  }

 private:
  [[nodiscard]] Poly packed(const Integers& residues) const {
    Poly words(residues.size() * limbs_);
    for (size_t i = 0; i < residues.size(); ++i) {
      const mpz_srcptr residue = residues[i].get_mpz_t();
      std::copy_n(mpz_limbs_read(residue), mpz_size(residue), &words[i * limbs_]);
    }
    return words;
  }

  [[nodiscard]] Poly constant(const mpz_class& residue) const {
    Poly element = packed({residue});
    element.resize(width());
    return element;
  }

  mpz_class p_;
  Integers defining_;
  size_t limbs_;
  size_t degree_;
  bool field_;
  mpz_class lead_inverse_;
};

/// A modulus of `bits` bits: the least, the greatest, or any.
mpz_class any_modulus(size_t bits) {
  const mpz_class least = mpz_class(1) << (bits - 1);
  const Word kind = random_below(4);
  if (kind == 0) return least;
  return least + (kind == 1 ? mpz_class(least - 1) : random_bits(bits - 1));
}

/// A prime that is 1 modulo `step`, and has about `bits` bits unless that is too few.
mpz_class any_prime(size_t bits, size_t step) {
  const mpz_class start = any_modulus(bits) / step * step + 1;
  const long direction = bits < 32 ? 1 : -1;  // a wide one must stay within its limbs
  mpz_class p = start;
  while (mpz_probab_prime_p(p.get_mpz_t(), 1) == 0) p += direction * static_cast<long>(step);
  return p;
}

/// (u t + v)^n - c for p = 1 modulo 4n. It is irreducible if no prime r that divides n has c as an
/// r-th power.
Integers any_irreducible(const mpz_class& p, size_t n) {
  const auto is_power = [&](const mpz_class& c) {
    for (size_t r = 2; r <= n; ++r) {
      if (n % r != 0) continue;
      mpz_class power = (p - 1) / r;
      mpz_powm(power.get_mpz_t(), c.get_mpz_t(), power.get_mpz_t(), p.get_mpz_t());
      if (power == 1) return true;
    }
    return false;
  };
  mpz_class c = 2;
  while (is_power(c)) ++c;
  const mpz_class u = random_coprime(p);
  const mpz_class v = random_residue(p);
  Integers m(n + 1);
  m[0] = 1;
  for (size_t round = 0; round < n; ++round) {
    for (size_t i = n + 1; i-- > 0;) m[i] = (m[i] * v + (i > 0 ? m[i - 1] : 0) * u) % p;
  }
  m[0] = (m[0] + p - c) % p;
  return m;
}

/// `degree` is 0 for Z/pZ itself.
std::unique_ptr<Reference> any_ring(size_t bits, size_t degree, bool field) {
  const mpz_class p = field ? any_prime(bits, std::max<size_t>(4 * degree, 1)) : any_modulus(bits);
  Integers defining;
  if (degree > 0 && field) defining = any_irreducible(p, degree);
  if (degree > 0 && !field) {
    while (defining.size() < degree) defining.push_back(random_residue(p));
    defining.push_back(random_below(2) == 0 ? mpz_class(1) : random_coprime(p));
  }
  return std::make_unique<Residues>(p, defining, field);
}

size_t word_bits() { return random_below(4) == 0 ? 64 : random_between(2, 64); }

/// Some moduli are past the reach of the primes. None of those is prime, since the search is slow.
size_t large_bits(bool field) {
  if (field || random_below(3) != 0) return random_between(66, 384);
  return random_below(2) == 0 ? random_between(385, 1550) : random_between(1551, 1700);
}

}  // namespace

std::vector<RingKind> ring_kinds() {
  return {
      {"word residues", [](bool field) { return any_ring(word_bits(), 0, field); }},
      {"large residues", [](bool field) { return any_ring(large_bits(field), 0, field); }},
      {"word extension",
       [](bool field) {
         const size_t degree = random_between(1, random_below(4) == 0 ? 80 : 6);
         return any_ring(word_bits(), degree, field);
       }},
      {"binary extension", any_binary_extension},
      {"large extension",
       [](bool field) {
         const size_t degree = random_between(1, random_below(4) == 0 ? 14 : 3);
         return any_ring(large_bits(field), degree, field);
       }},
  };
}

}  // namespace kronpoly::test
