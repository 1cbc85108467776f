#ifndef BOOST_TWW_SRC_COVERS_CLAUSE_SOLVER_HPP
#define BOOST_TWW_SRC_COVERS_CLAUSE_SOLVER_HPP

#include "support/limits.hpp"

#include <boost_tww/detail/ragged.hpp>

#include <cstdint>
#include <optional>
#include <queue>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// A small solver for satisfiability, by conflict-driven clause learning: two watched literals,
/// clauses from the first unique implication point, decisions by activity with saved phases, Luby's
/// restarts, and learnt clauses kept by the number of their decision levels.
class clause_solver {
public:
    using literal = std::uint32_t;
    static literal is_true(std::uint32_t variable) { return 2 * variable; }
    static literal is_false(std::uint32_t variable) { return 2 * variable + 1; }

    clause_solver(std::uint32_t variables, meter& work);

    /// Before the first `run`. The literals are of distinct variables.
    void add(span<literal> clause);

    /// Searches until the meter is at `until`. Says whether the clauses can be met, once it knows.
    std::optional<bool> run(std::uint64_t until);

    /// Once they are met.
    bool value_of(std::uint32_t variable) const { return value_[is_true(variable)] > 0; }

private:
    /// The place of a clause in `store_`: its size, its levels or 0 if it is given, then its
    /// literals.
    using clause_ref = std::size_t;
    static constexpr clause_ref no_clause = ~clause_ref{0};

    struct watch {
        clause_ref clause;
        literal blocker; // another of its literals; if that is true the clause is not looked at
    };

    struct variable_state {
        clause_ref reason = no_clause;
        std::uint32_t level = 0;
        bool phase = false;
        bool is_seen = false;
        double activity = 0;
        bool is_queued = true; // with its present activity
    };

    span<literal> literals(clause_ref c) const { return {&store_[c + 2], store_[c]}; }
    clause_ref store(span<literal> clause, std::uint32_t levels);
    void assign(literal l, clause_ref reason);
    clause_ref propagate();
    bool moves_watch(clause_ref c, literal falsified);
    void requeue();
    void analyse(clause_ref conflict);
    void learn();
    void backtrack(std::size_t level);
    bool decide();
    void restart();
    void forget();

    meter& work_;
    memory_lease lease_;
    bool is_refuted_ = false;
    std::vector<std::uint32_t> store_;
    std::vector<std::vector<watch>> watches_; // by literal
    std::vector<signed char> value_;          // by literal: 1, -1, or 0 if it has none
    std::vector<variable_state> variables_;
    std::priority_queue<std::pair<double, std::uint32_t>> queue_; // with stale entries too
    double bump_ = 1;

    std::vector<literal> trail_;
    std::vector<std::size_t> level_starts_;
    std::size_t propagated_ = 0;
    std::vector<literal> learnt_;

    std::uint64_t conflicts_ = 0;
    std::uint64_t next_restart_ = 0;
    std::uint64_t next_forgetting_ = 0;
    std::uint64_t luby_count_ = 1;
    std::uint64_t luby_ = 1;
};

} // namespace boost_tww::detail

#endif
