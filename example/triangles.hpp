#ifndef BOOST_TWW_EXAMPLE_TRIANGLES_HPP
#define BOOST_TWW_EXAMPLE_TRIANGLES_HPP

#include <boost_tww/contraction_walk.hpp>
#include <boost_tww/red_edge_map.hpp>

#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

// The number of triangles, in O(d^2 n) look-ups of a colour. The idea is that of Kratsch, Nelles
// and Simon (2022).
//
// An edge of the graph becomes known when its black edge ends. A triangle is counted when its
// second edge does. Its first then lies inside one of the two bags, or leads to a third that is
// still black to the other.
inline std::uint64_t count_triangles(const boost_tww::twin_model& model) {
    std::uint64_t triangles = 0;
    std::vector<std::uint64_t> inside(num_vertices(model)); // the edges in a bag
    boost_tww::red_edge_map<std::uint64_t> between(
        num_vertices(model)); // the known ones between two

    for (boost_tww::contraction_walk walk(model); walk.next();) {
        const boost_tww::walk_stage old = walk.before();
        for (const auto& [a, b] : walk.ended_black_edges()) {
            for (const auto& [base, tip] : {std::pair(a, b), std::pair(b, a)}) {
                std::uint64_t first_edges = inside[base];
                for (const auto& [third, edges] : between.edges_at(base))
                    if (between.find(tip, third) == nullptr &&
                        old.color(tip, third) == boost_tww::edge_color::black)
                        first_edges += edges;
                triangles += first_edges * old.bag_size(tip);
            }
            between.set(a, b, std::uint64_t{old.bag_size(a)} * old.bag_size(b));
        }
        const auto swallowed = between.contract(walk.kept(), walk.removed(), std::plus<>());
        inside[walk.kept()] += inside[walk.removed()] + swallowed.value_or(0);
    }
    return triangles;
}

#endif
