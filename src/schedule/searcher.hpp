#ifndef BOOST_TWW_SRC_SCHEDULE_SEARCHER_HPP
#define BOOST_TWW_SRC_SCHEDULE_SEARCHER_HPP

#include "schedule/turns.hpp"
#include "support/limits.hpp"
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

/// A searcher whose work falls into short steps, which is nearly every one.
class stepping_searcher : public searcher {
public:
    bool advance(std::uint64_t slice) final {
        for (turn_ends_ = work_spent() + slice; work_spent() < turn_ends_ && !known_.settled();)
            if (!step())
                return false;
        return true;
    }

    std::uint64_t work_spent() const override { return work_.spent(); }

    /// False once it has no more to contribute.
    virtual bool step() = 0;

protected:
    stepping_searcher(ledger& known, call_limits& limits) : known_(known), work_(limits) {}

    /// For a step that has to wait for other searches: ends the turn, and returns true.
    bool wait() {
        turn_ends_ = 0;
        return true;
    }

    ledger& known_;
    meter work_;
    std::uint64_t turn_ends_ = 0; ///< In work.
};

/// A search for better solutions that never ends, and proves nothing.
class improver : public stepping_searcher {
public:
    search_progress progress() const final { return progress_; }

protected:
    using stepping_searcher::stepping_searcher;

    /// Whether a solution of this value is to be offered, which then counts as a find.
    bool is_new_best(value_type value) {
        if (value <= known_.best_value().value_or(no_solution))
            return false;
        progress_.last_find = work_spent();
        return true;
    }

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
