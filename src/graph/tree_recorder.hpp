#ifndef BOOST_TWW_SRC_GRAPH_TREE_RECORDER_HPP
#define BOOST_TWW_SRC_GRAPH_TREE_RECORDER_HPP

#include "support/limits.hpp"

#include <boost_tww/detail/contraction_tree.hpp>

#include <memory>

namespace boost_tww::detail {

/// Contracts a trigraph and writes down what each contraction shows.
class tree_recorder {
public:
    explicit tree_recorder(trigraph_core start);

    trigraph_core& trigraph() { return trigraph_; }
    std::size_t merges() const { return merges_.size(); }
    void contract(vertex_id kept, vertex_id removed);
    void prefetch(vertex_id v) const;

    /// For a vertex that is in the cache by now, and is about to be contracted.
    void prefetch_neighbours(vertex_id v) const;

    /// One vertex at most is left. The recorder is spent afterwards.
    std::shared_ptr<const contraction_tree> finish();

private:
    trigraph_core trigraph_;
    std::vector<node_id> node_of_; // by the name of a part
    std::vector<contraction_tree::merge> merges_;
    ragged<contraction_tree::link> links_;
};

/// The bytes that a `trigraph_core` of the graph takes.
std::uint64_t trigraph_bytes(const adjacency& graph);

/// Whether the graph is a twin model with this very sequence.
bool is_own_sequence(const adjacency& graph, const std::vector<vertex_pair>& steps);

/// The tree of a valid sequence. `lease` grows to its size if it has to be made.
std::shared_ptr<const contraction_tree> build_tree(const std::shared_ptr<const adjacency>& graph,
                                                   const std::vector<vertex_pair>& steps,
                                                   meter& work, memory_lease& lease);

} // namespace boost_tww::detail

#endif
