#ifndef BOOST_TWW_PYTHON_WATCH_HPP
#define BOOST_TWW_PYTHON_WATCH_HPP

#include "bindings.hpp"

#include <boost_tww/contraction_sequence.hpp>
#include <boost_tww/solve_options.hpp>

#include <exception>

namespace boost_tww::python {

/// The options of a call. It runs a search without the interpreter's lock, and takes that back at
/// each report, to let Ctrl-C through and to call the caller's function.
struct watch {
    solve_options options;
    std::uint64_t seed = 0;
    nb::handle progress; ///< The caller keeps it alive. Its result says whether to go on.
    bool was_interrupted = false;

    /// Returns `search(options)`, which is the best so far if Ctrl-C has stopped it.
    template <class Options, class Search>
    auto run(Options watched, const Search& search) {
        std::exception_ptr failure;
        bool goes_on = true;
        watched.progress = [&](const auto& now) {
            const nb::gil_scoped_acquire lock;
            try {
                if (goes_on && PyErr_CheckSignals() != 0)
                    throw nb::python_error();
                goes_on = goes_on && (!progress.is_valid() || nb::cast<bool>(report(now)));
            } catch (const nb::python_error& raised) {
                was_interrupted = raised.matches(PyExc_KeyboardInterrupt);
                failure = was_interrupted ? nullptr : std::current_exception();
                goes_on = false;
            }
            return goes_on;
        };
        auto result = [&] {
            const nb::gil_scoped_release no_lock;
            return search(watched);
        }();
        if (failure)
            std::rethrow_exception(failure);
        return result;
    }

private:
    nb::object report(const solve_progress& now) const {
        return progress(now.elapsed.count(), now.value, now.upper_bound, now.cost, now.lower_bound,
                        now.radius, now.radius_bound);
    }

    nb::object report(const sequence_progress& now) const {
        return progress(now.elapsed.count(), now.width, now.lower_bound);
    }
};

} // namespace boost_tww::python

#endif
