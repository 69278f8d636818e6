// The measurements behind each threshold, on the active instruction set.
#pragma once

#include "tuning/cutoffs.h"
#include "tuning/thresholds.h"

namespace kronpoly::tune {

/// Each changes its part of the live table. The word products stand on the integer ones.
void tune_integers(core::IntegerThresholds& thresholds);
void tune_width(core::WordThresholds& thresholds, unsigned residue_bits);

/// The same for a row of cut-offs, which stand on the word products.
void tune_algorithms(core::Cutoffs& row);

}  // namespace kronpoly::tune
