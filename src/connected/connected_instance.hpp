#ifndef BOOST_TWW_SRC_CONNECTED_CONNECTED_INSTANCE_HPP
#define BOOST_TWW_SRC_CONNECTED_CONNECTED_INSTANCE_HPP

#include "front_end/presolve.hpp"
#include "problem/item_graph.hpp"

#include <vector>

namespace boost_tww::detail {

/// The live candidates of a connected problem as items, with the graph that they induce.
struct connected_instance {
    connected_instance(const coverage_problem& p, const presolved& left, meter& work);

    const choice_rule& rule;
    memory_lease lease;
    std::vector<vertex_id> vertex;
    item_graph graph;
    set_system system;
    ragged<item_id> anchors;
};

} // namespace boost_tww::detail

#endif
