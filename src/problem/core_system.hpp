#ifndef BOOST_TWW_SRC_PROBLEM_CORE_SYSTEM_HPP
#define BOOST_TWW_SRC_PROBLEM_CORE_SYSTEM_HPP

#include "problem/coverage_problem.hpp"
#include "problem/multipliers.hpp"
#include "relaxation/certificate.hpp"

namespace boost_tww::detail {

/// What the prices of a system say about all the vertices of a graph.
struct vertex_prices {
    multipliers of_targets;         ///< Empty for vertex cover.
    std::vector<value_type> scores; ///< Of every vertex, in the same fixed point.
    value_type constant = 0;        ///< A choice is worth at most this plus its scores.
};

/// The prices at which a vertex scores what it would be worth alone.
vertex_prices plain_prices(const selection_problem& p, meter& work);

/// The set system of a problem over some of its candidates. Vertices that the same candidates
/// dominate become one group, so a twin model yields a small system without listing its edges.
class core_system {
public:
    /// `warm` and `shares` (by vertex) carry over the state of an earlier relaxation.
    core_system(const selection_problem& p, std::vector<vertex_id> core, const multipliers& warm,
                const std::vector<float>& shares, meter& work);

    /// Extends the system's prices to the whole graph, in one pass over it.
    vertex_prices lift(meter& work) const;

    set_system system;

private:
    /// Consecutive positions that the same candidates dominate.
    struct segment {
        position_run positions;
        value_type weight = 0;
        double price = 0;
        group_id group = no_vertex;
    };

    ragged<item_id> cut_segments(const multipliers& warm, meter& work, memory_lease& lease);
    void lift_targets(const rounded_prices& prices, vertex_prices& lifted) const;

    const selection_problem& p_;
    std::vector<segment> segments_;
};

/// The number of entries that the system over these candidates starts from, or at least `most`.
std::size_t system_size(const selection_problem& p, const std::vector<vertex_id>& core,
                        std::size_t most);

} // namespace boost_tww::detail

#endif
