#ifndef BOOST_TWW_EXAMPLE_COLOURING_HPP
#define BOOST_TWW_EXAMPLE_COLOURING_HPP

#include <boost_tww/bag_set_table.hpp>
#include <boost_tww/witness.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <utility>
#include <vector>

using palette = std::map<std::size_t, unsigned>; // for each bag, a bit for each colour that it uses
using painting = boost_tww::witness<std::pair<std::size_t, unsigned>>; // vertices and their colours
using paintings = std::map<palette, painting>;

// Each painting of the first with each of the second, unless an ended black edge has one colour at
// both ends.
inline paintings product(const paintings& first, const paintings& second,
                         const boost_tww::contraction_walk& walk) {
    paintings all;
    for (const auto& [own, own_painting] : first)
        for (const auto& [other, other_painting] : second) {
            palette both = own;
            both.insert(other.begin(), other.end());
            const auto clashes = [&](const auto& edge) {
                return both.count(edge.first) > 0 && both.count(edge.second) > 0 &&
                       (both[edge.first] & both[edge.second]) != 0;
            };
            if (std::none_of(walk.ended_black_edges().begin(), walk.ended_black_edges().end(),
                             clashes))
                all.emplace(both, own_painting + other_painting);
        }
    return all;
}

// A colour below `colours` for each vertex, so that neighbours differ, if there is such a
// colouring. The algorithm is that of Bonnet, Kim, Reinald and Thomassé (2022). It is exact along
// any sequence, and takes linear time along one whose red components stay small.
//
// For each red component, the table has one painting for each way in which its bags can use
// colours.
inline std::optional<std::vector<unsigned>> colouring(const boost_tww::twin_model& model,
                                                      unsigned colours) {
    boost_tww::bag_set_table<paintings> table(num_vertices(model), [&](std::size_t v) {
        paintings alone;
        for (unsigned c = 0; c < colours; ++c)
            alone.emplace(palette{{v, 1U << c}}, painting({v, c}));
        return alone;
    });

    boost_tww::contraction_walk walk(model);
    while (walk.next()) {
        const boost_tww::bag_set component = red_component(walk.after(), walk.kept());
        const boost_tww::bag_origin whole = origins(walk, component).back();
        paintings old{{{}, {}}};
        for (const boost_tww::bag_set& part : whole.parts) {
            old = product(old, *table.find(part), walk);
            table.erase(part);
        }
        paintings merged;
        for (const auto& [used, painted] : old) {
            palette now = used;
            now[walk.kept()] |= now.extract(walk.removed()).mapped();
            merged.emplace(now, painted);
        }
        table.stage(component, merged);
        table.commit(walk);
    }

    std::vector<unsigned> colour_of(num_vertices(model));
    if (const paintings* const last = table.find({walk.kept()})) {
        if (last->empty())
            return std::nullopt;
        for (const auto& [v, colour] : last->begin()->second.items())
            colour_of[v] = colour;
    }
    return colour_of;
}

#endif
