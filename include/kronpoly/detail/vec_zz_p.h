// A released path of the header below.
#pragma once

#include <kronpoly/zz_p/vec_zz_p.h>
