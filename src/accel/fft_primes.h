// NTL finds its FFT primes when it first needs them, and draws on its random stream to do so. So a
// replacement must leave the same primes found as NTL's routine would have.
#pragma once

namespace kronpoly::accel {

/// Whether NTL's primes exceed `bound` bits, after more have been found if `find_more`.
bool primes_exceed(long bound, bool find_more);

/// Whether no transform under the current ZZ_p modulus can need a new prime.
bool has_transform_primes();

/// Finds the primes that NTL's first transform under the current ZZ_p modulus would.
void find_transform_primes();

/// Likewise the primes of NTL's matrix products, if it would use them to tabulate `rows` powers of
/// `columns` coefficients in a ZZ_pXNewArgument.
void find_matrix_primes(long rows, long columns);

}  // namespace kronpoly::accel
