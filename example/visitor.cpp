#include <boost_tww/find_contraction_sequence.hpp>
#include <boost_tww/visit_contraction_sequence.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <cstddef>
#include <iostream>
#include <vector>

// The largest clique in each bag. Without red edges, two bags are joined wholly or not at all.
struct clique_sizes : boost_tww::default_contraction_visitor {
    std::vector<int> size;

    template <class Trigraph>
    void start(const Trigraph& t) {
        size.assign(num_vertices(t), 1);
    }

    template <class Trigraph>
    void before_contraction(std::size_t kept, std::size_t removed, const Trigraph& t) {
        const bool joined = t.color(kept, removed) == boost_tww::edge_color::black;
        size[kept] = joined ? size[kept] + size[removed] : std::max(size[kept], size[removed]);
    }
};

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(12);
    for (std::size_t u = 0; u < 12; ++u)
        for (std::size_t v = 0; v < u; ++v)
            if (u % 4 != v % 4)
                add_edge(u, v, g);

    const auto found = boost_tww::find_contraction_sequence(g);
    clique_sizes cliques;
    boost_tww::visit_contraction_sequence(g, found.sequence, cliques);
    if (found.width == 0)
        std::cout << "the largest clique has " << cliques.size[found.sequence.back().first]
                  << " vertices\n";
}
