#include "sequence/greedy.hpp"

#include <boost_tww/detail/sequence_engine.hpp>

namespace boost_tww::detail {

found_sequence find_sequence(const adjacency& graph, const sequence_options& options) {
    budget limits;
    meter work(limits);
    random_source random(options.seed);
    trigraph_core trigraph(graph);
    found_sequence found;
    found.sequence = contract_greedily(trigraph, random, work);
    found.width = trigraph.width();
    return found;
}

} // namespace boost_tww::detail
