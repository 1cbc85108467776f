#ifndef BOOST_TWW_SRC_HEURISTICS_CUT_FINDER_HPP
#define BOOST_TWW_SRC_HEURISTICS_CUT_FINDER_HPP

#include "heuristics/choice_state.hpp"

#include <boost_tww/detail/compact_graph.hpp>

#include <vector>

namespace boost_tww::detail {

/// Finds the members that can leave a connected set and keep it connected.
class cut_finder {
public:
    cut_finder(const compact_graph& graph, meter& work);

    /// Looks only at a window: the `most` members that are nearest to the member `centre`. A member
    /// can leave if all its neighbours in the set are in the window, and the window stays connected
    /// without it. A window of the whole set finds all that can.
    const std::vector<vertex_id>& loose_members(vertex_id centre, std::size_t most,
                                                const choice_state& state);

private:
    void open_window(vertex_id centre, std::size_t most, const choice_state& state);
    void mark_cut_vertices();

    const compact_graph& graph_;
    meter& work_;
    std::vector<vertex_id> place_; // by vertex: in the window, or `no_vertex`
    std::vector<vertex_id> window_;

    // By place.
    ragged<vertex_id> neighbours_;
    std::vector<char> must_stay_;
    std::vector<std::uint32_t> time_;
    std::vector<std::uint32_t> low_;

    std::vector<std::pair<vertex_id, const vertex_id*>> path_; // each with its next neighbour
    std::vector<vertex_id> loose_;
};

} // namespace boost_tww::detail

#endif
