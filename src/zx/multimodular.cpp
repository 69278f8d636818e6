#include "zx/multimodular.h"

#include "arith/threads.h"
#include "linear/storage.h"
#include "mul/basecase.h"
#include "ntt/plan.h"
#include "ntt/transform.h"
#include "tuning/zx.h"
#include "zx/residue_system.h"

namespace kronpoly::core {
namespace {

/// h = shorter * longer modulo one prime, where `longer` is the start of h itself.
void mul_by_transform(Span h, View shorter, View longer, const Basis& basis) {
  const Modulus& p = basis.primes[0].modulus;
  const auto into = [&](Span part, size_t first) {
    return Destination{Destination::Form::residues, {part.data()}, first, part.size(), &p, 0};
  };
  const size_t length = shorter.size() + longer.size() - 1;
  if (length <= 2 * zx_piece_points(shorter.size())) {
    return Plan({&basis, 1}, length, &p).convolve(into(h, 0), shorter, longer);
  }
  // Each piece is a middle product, and reads nothing above the places that it writes.
  const Plan plan({&basis, 1}, zx_piece_points(shorter.size()), &p);
  Scratch scratch;
  Word* spectrum = scratch.take(plan.spectrum_size()).data();
  plan.forward(spectrum, shorter);
  const size_t step = plan.length() - (shorter.size() - 1);
  for (size_t piece = ceil_div(h.size(), step); piece-- > 0;) {
    const size_t start = piece * step;
    const size_t origin = excess(start, shorter.size() - 1);
    plan.convolve_prepared(into(h.slice(start, step), start - origin),
                           longer.first(start + step).from(origin), spectrum);
  }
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

  // Each product takes the place of its longer operand.
  Scratch scratch;
  Storage storage(&scratch);
  const MatrixSpan products = storage.take_matrix(system.size, count);
  const MatrixSpan a = products.column_range(0, longer.length);
  const MatrixSpan b = identical(f, g) ? a : storage.take_matrix(system.size, shorter.length);
  kernels.reduce(a, longer, system);
  if (!identical(f, g)) kernels.reduce(b, shorter, system);

  const bool transformed = shorter.length >= zx_tuning(instruction_set).transform_from;
  if (!transformed && kernels.multiply != nullptr) {
    kernels.multiply(products, b, a, system);
  } else if (!transformed) {
    const Span result = scratch.take(count);
    for (size_t i = 0; i < system.size; ++i) {
      mul_basecase(result, b.row(i), a.row(i), 0, system.primes[i].modulus);
      copy_padded(products.row(i), result);
    }
  } else {
    parallel_for(system.size, count * system.size >= threaded_points, [&](size_t i) {
      mul_by_transform(products.row(i), b.row(i), a.row(i), system_basis(instruction_set, i));
    });
  }
  kernels.lift(h, products, bits, system);
}

}  // namespace kronpoly::core
