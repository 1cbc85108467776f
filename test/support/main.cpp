#define BOOST_TEST_MODULE boost_tww
#ifdef TEST_FROM_HEADERS
#include <boost/test/included/unit_test.hpp>
#else
#include <boost/test/unit_test.hpp>
#endif
