// A released path of the header below.
#pragma once

#include <kronpoly/ntl/products.h>
