#include "poly/cutoffs.h"

namespace kronpoly::core {

// The rows end where a transform takes one more prime, or where the kernels change their sums.
Cutoffs cutoff_table[3][cutoff_rows] = {
    // bits, table, drop, length, leaf, tree
    {
        {8, 16, 60, 300, 64, 256},  // portable
        {24, 16, 60, 300, 64, 256},
        {30, 16, 60, 300, 64, 256},
        {54, 16, 60, 300, 64, 256},
        {64, 16, 60, 300, 64, 256},
    },
    {
        {8, 16, 100, 600, 128, 512},  // AVX2
        {19, 16, 100, 600, 128, 512},
        {30, 16, 100, 600, 128, 512},
        {44, 16, 60, 300, 64, 256},
        {64, 16, 60, 300, 64, 256},
    },
    {
        {8, 16, 160, 1000, 256, 1024},  // AVX-512
        {19, 16, 160, 1000, 256, 1024},
        {24, 16, 160, 1000, 256, 1024},
        {44, 16, 160, 1000, 256, 1024},
        {50, 16, 160, 1000, 256, 1024},
        {64, 16, 160, 1000, 256, 1024},
    },
};

}  // namespace kronpoly::core
