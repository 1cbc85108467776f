#include "solve/tree_source.hpp"

#include "model/tree_recorder.hpp"
#include "sequence/greedy.hpp"

namespace boost_tww::detail {

std::shared_ptr<const contraction_tree> tree_for(const std::shared_ptr<const adjacency>& graph,
                                                 const std::vector<vertex_pair>* sequence,
                                                 vertex_id most_width, meter& work,
                                                 memory_lease& lease) {
    if (sequence != nullptr)
        return build_tree(graph, *sequence, work, lease);
    if (const contraction_tree* const own = as_tree(*graph))
        return {graph, own};
    trigraph_core trigraph(*graph);
    random_source random;
    const std::vector<vertex_pair> found = contract_greedily(trigraph, random, work);
    return trigraph.width() > most_width ? nullptr : build_tree(graph, found, work, lease);
}

} // namespace boost_tww::detail
