#ifndef BOOST_TWW_SRC_SOLVE_CALL_SERIES_HPP
#define BOOST_TWW_SRC_SOLVE_CALL_SERIES_HPP

#include "support/limits.hpp"

#include <boost_tww/solve_options.hpp>

namespace boost_tww::detail {

/// The options of a public call that is made of whole calls, which share its time limit and
/// callback.
class call_series {
public:
    /// `given` must outlive it. The clock starts here.
    explicit call_series(const solve_options& given) : given_(given), clock_(given.time_limit) {}

    /// For the next call. They must not outlive this.
    solve_options next() {
        solve_options options = given_;
        if (given_.time_limit)
            options.time_limit = std::max(*given_.time_limit - clock_.elapsed(), seconds(0));
        if (given_.progress)
            options.progress = [this](const solve_progress& now) { return report(now); };
        return options;
    }

    /// Whether the time is up or the callback has cancelled. Between calls it is shown the last
    /// progress again, so that it can.
    bool is_over() { return (last_ && !report(*last_)) || clock_.is_over(); }

private:
    /// Each call reports as it starts, which would be too often if they are short.
    bool report(solve_progress now) {
        now.elapsed = clock_.elapsed();
        last_ = now;
        if (!is_cancelled_ && now.elapsed >= next_report_) {
            next_report_ = now.elapsed + call_limits::usual_report_interval;
            is_cancelled_ = !given_.progress(now);
        }
        return !is_cancelled_;
    }

    const solve_options& given_;
    call_limits clock_;
    std::optional<solve_progress> last_;
    seconds next_report_{};
    bool is_cancelled_ = false;
};

} // namespace boost_tww::detail

#endif
