#ifndef BOOST_TWW_SRC_MODEL_COVERS_COUNT_CASES_HPP
#define BOOST_TWW_SRC_MODEL_COVERS_COUNT_CASES_HPP

#include "model_covers/swap_rule.hpp"
#include "problem/coverage_problem.hpp"
#include "problem/set_system.hpp"

#include <cstdint>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// The best covers whose cutoff, and whose counts in some nodes, lie in given ranges.
struct count_case {
    struct cut {
        node_id node; ///< `no_vertex` stands for the cutoff.
        number_range range;
    };

    std::vector<cut> cuts;
    value_type bound = 0;
    value_type open_edges = 0; ///< Between leaves that the swap rule leaves undecided.
    cut widest{};              ///< The range whose doubt reaches the most leaves.
    bool is_final = false;     ///< Whether it is to be listed, and not divided.
};

/// Divides vertex cover on a twin model into cases that have few edges.
///
/// A join costs the product of its two counts. The linear relaxation spreads halves over both sides
/// and pays nothing, and branching on one vertex hardly changes that. Halving the range of a count
/// does: the swap rule then decides whole stretches of vertices.
class count_cases {
public:
    /// The problem `is_model_cover`, and there is a candidate in `alive`.
    count_cases(const coverage_problem& p, const std::vector<vertex_id>& alive, meter& work);

    count_case whole(meter& work) const;

    /// Cases that together hold the best covers of one that is not final, as far as those reach
    /// `need`.
    std::vector<count_case> divide(const count_case& c, value_type need, meter& work) const;

    /// The same by one cut, of a case that has an open edge.
    std::vector<count_case> halve(const count_case& c, value_type need, meter& work) const;

    /// The choice among the undecided leaves of a final case. It forgets the ranges.
    set_system system_of(const count_case& c, meter& work) const;

private:
    class lookahead;

    std::optional<count_box> box_of(const count_case& c, meter& work) const;
    std::optional<count_case> examine(count_case c, value_type need, meter& work) const;
    value_type bound_of(const count_box& box) const;

    const coverage_problem& p_;
    join_tree tree_;
    count_box everything_;
};

} // namespace boost_tww::detail

#endif
