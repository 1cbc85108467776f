#ifndef BOOST_TWW_SRC_HEURISTICS_CUT_FINDER_HPP
#define BOOST_TWW_SRC_HEURISTICS_CUT_FINDER_HPP

#include "heuristics/choice_state.hpp"
#include "problem/item_graph.hpp"

#include <vector>

namespace boost_tww::detail {

/// Finds the members that can leave a connected set and keep it connected.
class cut_finder {
public:
    cut_finder(const item_graph& graph, meter& work);

    /// Looks only at a window: the `most` members that are nearest to the member `centre`. A member
    /// can leave if all its neighbours in the set are in the window, and the window stays connected
    /// without it. A window of the whole set finds all that can.
    const std::vector<item_id>& loose_members(item_id centre, std::size_t most,
                                              const choice_state& state);

private:
    static constexpr std::uint32_t outside = ~std::uint32_t{0};

    void open_window(item_id centre, std::size_t most, const choice_state& state);
    void mark_cut_vertices();

    const item_graph& graph_;
    meter& work_;
    std::vector<std::uint32_t> place_; // by item: in the window, or `outside`
    std::vector<item_id> window_;

    // By place.
    ragged<std::uint32_t> neighbours_;
    std::vector<char> must_stay_;
    std::vector<std::uint32_t> time_;
    std::vector<std::uint32_t> low_;

    std::vector<std::pair<std::uint32_t, const std::uint32_t*>>
        path_; // each with its next neighbour
    std::vector<item_id> loose_;
};

} // namespace boost_tww::detail

#endif
