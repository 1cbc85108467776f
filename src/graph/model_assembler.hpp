#ifndef BOOST_TWW_SRC_GRAPH_MODEL_ASSEMBLER_HPP
#define BOOST_TWW_SRC_GRAPH_MODEL_ASSEMBLER_HPP

#include "graph/tree_recorder.hpp"

#include <unordered_set>

namespace boost_tww::detail {

/// Checks and applies the joins and merges of a twin model. Faults throw `invalid_input`.
///
/// A join adds one black edge between two parts. That it is added late is harmless: until then
/// the parts had no edges, which is as uniform as all edges, so the red edges come out the same.
class model_assembler {
public:
    /// Messages call the first vertex `first_name`.
    model_assembler(std::size_t vertices, std::size_t first_name);

    void join(std::size_t u, std::size_t v);
    void merge(std::size_t kept, std::size_t removed);
    const tree_recorder& recorder() const { return recorder_; }
    std::shared_ptr<const contraction_tree> finish();

private:
    std::string name(std::size_t v) const { return std::to_string(v + first_name_); }
    vertex_pair parts(std::size_t u, std::size_t v);
    bool touch(vertex_id u, vertex_id v);
    void index(vertex_id u, vertex_id v);

    std::size_t first_name_;
    call_limits limits_;
    memory_lease lease_;
    std::size_t owed_bytes_ = 0; // that the lease does not cover yet
    tree_recorder recorder_;
    // A list of neighbours is too slow to search once both are long, so those parts are indexed.
    // Two parts that touch do so for as long as both exist, so nothing is ever erased.
    std::vector<bool> indexed_;
    std::unordered_set<std::uint64_t> touching_;
};

} // namespace boost_tww::detail

#endif
