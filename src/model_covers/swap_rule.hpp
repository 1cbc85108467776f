#ifndef BOOST_TWW_SRC_MODEL_COVERS_SWAP_RULE_HPP
#define BOOST_TWW_SRC_MODEL_COVERS_SWAP_RULE_HPP

#include "graph/join_tree.hpp"

#include <cstdint>
#include <vector>

namespace boost_tww::detail {

// The swap rule for vertex cover on a twin model, which needs no list of edges.
//
// Given a choice S, let the gain of a vertex be its degree less its neighbours in S. Swapping v in
// S for u outside it changes the value by at least gain(u) - gain(v). So a best choice has a cutoff
// p with
//
//     gain(u) <= p <= gain(v)    for all u outside S and v in it.
//
// A gain depends only on how many vertices S has in the nodes that are joined to the vertex or its
// ancestors. Ranges for those counts thus bound the gains, the gains bound the cutoff, both decide
// vertices, and those narrow the counts again.
//
// The vertices of one node share the joins at and above it. So within the node the same holds with
// those left out of the gains and added to the cutoff, and their doubt then does no harm.

/// The whole numbers from `low` to `high`.
struct number_range {
    std::int32_t low = 0;
    std::int32_t high = 0;

    std::int32_t width() const { return high - low; }
    number_range operator+(number_range other) const {
        return {low + other.low, high + other.high};
    }
};

/// The choices whose cutoff, and whose count in each node of a join tree, lie in given ranges.
struct count_box {
    /// All choices of k leaves. There are k or more.
    count_box(const join_tree& tree, std::uint32_t k);

    std::vector<number_range> counts;
    number_range cutoff;

    /// The nodes whose ranges do not just follow from the others: in rising order, up to the root.
    std::vector<node_id> limited;

    /// Sets the range of a node.
    void limit(node_id node, number_range range);
};

/// Narrows a box to the choices that pass the swap rule. False if there are none.
bool apply_swap_rule(const join_tree& tree, count_box& box, meter& work);

/// Those of some vertices whose degree is high enough for a best choice of k of them. It is the
/// rule's first step, and takes no pass over the tree.
std::vector<vertex_id> high_degrees(const adjacency& graph, std::vector<vertex_id> some,
                                    std::uint32_t k);

} // namespace boost_tww::detail

#endif
