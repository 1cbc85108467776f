#ifndef BOOST_TWW_SRC_SCHEDULE_SEARCHER_HPP
#define BOOST_TWW_SRC_SCHEDULE_SEARCHER_HPP

#include "schedule/turns.hpp"
#include "support/values.hpp"

#include <functional>
#include <memory>

namespace boost_tww::detail {

/// A search that works in slices, reports to a ledger, and belongs to one thread.
class searcher {
public:
    virtual ~searcher() = default;

    /// Does about `slice` units of work. Returns false once it has no more to contribute.
    virtual bool advance(std::uint64_t slice) = 0;

    /// All its work so far. What a step takes beyond its slice comes off the next turns.
    virtual std::uint64_t work_spent() const = 0;

    virtual search_progress progress() const { return {}; }
};

/// A search for better solutions that never ends, and proves nothing.
class improver : public searcher {
public:
    /// A short piece of its work. False while it has no solution to start from.
    virtual bool step() = 0;

    bool advance(std::uint64_t slice) final {
        for (const std::uint64_t until = work_spent() + slice;
             work_spent() < until && !known_.settled() && step();) {
        }
        return true;
    }

    search_progress progress() const final { return progress_; }

protected:
    explicit improver(ledger& known) : known_(known) {}

    /// Whether a solution of this value is to be offered, which then counts as a find.
    bool is_new_best(value_type value) {
        if (value <= known_.progress().value.value_or(no_solution))
            return false;
        progress_.last_find = work_spent();
        return true;
    }

    ledger& known_;

private:
    search_progress progress_;
};

/// Makes the searcher of a thread, whose number can seed it. May return null, if the search turns
/// out to have nothing to contribute.
using searcher_factory = std::function<std::unique_ptr<searcher>(unsigned thread)>;

/// Leaves a costly set-up to the first thread that has a turn, since most questions end before.
searcher_factory set_up_once(std::function<searcher_factory()> set_up);

/// Which threads make a searcher for a plan.
enum class sharing {
    none,    ///< The first alone.
    helping, ///< All. None holds work that the others rely on.
    dividing ///< All, and each holds a part of the proof.
};

/// One method's part in answering a question.
struct search_plan {
    searcher_factory make;
    detail::sharing sharing = sharing::none;
    detail::role role = role::usual;

    /// The work of its set-up, if that is worth avoiding. The others first do as much.
    std::uint64_t set_up_work = 0;

    method name = method::automatic; ///< Is credited if the search settles the question.

    bool is_on_every_thread() const { return sharing != sharing::none; }
    std::uint64_t delay() const { return delay_of(role) + set_up_work; }
};

} // namespace boost_tww::detail

#endif
