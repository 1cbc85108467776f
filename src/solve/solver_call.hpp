#ifndef BOOST_TWW_SRC_SOLVE_SOLVER_CALL_HPP
#define BOOST_TWW_SRC_SOLVE_SOLVER_CALL_HPP

#include "problem/least_record.hpp"
#include "problem/ledger.hpp"
#include "support/limits.hpp"

#include <boost_tww/solve_options.hpp>

#include <functional>

namespace boost_tww::detail {

/// The options and limits of one public call, which may ask several questions in turn.
class solver_call {
public:
    /// Throws `invalid_input` for unusable options. They must outlive the call.
    explicit solver_call(const solve_options& given);

    /// Runs `work` until it returns or meets a limit. Meanwhile the callback is shown `progress()`,
    /// or that of a ledger.
    void run(const std::function<solve_progress()>& progress, const std::function<void()>& work);
    void run(const ledger& known, const std::function<void()>& work) {
        run([&] { return known.progress(); }, work);
    }

    const solve_options& options;
    call_limits limits;

    /// If there is one, the callback is also shown what it knows.
    const least_record* least = nullptr;

private:
    solve_progress progress() const;

    const std::function<solve_progress()>* shown_ = nullptr;
};

} // namespace boost_tww::detail

#endif
