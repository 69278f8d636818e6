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
