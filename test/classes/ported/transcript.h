// A program that calls every function of the classes on seeded random operands and prints the
// results. It is built against NTL and against kronpoly, and compare.sh holds the two to one
// output.
//
// In its awkward mode, which only kronpoly runs, operands get leading zeros, residues modulo f are
// left unreduced, and outputs alias inputs in every way. The output must still be the same.
#pragma once

#include <iostream>
#include <type_traits>
#include <vector>

#include "library.h"

namespace ported {

// ---- The topics. Each call is one round, under a modulus that it chooses.

void scalars();
void integers();
void vectors();
void containers();
void text();
void ring();
void long_products();
void division();
void euclid();
void points();
void quotient_ring();
void composition();
void invariants();
void factoring();
void irreducibles();
void matrices();
void transforms();
void beside_ntl();
void matrices_beside_ntl();

// ---- Random operands

long below(long bound);
inline long between(long least, long most) { return least + below(most - least + 1); }
/// Of any width and either sign.
long any_long();
/// Often 0, 1 or 2, and at most the length on the command line times `scale`.
long any_length(double scale = 1);

void use_prime_modulus();
/// Prime or composite.
void use_any_modulus();

zz_p any_scalar();
zz_p any_unit();
/// Uniform, maximal or sparse.
vec_zz_p any_vector(long length);
/// Of degree below `length`.
zz_pX any_polynomial(long length);
zz_pX monic_polynomial(long degree);

/// `a`, perhaps with leading zeros in the awkward mode.
zz_pX operand(zz_pX a);
/// `a` modulo f, perhaps plus a multiple of f in the awkward mode.
zz_pX residue(const zz_pX& a, const zz_pX& f);

/// Holds a vector, so that it can be aliased as polynomials are.
inline zz_pX holder(const vec_zz_p& elements) {
  zz_pX x;
  x.rep = elements;
  return x;
}

// ---- Printing

template <class Value, std::enable_if_t<!std::is_base_of_v<vec_zz_p, Value>, int> = 0>
void show(const char* name, const Value& value) {
  std::cout << name << " = " << value << '\n';
}

/// These print leading zeros too, and only a checksum of what is long.
void show(const char* name, const vec_zz_p& value);
inline void show(const char* name, const zz_pX& value) { show(name, value.rep); }

/// The objects that a procedure may read, and that its outputs may therefore alias.
using Inputs = std::vector<zz_pX*>;

/// Prints what a procedure leaves in its first `count` arguments, and restores the inputs.
void show_outputs(const char* name, const Inputs& inputs, int count, const void* closure,
                  void (*call)(const void* closure, zz_pX& x, zz_pX& y, zz_pX& z));

template <class Procedure>
void show_outputs(const char* name, const Inputs& inputs, int count, const Procedure& procedure) {
  show_outputs(name, inputs, count, &procedure,
               [](const void* closure, zz_pX& x, zz_pX& y, zz_pX& z) {
                 (*static_cast<const Procedure*>(closure))(x, y, z);
               });
}

}  // namespace ported

#define SHOW(...) ported::show(#__VA_ARGS__, (__VA_ARGS__))

/// Runs a statement that sets the first `count` of x, y and z, with `inputs` from the scope.
#define CALL(count, ...)           \
  ported::show_outputs(            \
      #__VA_ARGS__, inputs, count, \
      [&](zz_pX& x, [[maybe_unused]] zz_pX& y, [[maybe_unused]] zz_pX& z) { __VA_ARGS__; })

/// The functional and the procedural form of one function.
#define BOTH(function, ...)    \
  SHOW(function(__VA_ARGS__)); \
  CALL(1, function(x, __VA_ARGS__))
#define BOTH_VECTOR(function, ...) \
  SHOW(function(__VA_ARGS__));     \
  CALL(1, function(x.rep, __VA_ARGS__))
#define BOTH_SCALAR(function, ...) \
  SHOW(function(__VA_ARGS__));     \
  CALL(1, zz_p result; function(result, __VA_ARGS__); x = result)
