#ifndef BOOST_TWW_SRC_PROBLEM_CORE_SYSTEM_HPP
#define BOOST_TWW_SRC_PROBLEM_CORE_SYSTEM_HPP

#include "problem/coverage_problem.hpp"
#include "problem/multipliers.hpp"
#include "problem/segment_index.hpp"
#include "problem/set_system.hpp"

namespace boost_tww::detail {

/// Where the relaxation of a new system starts. An empty list stands for zeros.
struct relaxation_start {
    multiplier_list multipliers; ///< By target.
    std::vector<float> shares;   ///< By candidate.
};

/// How edges become groups.
enum class edge_groups {
    cliques, ///< Which give stronger bounds.
    pairs    ///< One group for each edge.
};

/// The set system of a problem over some of its candidates, the core. Targets that the same
/// candidates reach become one group, so a twin model yields a small system without listing its
/// edges. The items may be in another order than the core.
class core_system {
public:
    /// Consecutive positions of targets that the same candidates reach.
    struct segment {
        value_type weight = 0;
        double dual = 0;
        std::uint32_t demand = 1; ///< A target that demands more has a segment of its own.
        group_id group = no_group;
    };

    core_system(const coverage_problem& p, std::vector<vertex_id> core,
                const relaxation_start& start, meter& work,
                edge_groups edges = edge_groups::cliques);

    set_system system;
    std::vector<segment> segments; ///< Empty if the targets are edges.
    segment_index index;           ///< Of the segments.

private:
    ragged<item_id> cut_segments(const coverage_problem& p, const multiplier_list& warm,
                                 meter& work, memory_lease& lease);
};

/// The number of entries that the system over these candidates starts from, or at least `most`.
std::size_t system_size(const coverage_problem& p, const std::vector<vertex_id>& core,
                        std::size_t most);

/// Whether the system over some candidates, or all, is no larger than the problem as it is stored,
/// or else small.
bool is_listable(const coverage_problem& p, const std::vector<vertex_id>& core);
inline bool is_listable(const coverage_problem& p) {
    return !is_implicit(p) || is_listable(p, p.candidate_list());
}

} // namespace boost_tww::detail

#endif
