#include <boost_tww/find_contraction_sequence.hpp>
#include <boost_tww/graph_file.hpp>
#include <boost_tww/partial_vertex_cover.hpp>
#include <boost_tww/sequence_width.hpp>

#include <cstddef>
#include <iostream>

int main() {
    const boost_tww::graph_file town("example/data/town.gr");
    const auto found = boost_tww::find_contraction_sequence(town);
    std::cout << found.sequence.size() << " contractions of width "
              << boost_tww::sequence_width(town, found.sequence) << '\n';
    for (const std::size_t k : {2, 4})
        std::cout << k << " vertices cover "
                  << boost_tww::partial_vertex_cover(town, found.sequence, k).value << " edges\n";
}
