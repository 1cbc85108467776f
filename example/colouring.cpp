#include "colouring.hpp"

#include <boost_tww/find_contraction_sequence.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> ring(101);
    for (std::size_t v = 0; v < 101; ++v)
        add_edge(v, (v + 1) % 101, ring);
    const boost_tww::twin_model model(ring, boost_tww::find_contraction_sequence(ring).sequence);
    for (const unsigned colours : {2U, 3U})
        std::cout << colours << " colours are "
                  << (colouring(model, colours) ? "enough\n" : "too few\n");
}
