#define BOOST_TEST_MODULE boost_tww
#include <boost/test/unit_test.hpp>
