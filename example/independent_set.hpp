#ifndef BOOST_TWW_EXAMPLE_INDEPENDENT_SET_HPP
#define BOOST_TWW_EXAMPLE_INDEPENDENT_SET_HPP

#include <boost_tww/bag_set_table.hpp>
#include <boost_tww/witness.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

using vertex_witness = boost_tww::witness<std::size_t>;

// The entries of the parts of an old set together. Nothing if one has none, or two bags are joined.
inline std::optional<vertex_witness> combined(const boost_tww::bag_set_table<vertex_witness>& table,
                                              const boost_tww::walk_stage& old,
                                              const boost_tww::bag_origin& origin) {
    vertex_witness all;
    for (const boost_tww::bag_set& part : origin.parts) {
        const vertex_witness* const found = table.find(part);
        if (found == nullptr)
            return std::nullopt;
        all += *found;
    }
    return has_black_edge(old, origin.bags) ? std::nullopt : std::optional(all);
}

// An independent set of k vertices or more, or else a largest one, in d^O(k) n steps. The algorithm
// is that of Bonnet, Geniet, Kim, Thomassé and Watrigant (2021).
//
// For each red-connected set of up to k bags, the table has a largest independent set that meets
// all of them and no other.
inline std::vector<std::size_t> independent_set(const boost_tww::twin_model& model, std::size_t k) {
    boost_tww::bag_set_table<vertex_witness> table(num_vertices(model),
                                                   [](std::size_t v) { return vertex_witness(v); });
    vertex_witness largest = num_vertices(model) > 0 ? vertex_witness(0) : vertex_witness();

    for (boost_tww::contraction_walk walk(model); largest.size() < k && walk.next();) {
        for (const boost_tww::bag_set& bags : red_connected_sets(walk.after(), walk.kept(), k)) {
            vertex_witness best;
            for (const boost_tww::bag_origin& origin : origins(walk, bags))
                if (const auto own = combined(table, walk.before(), origin);
                    own && own->size() > best.size())
                    best = *own;
            if (best.size() > 0)
                table.stage(bags, best);
            if (best.size() > largest.size())
                largest = best;
        }
        table.commit(walk);
    }
    return largest.items();
}

#endif
