#include "ring/multimodular.h"

#include <stdexcept>

#include "arith/errors.h"
#include "arith/threads.h"
#include "arith/vector.h"
#include "mul/product.h"
#include "ntt/plan.h"
#include "ring/residues.h"
#include "tuning/ring_cutoffs.h"
#include "zx/residue_system.h"

namespace kronpoly::core::ring {
namespace {

/// Row i = f modulo prime i.
void split(MatrixSpan residues, View f, const LargeModulus& p, const ResidueSystem& system) {
  const size_t size = p.limbs().size();
  Scratch scratch;
  static_assert(sizeof(Integer) == 2 * sizeof(Word));
  auto* integers = new (scratch.take(2 * residues.columns).data()) Integer[residues.columns];
  for (size_t i = 0; i < residues.columns; ++i) {
    const View limbs = normalised({&f[i * size], size});
    integers[i] = {limbs.data(), static_cast<SignedWord>(limbs.size())};
  }
  residue_kernels(p.instruction_set())
      .reduce(residues, {integers, residues.columns, p.bits()}, system);
}

/// The way to the primes and back. A coefficient is a signed sum of at most 2 * shorter products of
/// residues.
class Multimodular : public Products {
 public:
  Multimodular(const LargeModulus& p, const Demand& demand)
      : p_(p),
        system_(
            residue_system(system_primes_for(2 * p.bits() + bit_length(2 * demand.shorter - 1)))) {}

  void sum(Span h, size_t first, std::initializer_list<Pair> pairs) const final {
    Scratch scratch;
    p_.lift(h, sum_residues(first, length(h), pairs, scratch));
  }

 protected:
  /// Row i is `count` coefficients of the sum, from `first` on, modulo prime i.
  virtual MatrixSpan sum_residues(size_t first, size_t count, std::initializer_list<Pair> pairs,
                                  Scratch& scratch) const {
    const MatrixSpan residues = Storage(&scratch).take_matrix(primes(), count);
    for_each_prime(count, [&](size_t i) { sum_modulo(i, residues.row(i), first, pairs); });
    return residues;
  }

  [[nodiscard]] const ResidueKernels& kernels() const {
    return residue_kernels(p_.instruction_set());
  }
  [[nodiscard]] const ResidueSystem& system() const { return system_; }
  [[nodiscard]] size_t primes() const { return system_.size; }
  [[nodiscard]] const Modulus& prime(size_t i) const { return system_.primes[i].modulus; }
  [[nodiscard]] size_t length(View f) const { return f.size() / p_.limbs().size(); }

  template <class Body>
  void for_each_prime(size_t length, const Body& body) const {
    parallel_for(primes(), length * primes() >= threaded_points, body);
  }

  void split(MatrixSpan residues, View f) const { ring::split(residues, f, p_, system_); }

 private:
  /// `sum` modulo prime i.
  virtual void sum_modulo(size_t i, Span h, size_t first,
                          std::initializer_list<Pair> pairs) const = 0;

  const LargeModulus& p_;
  const ResidueSystem& system_;
};

/// An image is the operand's length, in a vector of its own, and its residues.
class ShortProducts final : public Multimodular {
 public:
  ShortProducts(const LargeModulus& p, const Demand& demand)
      : Multimodular(p, demand), length_(demand.length) {}

  View prepare(View f, Storage& storage) const override {
    if (f.empty()) return f;
    const size_t count = std::min(length(f), length_);
    const size_t stride = round_up(count, 8);
    const Span image = storage.take(header + primes() * stride);
    image[0] = count;
    split({&image[header], primes(), count, stride}, f);
    return image;
  }

 private:
  static constexpr size_t header = 8;

  [[nodiscard]] MatrixView rows(View image) const {
    return {&image[header], primes(), image[0], round_up(image[0], 8)};
  }
  [[nodiscard]] View row(View image, size_t i) const {
    return image.empty() ? image : rows(image).row(i);
  }

  /// A single product goes to the kernel for all the primes, where there is one.
  MatrixSpan sum_residues(size_t first, size_t count, std::initializer_list<Pair> pairs,
                          Scratch& scratch) const override {
    auto [shorter, longer] = *pairs.begin();
    if (kernels().multiply == nullptr || pairs.size() > 1 || shorter.empty() || longer.empty()) {
      return Multimodular::sum_residues(first, count, pairs, scratch);
    }
    if (shorter[0] > longer[0]) std::swap(shorter, longer);
    const MatrixSpan residues = Storage(&scratch).take_matrix(primes(), first + count);
    kernels().multiply(residues, rows(shorter), rows(longer), system());
    return residues.column_range(first, count);
  }

  void sum_modulo(size_t i, Span h, size_t first,
                  std::initializer_list<Pair> pairs) const override {
    const Pair* pair = pairs.begin();
    mul_slice(h, row(pair->left, i), row(pair->right, i), first, prime(i));
    if (++pair == pairs.end()) return;
    Scratch scratch;
    const Span other = scratch.take(h.size());
    mul_slice(other, row(pair->left, i), row(pair->right, i), first, prime(i));
    add(h, h, other, prime(i));
  }

  size_t length_;
};

/// An image is the operand's spectrum modulo each prime.
class LongProducts final : public Multimodular {
 public:
  LongProducts(const LargeModulus& p, const Demand& demand) : Multimodular(p, demand) {
    plans_.reserve(primes());
    for (size_t i = 0; i < primes(); ++i) {
      plans_.emplace_back(BasisChoice{&system_basis(p.instruction_set(), i), 1}, demand.length,
                          &prime(i));
    }
    stride_ = round_up(plans_[0].spectrum_size(), 8);
  }

  [[nodiscard]] size_t period() const override { return plans_[0].length(); }

  View prepare(View f, Storage& storage) const override {
    if (f.empty()) return f;
    const Span image = storage.take(primes() * stride_);
    Scratch scratch;
    const MatrixSpan residues = Storage(&scratch).take_matrix(primes(), length(f));
    split(residues, f);
    for_each_prime(period(),
                   [&](size_t i) { plans_[i].forward(&image[i * stride_], residues.row(i)); });
    return image;
  }

 private:
  void sum_modulo(size_t i, Span h, size_t first,
                  std::initializer_list<Pair> pairs) const override {
    const Plan& plan = plans_[i];
    Scratch scratch;
    sum_spectra(
        h, scratch.take(stride_), pairs,
        [&](Span total, const Pair& pair, bool accumulate) {
          plan.multiply(total.data(), &pair.left[i * stride_], &pair.right[i * stride_],
                        accumulate);
        },
        [&](Span out, Span total) {
          plan.backward(
              {Destination::Form::residues, {out.data()}, first, out.size(), &prime(i), 0},
              total.data());
        });
  }

  std::vector<Plan> plans_;
  size_t stride_;
};

}  // namespace

std::unique_ptr<Products> multimodular_products(const LargeModulus& p, const Demand& demand) {
  if (demand.length > size_t{1} << (system_root_bits - 2)) {
    fail<std::length_error>(
        "mul", std::to_string(demand.length) + " coefficients are too many under a large modulus");
  }
  const bool wraps = demand.excess == Demand::Excess::wraps;
  if (demand.shorter < (wraps ? cutoff::large_wrapped_length[tier(p.instruction_set())]
                              : cutoff::large_transform_length)) {
    return std::make_unique<ShortProducts>(p, demand);
  }
  return std::make_unique<LongProducts>(p, demand);
}

// The columns go in batches, so that their residues take bounded room.
void combine_by_primes(const LargeModulus& p, Span out, View factors, Terms terms) {
  const size_t size = p.limbs().size();
  const size_t rows = factors.size() / size / terms.size();
  const size_t columns = out.size() / size / rows;
  const ResidueSystem& system =
      residue_system(system_primes_for(2 * p.bits() + bit_length(terms.size())));
  const size_t batch = std::min(columns, cutoff::ring_batch_length);
  Scratch scratch;
  Storage storage(&scratch);
  const MatrixSpan left = storage.take_matrix(system.size, rows * terms.size());
  const MatrixSpan right = storage.take_matrix(system.size, terms.size() * batch);
  const MatrixSpan sums = storage.take_matrix(system.size, rows * batch);
  const Span gathered = scratch.take(std::max(terms.size(), rows) * batch * size);
  split(left, factors, p, system);
  for (size_t first = 0; first < columns; first += batch) {
    const size_t count = std::min(batch, columns - first);
    for (size_t j = 0; j < terms.size(); ++j) {
      const Span row = gathered.slice(j * count * size, count * size);
      const size_t zeros = excess(terms[j].shift, first) * size;
      fill_zero(row.first(zeros));
      copy_padded(row.from(zeros), terms[j].polynomial.from(excess(first, terms[j].shift) * size));
    }
    split(right.column_range(0, terms.size() * count), gathered, p, system);
    for (size_t i = 0; i < system.size; ++i) {
      mul_matrices({sums.row(i).data(), rows, count, count},
                   {left.row(i).data(), rows, terms.size(), terms.size()},
                   {right.row(i).data(), terms.size(), count, count}, system.primes[i].modulus);
    }
    p.lift(gathered.first(rows * count * size), sums.column_range(0, rows * count));
    for (size_t i = 0; i < rows; ++i) {
      std::copy_n(&gathered[i * count * size], count * size, &out[(i * columns + first) * size]);
    }
  }
}

}  // namespace kronpoly::core::ring
