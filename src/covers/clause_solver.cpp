#include "covers/clause_solver.hpp"

#ifdef BOOST_TWW_HAS_CADICAL

#include <boost/assert.hpp>
#include <cadical.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <exception>

namespace boost_tww::detail {

namespace {

/// CaDiCaL counts neither its work nor its memory for us, so both are estimated from what it is
/// given and what it learns. Its search does not look at the clock, so the estimates repeat.
class cadical_solver final : public clause_solver, CaDiCaL::Terminator, CaDiCaL::Learner {
public:
    explicit cadical_solver(meter& work) : work_(work), lease_(work.limits(), empty_bytes) {
        solver_.set("quiet", 1);
        solver_.set("factor", 0); // where it exists, it makes up variables that collide with ours
        solver_.connect_terminator(this);
        solver_.connect_learner(this);
    }

    void add(span<literal> clause) override {
        work_.spend(work_per_literal * clause.size());
        BOOST_ASSERT_MSG(std::find(clause.begin(), clause.end(), 0) == clause.end(),
                         "0 would end the clause");
        const literal before = variables_;
        for (const literal l : clause)
            variables_ = std::max(variables_, std::abs(l));
        lease_.grow(bytes_of(clause.size()) +
                    bytes_per_variable * static_cast<std::uint64_t>(variables_ - before));
        given_bytes_ = lease_.bytes();
        literals_ += clause.size();
        for (const literal l : clause)
            solver_.add(l);
        solver_.add(0);
    }

    std::optional<bool> run() override {
        BOOST_ASSERT(!stop_);
        work_.spend(work_per_literal * literals_);
        work_per_conflict_ = least_conflict_work + static_cast<std::uint64_t>(solver_.active()) *
                                                       conflict_work_per_variable;
        solver_.limit("conflicts", conflicts_per_run_);
        conflicts_per_run_ = std::min(2 * conflicts_per_run_, most_conflicts_per_run);
        const int outcome = solver_.solve();
        if (stop_)
            std::rethrow_exception(stop_);
        if (outcome != 0)
            return outcome == satisfiable;
        // It has forgotten most of what it learnt.
        const auto kept = static_cast<std::uint64_t>(solver_.redundant());
        lease_.resize(
            std::min(lease_.bytes(), given_bytes_ + kept * (learnt_bytes_ / (learnt_ + 1))));
        return std::nullopt;
    }

    bool value_of(std::uint32_t variable) override { return solver_.val(is_true(variable)) > 0; }

private:
    static constexpr int satisfiable = 10;

    /// Each run starts its schedule of search modes afresh, so short runs would never come to the
    /// later ones. The other searches wait for a run, though.
    static constexpr int first_conflicts_per_run = 1000;
    static constexpr int most_conflicts_per_run = 64'000;

    /// A conflict takes some tens of microseconds, and more where it propagates further.
    static constexpr std::uint64_t work_per_literal = 100;
    static constexpr std::uint64_t least_conflict_work = 15'000;
    static constexpr std::uint64_t conflict_work_per_variable = 4;

    /// Its options and statistics, and for a variable its values, scores, queues and lists of
    /// watches.
    static constexpr std::uint64_t empty_bytes = 1 << 16;
    static constexpr std::uint64_t bytes_per_variable = 300;

    /// A clause has a head and two watches, and a second copy while garbage is collected.
    static std::uint64_t bytes_of(std::size_t literals) { return 112 + 8 * literals; }

    /// No exception may pass through CaDiCaL, so it is kept until the run has ended.
    template <class Action>
    void guard(const Action& action) {
        try {
            if (!stop_)
                action();
        } catch (...) {
            stop_ = std::current_exception();
        }
    }

    bool terminate() override {
        guard([&] { work_.limits().poll(); });
        return stop_ != nullptr;
    }

    /// Hears of each conflict, and declines to see the clause.
    bool learning(int size) override {
        guard([&] {
            const std::uint64_t bytes = bytes_of(static_cast<std::size_t>(size));
            ++learnt_;
            learnt_bytes_ += bytes;
            lease_.grow(bytes);
            work_.spend(work_per_conflict_);
        });
        return false;
    }

    void learn(int) override {}

    meter& work_;
    memory_lease lease_;
    literal variables_ = 0;
    std::uint64_t literals_ = 0;
    std::uint64_t given_bytes_ = 0;
    std::uint64_t learnt_ = 0;
    std::uint64_t learnt_bytes_ = 0;
    std::uint64_t work_per_conflict_ = 0;
    int conflicts_per_run_ = first_conflicts_per_run;
    std::exception_ptr stop_;
    CaDiCaL::Solver solver_;
};

} // namespace

std::unique_ptr<clause_solver> make_clause_solver(meter& work) {
    return std::make_unique<cadical_solver>(work);
}

} // namespace boost_tww::detail

#else

std::unique_ptr<boost_tww::detail::clause_solver> boost_tww::detail::make_clause_solver(meter&) {
    return nullptr;
}

#endif
