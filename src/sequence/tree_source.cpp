#include "sequence/tree_source.hpp"

#include "graph/deferred_graph.hpp"
#include "graph/tree_recorder.hpp"
#include "sequence/table_sequence.hpp"

#include <boost/assert.hpp>

namespace boost_tww::detail {

std::shared_ptr<const contraction_tree> tree_for(const std::shared_ptr<const adjacency>& graph,
                                                 given_sequence& sequence, vertex_id most_width,
                                                 meter& work, memory_lease& lease) {
    if (!sequence.tree && sequence.steps != nullptr) {
        sequence.lease = memory_lease(work.limits());
        sequence.tree = build_tree(graph, *sequence.steps, work, sequence.lease);
    }
    BOOST_ASSERT(!sequence.tree || sequence.tree->order() == graph->order());
    if (sequence.tree)
        return sequence.tree;
    if (const contraction_tree* const own = as_tree(*graph))
        return {graph, own};
    const auto found = sequence_for_table(as_lists(*graph), most_width, work);
    return found ? build_tree(graph, *found, work, lease) : nullptr;
}

} // namespace boost_tww::detail
