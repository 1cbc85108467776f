#ifndef BOOST_TWW_SRC_FRONT_END_PRESOLVE_HPP
#define BOOST_TWW_SRC_FRONT_END_PRESOLVE_HPP

#include "problem/core_system.hpp"
#include "problem/ledger.hpp"

#include <cstdint>
#include <functional>
#include <vector>

namespace boost_tww::detail {

/// What is left for a search.
struct presolved {
    /// Sorted. If any solution reaches the ledger's need, a best one uses only these.
    std::vector<vertex_id> alive;

    /// The multipliers behind the best bound.
    multipliers prices;

    /// The system over all of `alive`, if it was small enough to build.
    std::shared_ptr<const set_system> system;

    /// Drops the items of a system that are not alive.
    std::vector<decision> decisions_on(const set_system& wider) const;
};

/// What one run of the front end leaves for the next on the same graph. It only guides the search.
struct warm_start {
    std::vector<vertex_id> solution;
    relaxation_start relaxed;
};

/// Is shown what is left between two costly rounds, and may try to settle the question with about
/// so much work.
using interlude = std::function<void(const presolved&, std::uint64_t work)>;

/// The front end of every method: a first solution, a bound, and the candidates that they rule
/// out. It prices the whole problem from a small core of promising candidates, and lets the core
/// grow until it holds all that are left. A candidate goes when the bound on the choices that have
/// it is below the ledger's need, or another dominates it. With `pruning` off it only finds the
/// first solution.
presolved presolve(const coverage_problem& p, bool pruning, warm_start& warm, ledger& known,
                   meter& work, const interlude& between_rounds = {});

} // namespace boost_tww::detail

#endif
