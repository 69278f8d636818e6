// Polynomials over zz_p: NTL's lzz_pX.h.
//
// Any output may be one of the inputs. Leading zeros in an operand are ignored. Arithmetic on a
// coefficient that is no residue of the current modulus throws std::invalid_argument.
#pragma once

#include <kronpoly/detail/composition.h>
#include <kronpoly/detail/division.h>
#include <kronpoly/detail/evaluation.h>
#include <kronpoly/detail/polynomial.h>
#include <kronpoly/detail/quotient_ring.h>
#include <kronpoly/detail/ring.h>
#include <kronpoly/zz_p.h>
