#include <boost_tww/connected_partial_dominating_set.hpp>

#include <boost/graph/grid_graph.hpp>

#include <iostream>

int main() {
    const boost::grid_graph<2> field(boost::array<std::size_t, 2>{{6, 6}});
    const auto backbone = boost_tww::connected_partial_dominating_set(field, 4);
    std::cout << "4 linked relays reach " << backbone.value << " cells\n";
}
