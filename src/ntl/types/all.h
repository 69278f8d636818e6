#pragma once

#include "ntl/types/GF2EX.h"
#include "ntl/types/GF2X.h"
#include "ntl/types/ZZX.h"
#include "ntl/types/ZZ_pEX.h"
#include "ntl/types/ZZ_pX.h"
#include "ntl/types/lzz_pEX.h"
#include "ntl/types/lzz_pX.h"
