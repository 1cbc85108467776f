#ifndef BOOST_TWW_SOLVE_OPTIONS_HPP
#define BOOST_TWW_SOLVE_OPTIONS_HPP

#include <boost_tww/search_options.hpp>

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>

namespace boost_tww {

/// The last, optional argument of the short calls, which take no `question`. It has the members of
/// `search_settings`, and the radius and threshold of the question.
struct solve_options {
    boost_tww::method method = boost_tww::method::automatic;
    std::optional<std::chrono::duration<double>> time_limit;
    std::optional<std::size_t> memory_limit;
    unsigned threads = 1;

    /// Unlike that of a question, it counts in the `value_units` of the graph.
    std::optional<std::int64_t> at_least;

    std::size_t radius = 1;
    bool pruning = true;
    std::function<bool(const solve_progress&)> progress;
    std::optional<double> at_least_share = {};
};

} // namespace boost_tww

#endif
