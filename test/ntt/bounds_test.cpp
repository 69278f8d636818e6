// The lazy fields, fed values at the very ends of the ranges that their proofs allow. Whole
// products come nowhere near those.
#include <boost/test/unit_test.hpp>
#include <cstring>

#include "ntt/basis.h"
#include "support/support.h"

using namespace kronpoly::core;
using namespace kronpoly::test;

namespace {

using Values = std::vector<SignedWord>;

/// From `least` to `most`, both included.
struct Range {
  SignedWord least;
  SignedWord most;
};

/// One prime's kernels, on arrays of plain integers.
class Lanes {
 public:
  Lanes(const NttKernels& fields, Word p)
      : basis_(fields, {p}), p_(static_cast<SignedWord>(p)), is_signed_(fields.has_room(p)) {}

  [[nodiscard]] unsigned widest_pass() const {
    return transform_tuning::widest_pass(kernels().register_words());
  }

  [[nodiscard]] Values extremes(size_t vectors, Range range) const {
    Values values(vectors * kernels().lanes);
    for (SignedWord& x : values) {
      const auto inset =
          static_cast<SignedWord>(random_below(2) * random_below(prime().field.p / 4));
      x = random_below(2) == 0 ? range.least + inset : range.most - inset;
    }
    return values;
  }

  [[nodiscard]] Values residues(Values values) const {
    for (SignedWord& x : values) x = (x % p_ + p_) % p_;
    return values;
  }

  [[nodiscard]] Values pass(const Values& values, unsigned levels, Direction direction) const {
    Poly words = pack(values);
    const size_t stride = values.size() / kernels().lanes >> levels;
    (direction == forward_roots ? kernels().split : kernels().join)(
        words.data(), {levels, 1, stride, 0, stride}, {prime().cached[direction].data(), 1},
        prime().field);
    return unpack(words);
  }

  /// sum + a * b, on two leaves.
  [[nodiscard]] Values leaves(const Values& a, const Values& b, const Values* sum) const {
    Poly product = pack(sum != nullptr ? *sum : a);
    kernels().multiply(product.data(), pack(a).data(), pack(b).data(), sum != nullptr,
                       static_cast<unsigned>(a.size() / kernels().lanes / 2), 1,
                       {prime().cached[forward_roots].data(), 1}, prime().field);
    return unpack(product);
  }

 private:
  [[nodiscard]] const TransformKernels& kernels() const { return basis_.kernels; }
  [[nodiscard]] const Prime& prime() const { return basis_.primes[0]; }

  [[nodiscard]] Poly pack(const Values& values) const {
    Poly words(values.size() / kernels().lanes * kernels().vector_words);
    for (size_t i = 0; i < values.size(); ++i) {
      const auto real = static_cast<double>(values[i]);
      if (kernels().narrow()) {
        words[i / 2] |= (static_cast<Word>(values[i]) & low_mask(32)) << i % 2 * 32;
      } else {
        std::memcpy(&words[i], &real, sizeof real);
      }
    }
    return words;
  }

  [[nodiscard]] Values unpack(const Poly& words) const {
    Values values(words.size() / kernels().vector_words * kernels().lanes);
    for (size_t i = 0; i < values.size(); ++i) {
      if (kernels().narrow()) {
        const auto half = static_cast<std::uint32_t>(words[i / 2] >> i % 2 * 32);
        values[i] = is_signed_ ? SignedWord{static_cast<std::int32_t>(half)} : SignedWord{half};
      } else {
        double real = 0;
        std::memcpy(&real, &words[i], sizeof real);
        values[i] = static_cast<SignedWord>(real);
      }
    }
    return values;
  }

  Basis basis_;
  SignedWord p_;
  bool is_signed_;
};

/// A step must stay in range, and agree with the same step on reduced values.
void check_step(const Lanes& lanes, const Values& result, const Values& on_residues, Range range) {
  const auto [least, most] = std::minmax_element(result.begin(), result.end());
  BOOST_REQUIRE(*least >= range.least && *most <= range.most);
  BOOST_REQUIRE(lanes.residues(result) == lanes.residues(on_residues));
}

void check_field(const Lanes& lanes, Range before_pass, Range forward, Range back) {
  for (size_t round = 0; round < rounds(100); ++round) {
    for (unsigned levels = 1; levels <= lanes.widest_pass(); ++levels) {
      const Values down = lanes.extremes(32, before_pass);
      check_step(lanes, lanes.pass(down, levels, forward_roots),
                 lanes.pass(lanes.residues(down), levels, forward_roots), forward);
      const Values up = lanes.extremes(32, back);
      check_step(lanes, lanes.pass(up, levels, inverse_roots),
                 lanes.pass(lanes.residues(up), levels, inverse_roots), back);
    }
    for (size_t leaf = 4; leaf <= 7; ++leaf) {
      const Values a = lanes.extremes(2 * leaf, forward);
      const Values b = lanes.extremes(2 * leaf, forward);
      const Values sum = lanes.extremes(2 * leaf, back);
      const Values reduced_sum = lanes.residues(sum);
      check_step(lanes, lanes.leaves(a, b, nullptr),
                 lanes.leaves(lanes.residues(a), lanes.residues(b), nullptr), back);
      check_step(lanes, lanes.leaves(a, b, &sum),
                 lanes.leaves(lanes.residues(a), lanes.residues(b), &reduced_sum), back);
    }
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(transform_bounds)

BOOST_AUTO_TEST_CASE(narrow_fields_hold_their_extremes) {
  for_each_instruction_set([] {
    if (narrow_kernels().prime_bits == 0) return;
    constexpr SignedWord quarter = SignedWord{1} << 26;
    for (const Word p : {12289, 0xbe00001, 0xfff0001}) {
      const Range forward{1 - 21 * quarter, 21 * quarter - 1};
      check_field({narrow_kernels(), p}, forward, forward, {-6 * quarter, 10 * quarter - 1});
    }
    for (const SignedWord p : {469762049, 998244353, 0x3ffc0001}) {
      check_field({narrow_kernels(), static_cast<Word>(p)}, {0, 4 * p - 1}, {0, 4 * p - 1},
                  {0, 2 * p - 1});
    }
  });
}

BOOST_AUTO_TEST_CASE(doubles_hold_their_extremes) {
  for_each_instruction_set([] {
    if (!ntt_kernels().roomy->uses_doubles) return;
    constexpr SignedWord unit = SignedWord{1} << 47;
    check_field({ntt_kernels(), 0x7fc800000001}, {-28 * unit, 28 * unit}, {-31 * unit, 31 * unit},
                {-unit * 9 / 5, unit * 9 / 5});
    constexpr SignedWord p = 0x3ffc000000001;
    check_field({ntt_kernels(), p}, {-3 * p, 3 * p}, {-3 * p, 3 * p},
                {-p * 85 / 100, p * 85 / 100});
  });
}

BOOST_AUTO_TEST_CASE(low_weight_primes_hold_their_extremes) {
  for_each_instruction_set([] {
    if (low_weight_kernels().prime_bits == 0) return;
    for (const SignedWord p : {0xf00000000001, 0x480000000001}) {
      const SignedWord loaded = SignedWord{1} << 49;
      check_field({low_weight_kernels(), static_cast<Word>(p)}, {-loaded, loaded},
                  {-p * 171 / 100, p * 171 / 100}, {-p * 111 / 100, p * 111 / 100});
    }
  });
}

BOOST_AUTO_TEST_SUITE_END()
