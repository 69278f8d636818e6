#include <kronpoly/ntl.h>

#include <boost/test/unit_test.hpp>

#include "support/support.h"

BOOST_AUTO_TEST_CASE(adapter_products_equal_ntl) {
  NTL::zz_p::init(1000003);
  const NTL::zz_pX a = NTL::random_zz_pX(40);
  NTL::zz_pX x = NTL::random_zz_pX(9);
  const NTL::zz_pX expected = a * x;
  kronpoly::ntl::mul(x, a, x);
  BOOST_CHECK(x == expected);
}
