#define BOOST_TEST_MODULE kronpoly
#include <boost/test/unit_test.hpp>
