#ifndef BOOST_TWW_SRC_SCHEDULE_SCHEDULER_HPP
#define BOOST_TWW_SRC_SCHEDULE_SCHEDULER_HPP

#include "problem/ledger.hpp"
#include "support/budget.hpp"

#include <functional>
#include <memory>

namespace boost_tww::detail {

/// An exact method that works in slices, reports to a ledger, and belongs to one thread.
class searcher {
public:
    virtual ~searcher() = default;

    /// Does about `slice` units of work. Returns false once it has no more to contribute.
    virtual bool advance(std::uint64_t slice) = 0;
};

using searcher_factory = std::function<std::unique_ptr<searcher>()>;

/// The methods that a call may use. Either may be missing.
struct search_plan {
    searcher_factory table;     ///< Called once at most.
    searcher_factory branching; ///< Called once by each thread; the searchers share their work.

    /// The work that branching does alone before the table is set up beside it.
    std::uint64_t head_start = 0;
};

/// Runs the plan until the ledger is settled, and credits the method that did it. Returns
/// unsettled only if every method ran out of memory.
void run_plan(const search_plan& plan, unsigned threads, ledger& known, budget& limits);

/// Runs `solve` until it returns or meets a limit of `options`.
void run_limited(const solve_options& options, const ledger& known,
                 const std::function<void(budget&)>& solve);

} // namespace boost_tww::detail

#endif
