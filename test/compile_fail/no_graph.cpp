// expect: needs a graph with vertices
#include <boost_tww/trigraph.hpp>

void misuse(const std::vector<std::pair<int, int>>& edges) {
    const boost_tww::trigraph t(edges);
}
