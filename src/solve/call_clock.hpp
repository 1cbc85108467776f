#ifndef BOOST_TWW_SRC_SOLVE_CALL_CLOCK_HPP
#define BOOST_TWW_SRC_SOLVE_CALL_CLOCK_HPP

#include "support/budget.hpp"

#include <boost_tww/solve_options.hpp>

#include <algorithm>
#include <chrono>

namespace boost_tww::detail {

/// Spreads the time limit and the callback of one call over the runs that it makes.
class call_clock {
public:
    explicit call_clock(const solve_options& options) : options_(options) {}

    /// Whether the time is up or the callback has cancelled.
    bool is_interrupted() const {
        return cancelled_ || (options_.time_limit && elapsed() >= *options_.time_limit);
    }

    /// The options for the next run.
    solve_options remaining() {
        solve_options left = options_;
        const seconds used = elapsed();
        if (left.time_limit)
            *left.time_limit -= std::min(used, std::max(*left.time_limit, seconds(0)));
        if (left.progress)
            left.progress = [this, used](solve_progress now) {
                now.elapsed += used;
                cancelled_ = cancelled_ || !options_.progress(now);
                return !cancelled_;
            };
        return left;
    }

private:
    seconds elapsed() const { return std::chrono::steady_clock::now() - start_; }

    const solve_options& options_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    bool cancelled_ = false;
};

} // namespace boost_tww::detail

#endif
