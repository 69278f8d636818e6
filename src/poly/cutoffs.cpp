#include "poly/cutoffs.h"

namespace kronpoly::core {

// The rows end where a transform takes one more prime, or where the kernels change their sums.
Cutoffs cutoff_table[3][cutoff_rows] = {
    // bits, table, drop, length, leaf, tree
    {
        {8, 20, 45, 150, 64, 1024},  // portable
        {24, 28, 140, 480, 256, 1536},
        {30, 32, 160, 700, 256, 3072},
        {54, 12, 40, 280, 40, 640},
        {64, 12, 45, 280, 40, 1024},
    },
    {
        {8, 22, 45, 150, 128, 1536},  // AVX2
        {19, 32, 45, 200, 192, 1536},
        {30, 32, 45, 200, 384, 3072},
        {44, 12, 30, 130, 32, 256},
        {64, 12, 30, 130, 32, 320},
    },
    {
        {8, 32, 100, 320, 256, 2048},  // AVX-512
        {19, 32, 220, 480, 256, 2048},
        {24, 32, 300, 1200, 384, 3584},
        {44, 32, 200, 480, 192, 1792},
        {50, 32, 180, 700, 192, 2560},
        {64, 28, 128, 320, 192, 1024},
    },
};

}  // namespace kronpoly::core
