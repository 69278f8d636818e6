// A released path of the header below.
#pragma once

#include <kronpoly/kronecker/variant.h>
