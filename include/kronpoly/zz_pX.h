// Polynomials over zz_p: NTL's lzz_pX.h.
//
// Any output may be one of the inputs. Leading zeros in an operand are ignored. Arithmetic on a
// coefficient that is no residue of the current modulus throws std::invalid_argument; one that a
// call only copies or skips is not checked.
#pragma once

#include <kronpoly/zz_p.h>
#include <kronpoly/zz_pX/composition.h>
#include <kronpoly/zz_pX/division.h>
#include <kronpoly/zz_pX/evaluation.h>
#include <kronpoly/zz_pX/polynomial.h>
#include <kronpoly/zz_pX/quotient_ring.h>
#include <kronpoly/zz_pX/ring.h>
