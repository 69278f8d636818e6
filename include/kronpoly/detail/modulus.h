// A released path of the header below.
#pragma once

#include <kronpoly/arrays/modulus.h>
