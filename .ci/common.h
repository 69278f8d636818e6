// The system headers that most sources read. .ci/precompiled parses them once for all.
#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <functional>
#include <iostream>
#include <memory>
#include <mutex>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#if defined(BOOST_TEST_DYN_LINK)
#include <boost/test/unit_test.hpp>
#endif

// The build with sanitizers also checks the arguments that go to GMP.
#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#include "gmp_contracts.h"
#endif
#endif
