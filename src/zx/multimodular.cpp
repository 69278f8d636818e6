#include "zx/multimodular.h"

#include <cmath>

#include "arith/threads.h"
#include "linear/storage.h"
#include "mul/basecase.h"
#include "ntt/plan.h"
#include "ntt/transform.h"
#include "simd/rounding.h"
#include "tuning/zx.h"
#include "zx/residue_system.h"
#include "zx/words.h"

namespace kronpoly::core {
namespace {

/// The whole product, or a piece of a much longer operand, is transformed at this length or more.
size_t least_points(size_t shorter, size_t longer) {
  const size_t length = shorter + longer - 1;
  return length <= 2 * zx_piece_points(shorter) ? length : zx_piece_points(shorter);
}

/// Residues modulo n, which stand for the integers in [-n/2, n/2].
struct WordOperands {
  Modulus n;
  View shorter;
  View longer;
};

/// Writes the lowest coefficients of the product. The destination may start where `longer` does.
void mul_by_transform(const Destination& to, const WordOperands& operands, BasisChoice basis) {
  const auto& [n, shorter, longer] = operands;
  const Plan plan(basis, least_points(shorter.size(), longer.size()), &n);
  if (plan.length() >= shorter.size() + longer.size() - 1)
    return plan.convolve(to, shorter, longer);
  // Each piece is a middle product, and reads nothing above the places that it writes.
  Scratch scratch;
  Word* spectrum = scratch.take(plan.spectrum_size()).data();
  plan.forward(spectrum, shorter);
  const size_t step = plan.length() - (shorter.size() - 1);
  for (size_t piece = ceil_div(to.count, step); piece-- > 0;) {
    const size_t start = piece * step;
    const size_t origin = excess(start, shorter.size() - 1);
    Destination part = to;
    part.digits[0] += start;
    part.first = start - origin;
    part.count = std::min(step, to.count - start);
    if (part.estimates != nullptr) part.estimates += start;
    plan.convolve_prepared(part, longer.first(start + step).from(origin), spectrum);
  }
}

double real(size_t x) { return static_cast<double>(static_cast<SignedWord>(x)); }

/// A power of two, modulo which the centred residues of both operands are their coefficients.
Word operand_modulus(const IntegerPolynomial& f, const IntegerPolynomial& g) {
  return Word{2} << std::max(f.bits, g.bits);
}

/// Needs coefficients of at most 62 bits. The transforms reduce them as they load them.
WordOperands word_operands(const IntegerPolynomial& f, const IntegerPolynomial& g,
                           Scratch& scratch) {
  const Word n = operand_modulus(f, g);
  const auto residues = [&, n](const IntegerPolynomial x) {
    const Span words = scratch.take(x.length);
    for (size_t i = 0; i < x.length; ++i) words[i] = static_cast<Word>(x[i].as_word()) & (n - 1);
    return words;
  };
  const View a = residues(f);
  const View b = identical(f, g) ? a : View(residues(g));
  return {Modulus(n), a.size() <= b.size() ? a : b, a.size() <= b.size() ? b : a};
}

double product_of_primes(BasisChoice choice) {
  double product = 1;
  for (size_t i = 0; i < choice.primes; ++i) product *= real(choice.basis->primes[i].field.p);
  return product;
}

}  // namespace

bool primes_suffice(const IntegerPolynomial& f, const IntegerPolynomial& g) {
  return system_primes_for(product_bits(f, g)) <= most_system_primes &&
         f.length + g.length <= size_t{1} << (system_root_bits - 1);
}

void mul_by_primes(const IntegerSink& h, size_t count, const IntegerPolynomial& f,
                   const IntegerPolynomial& g) {
  const InstructionSet instruction_set = active_instruction_set.get();
  const ResidueKernels& kernels = residue_kernels(instruction_set);
  const size_t bits = product_bits(f, g);
  const ResidueSystem& system = residue_system(system_primes_for(bits));
  const IntegerPolynomial& shorter = f.length <= g.length ? f : g;
  const IntegerPolynomial& longer = f.length <= g.length ? g : f;

  Scratch scratch;
  Storage storage(&scratch);
  const MatrixSpan products = storage.take_matrix(system.size, count);
  const auto by_transforms = [&](auto operands_for) {
    parallel_for(system.size, count * system.size >= threaded_points, [&](size_t i) {
      const Modulus& p = system.primes[i].modulus;
      mul_by_transform({Destination::Form::residues, {products.row(i).data()}, 0, count, &p, 0},
                       operands_for(i), {&system_basis(instruction_set, i), 1});
    });
  };
  const bool transformed = shorter.length >= zx_tuning(instruction_set).transform_from;
  if (transformed && std::max(f.bits, g.bits) <= 62) {
    const WordOperands operands = word_operands(f, g, scratch);
    by_transforms([&](size_t /*prime*/) { return operands; });
    return kernels.lift(h, products, bits, system);
  }

  // Each product takes the place of its longer operand.
  const MatrixSpan a = products.column_range(0, longer.length);
  const MatrixSpan b = identical(f, g) ? a : storage.take_matrix(system.size, shorter.length);
  kernels.reduce(a, longer, system);
  if (!identical(f, g)) kernels.reduce(b, shorter, system);
  if (!transformed && kernels.multiply != nullptr) {
    kernels.multiply(products, b, a, system);
  } else if (!transformed) {
    const Span result = scratch.take(count);
    for (size_t i = 0; i < system.size; ++i) {
      mul_basecase(result, b.row(i), a.row(i), 0, system.primes[i].modulus);
      copy_padded(products.row(i), result);
    }
  } else {
    by_transforms([&](size_t i) {
      return WordOperands{system.primes[i].modulus, b.row(i), a.row(i)};
    });
  }
  kernels.lift(h, products, bits, system);
}

// The complex transform cuts no operand of up to 50 bits, so the true norms bound its error. The
// magnitude is one that rules out primes alone.
std::optional<PricedBasis> estimating_basis(InstructionSet instruction_set,
                                            const IntegerPolynomial& f,
                                            const IntegerPolynomial& g) {
  if (std::max(f.bits, g.bits) > 50 || word_kernels(instruction_set).join == nullptr) return {};
  const auto [shorter, longer] = std::minmax(f.length, g.length);
  const size_t points = least_points(shorter, longer);
  const size_t piece = std::min(longer, transform_length(points));
  const double norms =
      real(Word{1} << f.bits) * real(Word{1} << g.bits) * std::sqrt(real(shorter) * real(piece));
  PricedBasis basis =
      listed_basis(instruction_set, {points, operand_modulus(f, g), 0x1p180, 1, norms});
  if (basis.complex == nullptr || product_of_primes(basis.exact) > 0x1p60) return {};
  if (longer > points) basis.cost *= longer / points + 1;
  return basis;
}

// An estimate is off by at most 7/16 P, 1/64 P for its rounding to an integer, and 1/128 P for the
// rounding of its scale. As P <= 2^60, that is within what `join` allows.
void mul_with_estimates(const IntegerSink& h, size_t count, const IntegerPolynomial& f,
                        const IntegerPolynomial& g, InstructionSet instruction_set) {
  using Form = Destination::Form;
  const RoundToNearest rounding;
  const PricedBasis basis = estimating_basis(instruction_set, f, g).value();
  Scratch scratch;
  const WordOperands operands = word_operands(f, g, scratch);

  const auto join = word_kernels(instruction_set).join;
  const bool exact = basis.exact.primes == 0;
  const double unit = exact ? 1 : -product_of_primes(basis.exact) / (1 << estimate_bits);
  const Span estimates = scratch.take(count);
  mul_by_transform(
      {Form::estimates, {estimates.data()}, 0, count, &operands.n, 0, nullptr, 1 / unit}, operands,
      {basis.complex, 1});
  if (exact) return join(h, estimates, nullptr, unit);
  const Modulus radix(Word{1} << joined_residue_bits);
  const Span residues = scratch.take(count);
  mul_by_transform({Form::residues, {residues.data()}, 0, count, &radix, 0, estimates.data()},
                   operands, basis.exact);
  join(h, residues, estimates.data(), unit);
}

}  // namespace kronpoly::core
