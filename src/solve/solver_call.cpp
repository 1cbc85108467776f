#include "solve/solver_call.hpp"

#include <new>

namespace boost_tww::detail {

solver_call::solver_call(const solve_options& given)
    : options(given), limits(limits_for(given, given.memory_limit, [this] { return progress(); })) {
}

solve_progress solver_call::progress() const {
    solve_progress now = (*shown_)();
    if (least != nullptr) {
        if (least->best)
            now.cost = static_cast<value_type>(least->best_spends);
        now.lower_bound = static_cast<value_type>(least->lower_bound);
    }
    return now;
}

void solver_call::run(const std::function<solve_progress()>& progress,
                      const std::function<void()>& work) {
    shown_ = &progress;
    limits.resume();
    try {
        work();
    } catch (const interrupted&) {
        // The ledger holds the answer so far.
    } catch (const std::bad_alloc&) {
        // The system's limit was lower than ours, which ends the same way.
        if (limits.has_callback_thrown())
            throw;
    }
}

} // namespace boost_tww::detail
