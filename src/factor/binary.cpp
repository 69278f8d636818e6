// Modulo 2 the Frobenius map is a square, which on packed bits costs only a reduction. So the
// degrees are tried one by one, with no baby steps and giant steps.
#include "factor/binary.h"

#include "binary/gcd.h"
#include "binary/quotient.h"
#include "factor/common.h"
#include "tuning/series_cutoffs.h"

namespace kronpoly::core::binary {
namespace {

constexpr Word x = 2;
constexpr Word even_places = 0x5555555555555555;

struct Part {
  Bits polynomial;
  size_t count;  ///< a multiplicity, or the degree of the irreducible factors
};
using Parts = std::vector<Part>;

size_t degree_of(View f) { return length_of(f) - 1; }

Poly unpacked(View f) {
  Poly coefficients(length_of(f));
  unpack(coefficients, f);
  return coefficients;
}

Factors unpacked(const Parts& parts) {
  Factors factors;
  factors.reserve(parts.size());
  for (const Part& part : parts) factors.push_back({unpacked(part.polynomial), part.count});
  return factors;
}

/// Whether the divisor divides a nonzero a, which then becomes the quotient.
bool divide_exactly(Word& a, Word divisor) {
  const unsigned top = bit_length(divisor) - 1;
  Word rest = a;
  Word q = 0;
  for (size_t shift = excess(bit_length(a), top); shift-- > 0;) {
    const Word bit = rest >> (shift + top) & 1;
    rest ^= -bit & divisor << shift;
    q |= bit << shift;
  }
  if (rest == 0) a = q;
  return rest == 0;
}

/// The bits of f in the places of this parity.
Span alternate_bits(View f, unsigned parity, Scratch& scratch) {
  const Span half = scratch.take_zeros(ceil_div(f.size(), 2));
  for (size_t i = 0; i < f.size(); ++i) {
    Word bits = f[i] >> parity & even_places;
    bits = (bits | bits >> 1) & 0x3333333333333333;
    bits = (bits | bits >> 2) & 0x0f0f0f0f0f0f0f0f;
    bits = (bits | bits >> 4) & 0x00ff00ff00ff00ff;
    bits = (bits | bits >> 8) & 0x0000ffff0000ffff;
    half[i / 2] |= ((bits | bits >> 16) & low_mask(32)) << i % 2 * 32;
  }
  return half;
}

/// With f = a^2 + x b^2, the greatest square that divides f is that of gcd(a, b). What it leaves
/// has the factors of odd multiplicity.
Parts square_free_parts(View f) {
  Scratch scratch;
  const Bits root = gcd(alternate_bits(f, 0, scratch), alternate_bits(f, 1, scratch));
  if (is_one(root)) return {{to_bits(f), 1}};
  Bits odd = quotient(f, product(root, root));
  Parts parts;
  for (Part& half : square_free_parts(root)) {
    Bits both = gcd(half.polynomial, odd);
    if (!is_one(both)) {
      half.polynomial = quotient(half.polynomial, both);
      odd = quotient(odd, both);
      parts.push_back({std::move(both), 2 * half.count + 1});
    }
    if (!is_one(half.polynomial)) parts.push_back({std::move(half.polynomial), 2 * half.count});
  }
  if (!is_one(odd)) parts.push_back({std::move(odd), 1});
  return parts;
}

/// x modulo f, in `f.size()` words.
Span x_mod(const Divisor& f, Scratch& scratch) {
  const Span image = scratch.take_zeros(f.size());
  image[0] = 1;
  f.mul_by_x(image.data());
  return image;
}

/// a becomes a^(2^count). Many squarings are one composition with x^(2^count), which doubling
/// finds.
void square_repeatedly(Span a, size_t count, const Divisor& f) {
  if (f.is_sparse() || count <= cutoff::squarings_per_power * best_power_count(f.degree())) {
    for (; count != 0; --count) f.square(a.data(), a);
    return;
  }
  Scratch scratch;
  const Span half = x_mod(f, scratch);
  square_repeatedly(half, count / 2, f);
  const PowerTable table(f, half, best_power_count(2 * f.degree()), &scratch);
  table.compose(a.data(), a);
  table.compose(a.data(), a);
  if (count % 2 == 1) f.square(a.data(), a);
}

/// Squares `image` once for each row of `gaps`, which becomes the image plus x. Returns the gcd of
/// their product with `rest`, a divisor of f.
Bits search_interval(Span gaps, Span image, View rest, const Divisor& f) {
  Scratch scratch;
  const Span all = scratch.take(f.size());
  for (size_t start = 0; start < gaps.size(); start += f.size()) {
    const Span gap = gaps.slice(start, f.size());
    f.square(image.data(), image);
    copy_padded(gap, image);
    gap[0] ^= x;
    start == 0 ? copy_padded(all, gap) : f.mul(all.data(), all, gap);
  }
  return gcd(rest, all);
}

/// How many degrees share the gcd that follows those up to `searched`.
size_t interval_after(size_t searched, size_t last) {
  return std::min(last - searched, std::clamp(searched, cutoff::least_binary_interval,
                                              cutoff::most_binary_interval));
}

/// Sorts out a product of factors whose degrees lie from `degree` on, given their gaps.
void separate(Parts& parts, Bits product, size_t degree, View gaps, size_t size) {
  for (; gaps.size() > size && 2 * degree <= degree_of(product); ++degree, gaps = gaps.from(size)) {
    Bits same = gcd(product, gaps.first(size));
    if (is_one(same)) continue;
    product = quotient(product, same);
    parts.push_back({std::move(same), degree});
  }
  const size_t left = degree_of(product);
  if (left != 0) parts.push_back({std::move(product), 2 * degree > left ? left : degree});
}

Parts distinct_degree_parts(Bits rest) {
  Parts parts;
  Scratch scratch;
  Span image = scratch.take_zeros(rest.size());
  image[0] = x;
  size_t searched = 0;
  while (searched < degree_of(rest) / 2) {
    Scratch frame;
    const Divisor f(rest, &frame);
    if (searched != 0) f.reduce(image);
    image = image.first(f.size());
    const Span room = frame.take(cutoff::most_binary_interval * f.size());
    // A sparse multiple of the rest is the cheaper modulus until it is much longer.
    const size_t least_size = f.is_sparse() ? f.size() / cutoff::dense_binary_penalty : f.size();
    do {
      const size_t count = interval_after(searched, degree_of(rest) / 2);
      const Span gaps = room.first(count * f.size());
      if (Bits found = search_interval(gaps, image, rest, f); !is_one(found)) {
        rest = quotient(rest, found);
        separate(parts, std::move(found), searched + 1, gaps, f.size());
      }
      searched += count;
    } while (searched < degree_of(rest) / 2 && rest.size() >= least_size);
  }
  if (const size_t left = degree_of(rest); left != 0) parts.push_back({std::move(rest), left});
  return parts;
}

/// The trace of a random element is 0 or 1 modulo each factor, each with probability 1/2.
Bits proper_factor(View polynomial, size_t degree, const Splitter& splitter) {
  Scratch scratch;
  const Divisor f(polynomial, &scratch);
  const Span element = scratch.take(f.size());
  const Span trace = scratch.take(f.size());
  for (size_t tries = 0; tries < most_failed_traces; ++tries) {
    for (Word& word : element) word = splitter.random();
    truncate(element, f.degree());
    copy_padded(trace, element);
    for (size_t i = 1; i < degree; ++i) {
      f.square(element.data(), element);
      add(trace, element);
    }
    Bits factor = gcd(polynomial, trace);
    if (!is_one(factor) && degree_of(factor) < f.degree()) return factor;
  }
  splitter.give_up();
}

void add_equal_degree_factors(std::vector<Poly>& factors, View f, size_t degree,
                              const Splitter& splitter) {
  if (degree_of(f) % degree != 0) splitter.give_up();
  if (degree_of(f) == degree) return factors.push_back(unpacked(f));
  const Bits factor = proper_factor(f, degree, splitter);
  add_equal_degree_factors(factors, factor, degree, splitter);
  add_equal_degree_factors(factors, quotient(f, factor), degree, splitter);
}

/// Rabin's test, given image = x^(2^searched), and that no factor has a degree up to `searched`.
bool passes_rabin(const Divisor& f, size_t degree, Span image, size_t searched) {
  Scratch scratch;
  const View start = x_mod(f, scratch);
  const Span gap = scratch.take(f.size());
  const auto gap_at = [&](size_t count) {
    square_repeatedly(image, count - std::exchange(searched, count), f);
    copy_padded(gap, image);
    add(gap, start);
    return normalised(gap);
  };
  const std::vector<size_t> primes = prime_factors(degree);
  for (size_t i = primes.size(); i-- > 0;) {
    const size_t count = degree / primes[i];
    if (count > searched && !is_one(gcd(f.polynomial(), gap_at(count)))) return false;
  }
  return gap_at(degree).empty();
}

}  // namespace

Factors factor_by_trial(View f) {
  Word rest = 0;
  pack({&rest, 1}, f);
  Factors factors;
  factors.reserve(4);
  // Past x and x + 1, an irreducible polynomial has a constant term and an odd number of terms.
  for (Word trial = x; 2 * bit_length(trial) <= bit_length(rest) + 1; trial = (trial + 1) | 1) {
    if (trial > 3 && __builtin_parityll(trial) == 0) continue;
    size_t count = 0;
    while (divide_exactly(rest, trial)) ++count;
    if (count != 0) factors.push_back({unpacked({&trial, 1}), count});
  }
  if (rest != 1) factors.push_back({unpacked({&rest, 1}), 1});
  for (auto next = factors.begin(); next != factors.end(); ++next) {  // a stable sort, in place
    const auto by_count = [](const Factor& a, const Factor& b) { return a.count < b.count; };
    std::rotate(std::upper_bound(factors.begin(), next, *next, by_count), next, next + 1);
  }
  return factors;
}

Factors square_free_decomposition(View f) { return unpacked(square_free_parts(pack(f))); }

Factors distinct_degree_factors(View f) { return unpacked(distinct_degree_parts(pack(f))); }

std::vector<Poly> irreducible_factors(View f, size_t degree, const Splitter& splitter) {
  std::vector<Poly> factors;
  for (const Part& part : degree == 0 ? distinct_degree_parts(pack(f)) : Parts{{pack(f), degree}}) {
    add_equal_degree_factors(factors, part.polynomial, part.count, splitter);
  }
  return factors;
}

bool is_irreducible(View f) {
  if (f.size() == 2) return true;
  Scratch scratch;
  const Span bits = scratch.take(words_for(f.size()));
  pack(bits, f);
  Word sum = 0;
  Word odd_terms = 0;
  for (const Word word : bits) {
    sum ^= word;
    odd_terms |= word & ~even_places;
  }
  if (f[0] == 0 || __builtin_parityll(sum) == 0 || odd_terms == 0)
    return false;  // a root or a square
  const Divisor ring(bits, &scratch);
  const size_t half = ring.degree() / 2;
  const size_t reach = std::min(
      half, std::max(cutoff::random_search_reach, ring.degree() / cutoff::binary_search_ratio));
  const Span image = x_mod(ring, scratch);
  const Span room = scratch.take(cutoff::most_binary_interval * ring.size());
  for (size_t searched = 0; searched < reach; searched += interval_after(searched, reach)) {
    const Span gaps = room.first(interval_after(searched, reach) * ring.size());
    if (!is_one(search_interval(gaps, image, bits, ring))) return false;
  }
  return reach == half || passes_rabin(ring, ring.degree(), image, reach);
}

bool has_factors_of_degree(View f, size_t degree) {
  Scratch scratch;
  const Divisor ring(pack(f), &scratch);
  return passes_rabin(ring, degree, x_mod(ring, scratch), 0);
}

}  // namespace kronpoly::core::binary
