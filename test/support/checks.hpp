#ifndef BOOST_TWW_TEST_SUPPORT_CHECKS_HPP
#define BOOST_TWW_TEST_SUPPORT_CHECKS_HPP

#include <boost_tww/edge_color.hpp>
#include <boost_tww/error.hpp>
#include <boost_tww/problem.hpp>
#include <boost_tww/solve_result.hpp>

#include <boost/test/unit_test.hpp>

#include <string>

namespace tww = boost_tww;

BOOST_TEST_DONT_PRINT_LOG_VALUE(tww::status)
BOOST_TEST_DONT_PRINT_LOG_VALUE(tww::method)
BOOST_TEST_DONT_PRINT_LOG_VALUE(tww::proof)

namespace test {

/// Passes if `action` throws an `Error` whose message has `fragment` in it.
template <class Error = tww::invalid_input, class Action>
boost::test_tools::predicate_result refuses(const Action& action, const std::string& fragment) {
    boost::test_tools::predicate_result result(false);
    try {
        action();
        result.message() << "nothing was thrown; expected: " << fragment;
    } catch (const Error& fault) {
        result = std::string(fault.what()).find(fragment) != std::string::npos;
        result.message() << "'" << fault.what() << "' should contain '" << fragment << "'";
    }
    return result;
}

inline tww::search_settings settings(tww::method method, bool pruning = true) {
    tww::search_settings made;
    made.method = method;
    made.pruning = pruning;
    return made;
}

inline tww::solve_options with(tww::method method, bool pruning = true) {
    tww::solve_options options;
    options.method = method;
    options.pruning = pruning;
    return options;
}

} // namespace test

#endif
