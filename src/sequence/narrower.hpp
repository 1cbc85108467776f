#ifndef BOOST_TWW_SRC_SEQUENCE_NARROWER_HPP
#define BOOST_TWW_SRC_SEQUENCE_NARROWER_HPP

#include "sequence/components.hpp"
#include "sequence/pair_finder.hpp"

#include <cstddef>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// Looks for a sequence that is narrower than the best, by ruin and recreate. It keeps a guide, a
/// narrow start that leads far. Each attempt replays the guide without its end or without a region
/// of the graph, and goes on greedily in a random style. An attempt that gets stuck with few edges
/// left is the next guide.
class narrower {
public:
    narrower(const compact_graph& graph, random_source& random, meter& work);

    /// Follows this sequence from now on, and aims below its width.
    void beat(const draft& best);
    vertex_id goal() const { return goal_; }

    /// A sequence of width `goal()` at most, if this attempt finds one.
    std::optional<draft> attempt();

private:
    greedy_style random_style();
    vertex_mask random_region();
    std::size_t random_prefix(double reach);
    std::vector<vertex_pair> replay(trigraph_core& trigraph, std::size_t length,
                                    vertex_mask ruined);

    const compact_graph& graph_;
    random_source& random_;
    meter& work_;
    vertex_id goal_ = no_vertex;
    std::vector<vertex_pair> guide_;
    double edges_left_ = 0; // where the guide got stuck
};

} // namespace boost_tww::detail

#endif
