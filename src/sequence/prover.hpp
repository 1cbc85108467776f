#ifndef BOOST_TWW_SRC_SEQUENCE_PROVER_HPP
#define BOOST_TWW_SRC_SEQUENCE_PROVER_HPP

#include "sequence/width_search.hpp"
#include "support/bits.hpp"
#include "support/random.hpp"

#include <cstdint>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// Tries, with a little more effort each time, to settle whether a connected graph has a sequence
/// of some width. No induced subgraph is wider than the graph, and a small one is often far easier
/// to refute, so it grows subgraphs from random vertices.
class prover {
public:
    static constexpr vertex_id most_subgraph_order = 64;

    /// Only a `leading` prover also searches the whole graph, which is the same work for all.
    prover(const compact_graph& graph, bool leading, random_source& random, meter& work);

    width_verdict attempt(vertex_id width);

    /// After `possible`, a sequence of the graph.
    const std::vector<vertex_pair>& sequence() const { return search_.sequence(); }

private:
    vertex_id least_first_width();
    bool refute_subgraph(vertex_id width, std::uint64_t effort);
    vertex_id most_distinct(const std::vector<vertex_id>& members);

    const compact_graph& graph_;
    bool leading_;
    random_source& random_;
    meter& work_;
    width_search search_;
    std::optional<vertex_id> first_width_;
    double effort_ = 100'000;
    std::vector<word> sees_; // by vertex, its neighbours in the subgraph
    std::vector<vertex_id> frontier_;
};

} // namespace boost_tww::detail

#endif
