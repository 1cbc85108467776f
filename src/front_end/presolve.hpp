#ifndef BOOST_TWW_SRC_FRONT_END_PRESOLVE_HPP
#define BOOST_TWW_SRC_FRONT_END_PRESOLVE_HPP

#include "problem/core_system.hpp"
#include "problem/ledger.hpp"

#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// What is left for a search.
struct presolved {
    /// Sorted. If any solution reaches the ledger's need, a best one uses only these.
    std::vector<vertex_id> alive;

    /// The multipliers behind the best bound.
    multiplier_list multipliers;

    /// The system over all of `alive`, if it was small enough to build.
    std::shared_ptr<const set_system> system;

    /// That, or else the system over the last core, in which good solutions are likely to lie.
    std::shared_ptr<const set_system> core = {};

    /// Whether there is a core, and not all of it must be chosen.
    bool has_choice(const coverage_problem& p) const {
        return core && (core->items() > p.rule.k || p.rule.budget);
    }

    /// Drops the items of a system that are not alive.
    std::vector<decision> decisions_on(const set_system& wider) const;
};

/// What one run of the front end leaves for the next on the same graph. It only guides the search.
struct warm_start {
    std::vector<vertex_id> solution;
    relaxation_start relaxed;
};

/// The front end of a selection: a first solution, a bound, and the candidates that they rule
/// out. It scores the whole problem from a small core of promising candidates, and lets the core
/// grow until it holds all that are left. A candidate goes when the bound on the choices that have
/// it is below the ledger's need, or another dominates it. With `pruning` off it only finds the
/// first solution.
presolved presolve(const coverage_problem& p, bool pruning, warm_start& warm, ledger& known,
                   meter& work);

} // namespace boost_tww::detail

#endif
