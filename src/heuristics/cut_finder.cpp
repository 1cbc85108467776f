#include "heuristics/cut_finder.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

cut_finder::cut_finder(const item_graph& graph, meter& work)
    : graph_(graph), work_(work), place_(graph.order(), outside) {}

void cut_finder::open_window(item_id centre, std::size_t most, const choice_state& state) {
    for (const item_id v : window_)
        place_[v] = outside;
    window_.assign(1, centre);
    place_[centre] = 0;
    neighbours_.start.resize(1);
    neighbours_.entries.clear();
    must_stay_.clear();
    for (std::size_t next = 0; next < window_.size(); ++next) {
        must_stay_.push_back(0);
        work_.spend(30 + 4 * std::size_t{graph_.degree(window_[next])});
        for (const item_id v : graph_.neighbours(window_[next])) {
            if (place_[v] == outside && state.is_chosen(v)) {
                if (window_.size() < most) {
                    place_[v] = static_cast<std::uint32_t>(window_.size());
                    window_.push_back(v);
                } else {
                    must_stay_.back() = 1;
                }
            }
            if (place_[v] != outside)
                neighbours_.entries.push_back(place_[v]);
        }
        neighbours_.end_row();
    }
}

/// Hopcroft and Tarjan's search for articulation points.
void cut_finder::mark_cut_vertices() {
    time_.assign(window_.size(), 0);
    low_.resize(window_.size());
    std::uint32_t now = 0;
    const auto enter = [&](std::uint32_t place) {
        time_[place] = low_[place] = ++now;
        path_.emplace_back(place, neighbours_[place].begin());
    };
    unsigned root_children = 0;
    for (enter(0); !path_.empty();) {
        const std::uint32_t at = path_.back().first;
        if (path_.back().second != neighbours_[at].end()) {
            if (const std::uint32_t next = *path_.back().second++; time_[next] == 0)
                enter(next);
            else
                low_[at] = std::min(low_[at], time_[next]);
            continue;
        }
        path_.pop_back();
        if (path_.empty())
            break;
        const std::uint32_t parent = path_.back().first;
        low_[parent] = std::min(low_[parent], low_[at]);
        if (parent == 0 ? ++root_children > 1 : low_[at] >= time_[parent])
            must_stay_[parent] = 1;
    }
    BOOST_ASSERT_MSG(now == window_.size(), "the window is connected");
}

const std::vector<item_id>& cut_finder::loose_members(item_id centre, std::size_t most,
                                                      const choice_state& state) {
    BOOST_ASSERT(state.is_chosen(centre));
    open_window(centre, most, state);
    mark_cut_vertices();
    loose_.clear();
    for (std::size_t place = 0; place < window_.size(); ++place)
        if (must_stay_[place] == 0)
            loose_.push_back(window_[place]);
    return loose_;
}

} // namespace boost_tww::detail
