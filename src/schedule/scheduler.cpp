#include "schedule/scheduler.hpp"

#include "support/parallel.hpp"

#include <boost_tww/error.hpp>

namespace boost_tww::detail {
namespace {

constexpr std::uint64_t slice = 1'000'000;

/// One thread's turns at one method.
class turn_taker {
public:
    turn_taker(const searcher_factory& make, method name, ledger& known)
        : make_(make), name_(name), known_(known), active_(make != nullptr) {}

    bool active() const { return active_ && !known_.settled(); }

    void advance(std::uint64_t work) {
        if (!active())
            return;
        try {
            if (!searcher_)
                searcher_ = make_();
            active_ = searcher_ && searcher_->advance(work);
        } catch (const out_of_memory&) {
            // The other method may still fit. A lost branch, though, can never be proven empty.
            if (name_ != method::twin_width)
                throw;
            active_ = false;
            searcher_.reset();
        }
        if (known_.settled())
            known_.credit(name_);
    }

private:
    const searcher_factory& make_;
    method name_;
    ledger& known_;
    bool active_;
    std::unique_ptr<searcher> searcher_;
};

} // namespace

void run_plan(const search_plan& plan, unsigned threads, ledger& known, budget& limits) {
    turn_taker table(plan.table, method::twin_width, known);
    turn_taker branching(plan.branching, method::branch_and_bound, known);
    // Threads and tables cost more than most searches do.
    branching.advance(slice);
    if (known.settled())
        return;
    if (!plan.branching)
        threads = 1;
    run_parallel(threads, limits, [&](unsigned thread) {
        if (thread > 0) {
            turn_taker helper(plan.branching, method::branch_and_bound, known);
            while (helper.active())
                helper.advance(slice);
        } else {
            for (std::uint64_t done = 0; done < plan.head_start && branching.active();
                 done += slice * threads)
                branching.advance(slice);
            while (table.active() || branching.active()) {
                // A unit of the table's work takes about four times as long as one of branching.
                table.advance(slice / 4);
                branching.advance(threads > 1 && table.active() ? slice / 16 : slice);
            }
        }
        if (known.settled())
            limits.cancel();
    });
}

void run_limited(const solve_options& options, const ledger& known,
                 const std::function<void(budget&)>& solve) {
    if (options.threads == 0)
        throw invalid_input("the number of threads is 0");
    std::function<bool(seconds)> report;
    if (options.progress)
        report = [&](seconds elapsed) {
            solve_progress now = known.progress();
            now.elapsed = elapsed;
            return options.progress(now);
        };
    budget limits(options.time_limit, options.memory_limit, report);
    try {
        solve(limits);
    } catch (const interrupted&) {
        // The ledger holds the answer so far.
    } catch (const std::bad_alloc&) {
        // The system's limit was lower than ours, which ends the same way.
    }
}

} // namespace boost_tww::detail
