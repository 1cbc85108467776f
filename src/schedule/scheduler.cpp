#include "schedule/scheduler.hpp"

#include "support/parallel.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <atomic>
#include <utility>

namespace boost_tww::detail {

namespace {

/// A method that other threads carry needs only a token turn on the first.
constexpr std::uint64_t token_turn = usual_turn / 16;

} // namespace

searcher_factory set_up_once(std::function<searcher_factory()> set_up) {
    struct shared_state {
        std::mutex mutex;
        searcher_factory make;
    };
    return
        [set_up = std::move(set_up), shared = std::make_shared<shared_state>()](unsigned thread) {
            const std::lock_guard<std::mutex> lock(shared->mutex);
            if (!shared->make)
                shared->make = set_up();
            return shared->make(thread);
        };
}

/// One thread's turns at one method.
class turn_taker {
public:
    turn_taker(const search_plan& plan, unsigned thread, ledger& known)
        : plan_(plan), thread_(thread), known_(known) {}

    const search_plan& plan() const { return plan_; }
    bool active() const { return active_ && !known_.settled(); }
    std::uint64_t work_spent() const { return spent_; }

    void advance(std::uint64_t work) {
        if (!active())
            return;
        try {
            if (!searcher_)
                searcher_ = plan_.make(thread_);
            active_ = searcher_ && take_turn(static_cast<double>(work));
        } catch (const out_of_memory&) {
            // Another method may still fit. A part of a proof that is lost, though, can never be
            // proven empty.
            if (plan_.sharing == sharing::dividing)
                throw;
            active_ = false;
        }
        if (!active_)
            searcher_.reset();
        known_.credit(plan_.name);
    }

private:
    bool take_turn(double work) {
        const std::uint64_t start = searcher_->work_spent();
        credit_ += work * next_turn(plan_.role, searcher_->progress(), start, known_);
        if (credit_ < 1)
            return true;
        const bool goes_on = searcher_->advance(static_cast<std::uint64_t>(credit_));
        BOOST_ASSERT(searcher_->work_spent() >= start);
        const std::uint64_t spent = searcher_->work_spent() - start;
        spent_ += spent;
        credit_ = std::min(credit_ - static_cast<double>(spent), 0.0);
        return goes_on;
    }

    const search_plan& plan_;
    unsigned thread_;
    ledger& known_;
    bool active_ = true;
    double credit_ = 0; // the work that it may do, or below 0 that it owes
    std::uint64_t spent_ = 0;
    std::unique_ptr<searcher> searcher_;
};

/// The turns of one thread.
class schedule::rota {
public:
    void add(const search_plan& plan, unsigned thread, ledger& known) {
        takers_.emplace_back(plan, thread, known);
    }

    bool is_active() const {
        return any([](const search_plan&) { return true; });
    }

    std::uint64_t work_spent() const {
        std::uint64_t sum = 0;
        for (const turn_taker& taker : takers_)
            sum += taker.work_spent();
        return sum;
    }

    void take_first_turns() {
        for (turn_taker& taker : takers_)
            if (taker.plan().delay() == 0)
                taker.advance(usual_turn);
    }

    /// A turn for each plan that is due. `helpers` other threads work on the shared plans.
    void take_turns(unsigned helpers) {
        const auto is_due = [&](const search_plan& plan) { return plan.delay() <= clock_; };
        const bool waiting = !any(is_due);
        const bool crowded = helpers > 0 && any([&](const search_plan& plan) {
                                 return is_due(plan) && !plan.is_on_every_thread();
                             });
        for (turn_taker& taker : takers_)
            if (waiting || is_due(taker.plan()))
                taker.advance(crowded && taker.plan().is_on_every_thread() ? token_turn
                                                                           : usual_turn);
        clock_ += usual_turn * (helpers + 1);
    }

private:
    template <class Holds>
    bool any(const Holds& holds) const {
        return std::any_of(takers_.begin(), takers_.end(),
                           [&](const turn_taker& t) { return t.active() && holds(t.plan()); });
    }

    std::vector<turn_taker> takers_;
    std::uint64_t clock_ = 0; // the work of a search with usual turns, which delays are counted in
};

schedule::schedule(std::vector<search_plan> plans, unsigned threads, ledger& known,
                   call_limits& limits)
    : plans_(std::move(plans)), known_(known), limits_(limits) {
    const bool is_shared = std::any_of(plans_.begin(), plans_.end(), [](const search_plan& plan) {
        return plan.is_on_every_thread();
    });
    rotas_.resize(is_shared ? usable_threads(threads) : 1);
    for (unsigned thread = 0; thread < rotas_.size(); ++thread)
        for (const search_plan& plan : plans_)
            if (thread == 0 || plan.is_on_every_thread())
                rotas_[thread].add(plan, thread, known);
}

schedule::~schedule() = default;

bool schedule::run(std::uint64_t work) {
    rota& first = rotas_[0];
    const std::uint64_t start = first.work_spent();
    // Threads cost more than most searches do, so each method has a turn without them.
    if (!std::exchange(has_begun_, true))
        first.take_first_turns();
    if (!first.is_active())
        return false;
    const auto threads = static_cast<unsigned>(rotas_.size());
    std::atomic<bool> pauses{false};
    run_parallel(threads, limits_, [&](unsigned thread) {
        while (!pauses && rotas_[thread].is_active()) {
            wait_for_lent_threads(limits_);
            rotas_[thread].take_turns(thread == 0 ? threads - 1 : 0);
            if (thread == 0 && first.work_spent() - start >= work)
                pauses = true;
        }
        if (known_.settled())
            limits_.halt();
    });
    return first.is_active();
}

} // namespace boost_tww::detail
