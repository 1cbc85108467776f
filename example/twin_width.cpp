#include <boost_tww/twin_width.hpp>

#include <boost/graph/grid_graph.hpp>

#include <iostream>

int main() {
    const auto found =
        boost_tww::twin_width(boost::grid_graph<2>(boost::array<std::size_t, 2>{{5, 5}}));
    std::cout << "at least " << found.lower_bound << ", at most " << found.width << '\n';
}
