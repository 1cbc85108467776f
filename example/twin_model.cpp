#include <boost_tww/partial_vertex_cover.hpp>
#include <boost_tww/twin_model_builder.hpp>

#include <cstddef>
#include <iostream>

int main() {
    // Two sides of 50,000 vertices, with every edge between them.
    constexpr std::size_t side = 50'000;
    boost_tww::twin_model_builder builder(2 * side);
    for (std::size_t v = 1; v < side; ++v)
        builder.merge(0, v).merge(side, side + v);
    const boost_tww::twin_model model = builder.join(0, side).merge(0, side).build();

    std::cout << num_edges(model) << " edges, of which 3 vertices cover "
              << boost_tww::partial_vertex_cover(model, 3).value << '\n';
}
