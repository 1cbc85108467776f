#ifndef BOOST_TWW_SRC_SCHEDULE_SCHEDULER_HPP
#define BOOST_TWW_SRC_SCHEDULE_SCHEDULER_HPP

#include "problem/ledger.hpp"
#include "support/budget.hpp"

#include <functional>
#include <memory>
#include <vector>

namespace boost_tww::detail {

/// An exact method that works in slices, reports to a ledger, and belongs to one thread.
class searcher {
public:
    virtual ~searcher() = default;

    /// Does about `slice` units of work. Returns false once it has no more to contribute.
    virtual bool advance(std::uint64_t slice) = 0;

    /// Whether it is so far behind another method that it should have short turns.
    virtual bool is_lagging() const { return false; }
};

using searcher_factory = std::function<std::unique_ptr<searcher>()>;

/// One method's part in answering a question.
struct search_plan {
    method name;

    /// May return null, if the method turns out to have nothing to contribute.
    searcher_factory make;

    /// Whether each thread may make a searcher, and they share the work. Otherwise there is one.
    bool on_every_thread = false;

    /// The work that the other methods do before this one is set up beside them.
    std::uint64_t delay = 0;
};

/// Gives the plans turns until the ledger is settled, and credits the one that did it. Turns are
/// measured in counted work and not by the clock, so one thread repeats its answer. Returns
/// unsettled only if every method ran out of memory.
void run_plans(const std::vector<search_plan>& plans, unsigned threads, ledger& known,
               budget& limits);

} // namespace boost_tww::detail

#endif
