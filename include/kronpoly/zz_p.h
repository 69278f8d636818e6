// Integers modulo a word, and vectors of them: NTL's lzz_p.h and vec_lzz_p.h.
//
// A program that also uses NTL's namespace includes NTL's headers first; see basics/shared_names.h.
#pragma once

#include <kronpoly/basics/shared_names.h>
#include <kronpoly/basics/tools.h>
#include <kronpoly/zz_p/random.h>
#include <kronpoly/zz_p/scalar.h>
#include <kronpoly/zz_p/vec_zz_p.h>

// Programs written for NTL count on getting these from its headers. They also count on not getting
// <algorithm> or <functional>, which would make their own `count` or `search` ambiguous.
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <iostream>

/// Stands for NTL_CLIENT.
#define KRONPOLY_CLIENT \
  using namespace std;  \
  using namespace kronpoly;
