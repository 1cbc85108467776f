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

    /// All its work so far. What a step takes beyond its slice comes off the next turns.
    virtual std::uint64_t work_spent() const = 0;

    /// The length of its next turn, in usual ones.
    virtual double turn_length() const { return 1; }
};

/// The turn of a search that is far behind another, but may still be the first to finish.
inline constexpr double short_turn = 0.125;

using searcher_factory = std::function<std::unique_ptr<searcher>()>;

/// Which threads make a searcher for a plan.
enum class crew {
    first_thread,
    helping, ///< All. None holds work that the others rely on.
    dividing ///< All, and each holds a part of the proof.
};

/// One method's part in answering a question.
struct search_plan {
    method name;

    /// May return null, if the method turns out to have nothing to contribute.
    searcher_factory make;

    detail::crew crew = crew::first_thread;

    /// The work that the other methods do before this one is set up beside them.
    std::uint64_t delay = 0;

    bool is_on_every_thread() const { return crew != crew::first_thread; }
};

/// Gives the plans turns until the ledger is settled, and credits the one that did it. Turns are
/// measured in counted work and not by the clock, so one thread repeats its answer. Returns
/// unsettled only if every method ran out of memory.
void run_plans(const std::vector<search_plan>& plans, unsigned threads, ledger& known,
               budget& limits);

} // namespace boost_tww::detail

#endif
