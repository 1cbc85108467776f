#include <boost_tww/partial_vertex_cover.hpp>

#include <boost/graph/grid_graph.hpp>

#include <iostream>

int main() {
    const boost::grid_graph<2> streets(boost::array<std::size_t, 2>{{4, 4}});
    const auto cameras = boost_tww::partial_vertex_cover(streets, 5);
    std::cout << cameras.vertices.size() << " cameras watch " << cameras.value << " streets\n";
}
