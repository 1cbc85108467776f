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

/// The turn of a search that is likely to finish first, or is finding better solutions.
inline constexpr double long_turn = 16;

/// The turn of a tree search that has done about this share of its tree. Such guesses are often off
/// by a factor of ten, but a hopeless search is off by far more.
inline double turn_for_share_done(double share) {
    constexpr double promising = 1.0 / 256;
    constexpr double hopeless = 1e-5;
    return share >= promising ? long_turn : share >= hopeless ? 1 : short_turn;
}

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

/// Gives plans turns until the ledger is settled, and credits the one that did it. Turns are
/// measured in counted work and not by the clock, so one thread repeats its answer.
class schedule {
public:
    static constexpr std::uint64_t no_pause = ~std::uint64_t{0};

    schedule(std::vector<search_plan> plans, unsigned threads, ledger& known, budget& limits);
    ~schedule();

    /// Pauses between two turns once the first thread has done so much work. Returns whether there
    /// is more to do; if not, the ledger is settled unless every search has given up. After an
    /// interruption it must not run again.
    bool run(std::uint64_t work = no_pause);

private:
    class rota;

    std::vector<search_plan> plans_;
    std::vector<rota> rotas_; // by thread
    ledger& known_;
    budget& limits_;
    bool has_begun_ = false;
};

} // namespace boost_tww::detail

#endif
