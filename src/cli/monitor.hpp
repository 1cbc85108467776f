#ifndef BOOST_TWW_SRC_CLI_MONITOR_HPP
#define BOOST_TWW_SRC_CLI_MONITOR_HPP

#include <boost_tww/contraction_sequence.hpp>
#include <boost_tww/search_options.hpp>

#include <cstddef>
#include <string>

namespace boost_tww::cli {

/// Watches over one search: times it, turns Ctrl-C and SIGTERM into a cancellation, and shows a
/// progress line if the search is long and standard error is a terminal.
class monitor {
public:
    monitor();
    monitor(const monitor&) = delete;
    monitor& operator=(const monitor&) = delete;
    ~monitor() { finish(); }

    /// The progress callbacks.
    bool operator()(const solve_progress& now);
    bool operator()(const sequence_progress& now);

    /// Clears the progress line, and returns the seconds since construction.
    double finish();

private:
    bool show(const std::string& status, std::chrono::duration<double> elapsed);

    std::chrono::steady_clock::time_point start_;
    bool terminal_;
    std::size_t shown_ = 0; // the length of the progress line
    std::chrono::duration<double> next_{0.5};
};

/// While it lives, Ctrl-C and SIGTERM end the program, also after a search. It is for long work
/// that has no partial answer.
class plain_signals {
public:
    plain_signals();
    plain_signals(const plain_signals&) = delete;
    plain_signals& operator=(const plain_signals&) = delete;
    ~plain_signals();
};

} // namespace boost_tww::cli

#endif
