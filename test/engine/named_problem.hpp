#ifndef BOOST_TWW_TEST_ENGINE_NAMED_PROBLEM_HPP
#define BOOST_TWW_TEST_ENGINE_NAMED_PROBLEM_HPP

#include "problem/translate.hpp"

namespace test {

/// A named problem as the engines take it.
inline boost_tww::detail::coverage_problem translate(const boost_tww::detail::instance& input,
                                                     boost_tww::problem kind, std::size_t radius) {
    using namespace boost_tww::detail;
    call_limits none;
    meter work(none);
    return boost_tww::detail::translate(
        resolve(input, {{boost_tww::goal::most_value, kind, {}, {}, radius}}, purpose::judging),
        work);
}

} // namespace test

#endif
