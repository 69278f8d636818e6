// The only lines that differ between the two builds of the program in this folder.
#pragma once

#if defined(WITH_NTL)
#include <NTL/lzz_pXFactoring.h>
using namespace NTL;
#else
#include <kronpoly/zz_pXFactoring.h>
using namespace kronpoly;
#endif
