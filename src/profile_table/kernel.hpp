#ifndef BOOST_TWW_SRC_PROFILE_TABLE_KERNEL_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_KERNEL_HPP

#include "front_end/presolve.hpp"

namespace boost_tww::detail {

/// A problem as the profile rules take it: one graph, with data by its own vertices.
struct kernel {
    std::shared_ptr<const adjacency> graph;
    std::vector<vertex_id> original; ///< Of each vertex. Empty if the graph is the problem's own.
    std::vector<value_type> weights; ///< For vertex cover, the degrees in the original.
    vertex_mask candidates;
    multiplier_list multipliers;
};

/// The problem's own graph, with only the live candidates and the targets that they reach.
kernel whole_kernel(const coverage_problem& p, const presolved& left);

/// The live candidates, the targets that they reach, and the edges that matter among them. It is
/// often much narrower than the graph. Where adjacency and reach differ, a vertex appears twice:
/// as a candidate and as a target.
kernel reduced_kernel(const coverage_problem& p, const presolved& left, meter& work,
                      memory_lease& lease);

} // namespace boost_tww::detail

#endif
