// A released path of the header below.
#pragma once

#include <kronpoly/basics/shared_names.h>
