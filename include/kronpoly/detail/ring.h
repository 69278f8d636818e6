// A released path of the header below.
#pragma once

#include <kronpoly/zz_pX/ring.h>
