#ifndef BOOST_TWW_SRC_SEQUENCE_BIT_TRIGRAPH_HPP
#define BOOST_TWW_SRC_SEQUENCE_BIT_TRIGRAPH_HPP

#include "sequence/bit_row.hpp"
#include "support/machine.hpp"

#include <boost_tww/detail/compact_graph.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// A trigraph of up to 64 * Words vertices as rows of bits, with a set of barred pairs that
/// follows the contractions.
template <std::size_t Words>
struct bit_trigraph {
    using row = bit_row<Words>;
    struct vertex {
        row adjacent;
        row red;
        row barred;
    };

    row present;
    std::vector<vertex> at;

    bit_trigraph() = default;

    /// The subgraph that some vertices induce, numbered in their order.
    bit_trigraph(const compact_graph& graph, const std::vector<vertex_id>& vertices)
        : at(vertices.size()) {
        for (std::size_t u = 0; u < vertices.size(); ++u) {
            present.set(u);
            for (std::size_t v = 0; v < u; ++v)
                if (graph.adjacent(vertices[u], vertices[v])) {
                    at[u].adjacent.set(v);
                    at[v].adjacent.set(u);
                }
        }
    }

    row reds_if_merged(vertex_id u, vertex_id v) const {
        return (at[u].red | at[v].red | (at[u].adjacent ^ at[v].adjacent)) -
               (row::of(u) | row::of(v));
    }

    void contract(vertex_id kept, vertex_id removed) {
        BOOST_ASSERT(kept != removed && present.has(kept) && present.has(removed));
        const row stays = row::of(kept);
        const row goes = row::of(removed);
        at[kept] = {(at[kept].adjacent | at[removed].adjacent) - (stays | goes),
                    reds_if_merged(kept, removed),
                    (at[kept].barred | at[removed].barred) - (stays | goes)};
        present = present - goes;
        BOOST_ASSERT((at[kept].red - at[kept].adjacent).empty() &&
                     (at[kept].adjacent - present).empty());
        for (row vertex::*const kind : {&vertex::adjacent, &vertex::red, &vertex::barred})
            (at[kept].*kind).for_each([&](vertex_id w) {
                at[w].*kind = (at[w].*kind - goes) | stays;
            });
    }

    /// The colours of all pairs, with the vertices sorted by colour refinement. Equal keys prove
    /// two trigraphs isomorphic, and most isomorphic ones get equal keys.
    std::string key() const {
        std::array<std::uint64_t, 64 * Words> colors{};
        std::array<std::pair<std::uint64_t, vertex_id>, 64 * Words> sorted;
        std::size_t order = 0;
        present.for_each([&](vertex_id v) {
            colors[v] = mix(at[v].adjacent.count() * 1024U + at[v].red.count() + 1);
            sorted[order++].second = v;
        });
        for (int round = 0; round < 2; ++round) {
            for (std::size_t i = 0; i < order; ++i) {
                auto& [color, v] = sorted[i];
                std::uint64_t sum = colors[v];
                const row& red = at[v].red;
                at[v].adjacent.for_each(
                    [&](vertex_id w) { sum += colors[w] * (red.has(w) ? 3 : 5); });
                color = mix(sum);
            }
            for (std::size_t i = 0; i < order; ++i)
                colors[sorted[i].second] = sorted[i].first;
        }
        std::sort(sorted.data(), sorted.data() + order);

        std::array<std::size_t, 64 * Words> rank{};
        for (std::size_t i = 0; i < order; ++i)
            rank[sorted[i].second] = i;
        // The matrix has black edges above its diagonal and red ones below.
        std::string bytes(1 + (order * order + 7) / 8, '\0');
        bytes.back() = static_cast<char>(order);
        present.for_each([&](vertex_id v) {
            at[v].adjacent.for_each([&](vertex_id w) {
                const std::size_t index = rank[v] * order + rank[w];
                const int mark = at[v].red.has(w) == (rank[w] < rank[v]) ? 1 : 0;
                bytes[index / 8] = static_cast<char>(bytes[index / 8] | mark << index % 8);
            });
        });
        return bytes;
    }
};

} // namespace boost_tww::detail

#endif
