#include "schedule/scheduler.hpp"

#include "support/parallel.hpp"

#include <algorithm>

namespace boost_tww::detail {

namespace {

/// A turn of a millisecond or two: long enough to keep the caches warm.
constexpr std::uint64_t slice = 1'000'000;

/// A method that other threads carry needs only a token turn on the first.
constexpr std::uint64_t token_slice = slice / 16;

/// One thread's turns at one method.
class turn_taker {
public:
    turn_taker(const search_plan& plan, ledger& known) : plan_(plan), known_(known) {}

    const search_plan& plan() const { return plan_; }
    bool active() const { return active_ && !known_.settled(); }

    void advance(std::uint64_t work) {
        if (!active())
            return;
        try {
            if (!searcher_)
                searcher_ = plan_.make();
            active_ = searcher_ && take_turn(static_cast<double>(work));
        } catch (const out_of_memory&) {
            // Another method may still fit. A part of a proof that is lost, though, can never be
            // proven empty.
            if (plan_.crew == crew::dividing)
                throw;
            active_ = false;
        }
        if (!active_)
            searcher_.reset();
        known_.credit(plan_.name);
    }

private:
    bool take_turn(double work) {
        credit_ += work * searcher_->turn_length();
        if (credit_ < 1)
            return true;
        const std::uint64_t start = searcher_->work_spent();
        const bool goes_on = searcher_->advance(static_cast<std::uint64_t>(credit_));
        credit_ = std::min(credit_ - static_cast<double>(searcher_->work_spent() - start), 0.0);
        return goes_on;
    }

    const search_plan& plan_;
    ledger& known_;
    bool active_ = true;
    double credit_ = 0; // the work that it may do, or below 0 that it owes
    std::unique_ptr<searcher> searcher_;
};

/// Takes turns until no method is active. `helpers` other threads work on the shared plans.
void take_turns(std::vector<turn_taker>& takers, unsigned helpers, budget& limits) {
    const auto any = [&](const auto& holds) {
        return std::any_of(takers.begin(), takers.end(),
                           [&](const turn_taker& t) { return t.active() && holds(t.plan()); });
    };
    for (std::uint64_t done = 0; any([](const search_plan&) { return true; });
         done += slice * (helpers + 1)) {
        wait_for_lent_threads(limits);
        const auto is_due = [&](const search_plan& plan) { return plan.delay <= done; };
        const bool waiting = !any(is_due);
        const bool crowded = helpers > 0 && any([&](const search_plan& plan) {
                                 return is_due(plan) && !plan.is_on_every_thread();
                             });
        for (turn_taker& taker : takers)
            if (waiting || is_due(taker.plan()))
                taker.advance(crowded && taker.plan().is_on_every_thread() ? token_slice : slice);
    }
}

} // namespace

void run_plans(const std::vector<search_plan>& plans, unsigned threads, ledger& known,
               budget& limits) {
    std::vector<turn_taker> takers;
    takers.reserve(plans.size());
    for (const search_plan& plan : plans)
        takers.emplace_back(plan, known);
    // Threads cost more than most searches do, so each method has a turn without them.
    for (turn_taker& taker : takers)
        if (taker.plan().delay == 0)
            taker.advance(slice);
    if (known.settled())
        return;
    if (std::none_of(plans.begin(), plans.end(),
                     [](const search_plan& plan) { return plan.is_on_every_thread(); }))
        threads = 1;
    run_parallel(threads, limits, [&](unsigned thread) {
        if (thread == 0) {
            take_turns(takers, threads - 1, limits);
        } else {
            std::vector<turn_taker> own;
            for (const search_plan& plan : plans)
                if (plan.is_on_every_thread())
                    own.emplace_back(plan, known);
            take_turns(own, 0, limits);
        }
        if (known.settled())
            limits.halt();
    });
}

} // namespace boost_tww::detail
