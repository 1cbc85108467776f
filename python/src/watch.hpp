#ifndef BOOST_TWW_PYTHON_WATCH_HPP
#define BOOST_TWW_PYTHON_WATCH_HPP

#include "bindings.hpp"

#include <boost_tww/contraction_sequence.hpp>
#include <boost_tww/search_options.hpp>

#include <cstdint>
#include <exception>

namespace boost_tww::python {

/// The options of a call. It runs a search without the interpreter's lock, and takes that back at
/// each report, to let Ctrl-C through and to call the caller's functions.
class watch {
public:
    search_options<> options;
    std::uint64_t seed = 0;

    /// The caller keeps these alive. Their results say whether to go on.
    nb::handle progress;
    nb::handle visitor;

    bool was_interrupted = false;

    /// Runs `step`, which says whether to go on, under the lock. What it raises is kept for later.
    template <class Step>
    bool attend(const Step& step) {
        const held_lock lock;
        try {
            if (goes_on_ && PyErr_CheckSignals() != 0)
                throw nb::python_error();
            goes_on_ = goes_on_ && step();
        } catch (const nb::python_error& raised) {
            was_interrupted = raised.matches(PyExc_KeyboardInterrupt);
            failure_ = was_interrupted ? nullptr : std::current_exception();
            goes_on_ = false;
        }
        return goes_on_;
    }

    /// Returns `search(options)`, which is the best so far if Ctrl-C has stopped it.
    template <class Options, class Search>
    auto run(Options watched, const Search& search) {
        watched.progress = [this](const auto& now) {
            return attend([&] { return !progress.is_valid() || this->report(now); });
        };
        auto result = [&] {
            const released_lock no_lock;
            return search(watched);
        }();
        if (failure_)
            std::rethrow_exception(failure_);
        return result;
    }

private:
    bool report(const solve_progress& now) const {
        return ask(progress, now.elapsed.count(), now.value, now.upper_bound, now.cost,
                   now.lower_bound, now.radius, now.radius_bound, now.distance, now.distance_bound);
    }
    bool report(const sequence_progress& now) const {
        return ask(progress, now.elapsed.count(), now.width, now.lower_bound);
    }

    bool goes_on_ = true;
    std::exception_ptr failure_;
};

/// For work without a partial answer, which runs without the lock: throws if Ctrl-C was pressed.
inline bool unless_interrupted() {
    const held_lock lock;
    if (PyErr_CheckSignals() != 0)
        throw nb::python_error();
    return true;
}

} // namespace boost_tww::python

#endif
