#include "sequence/narrower.hpp"

#include "sequence/greedy.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

narrower::narrower(const compact_graph& graph, random_source& random, meter& work)
    : graph_(graph), random_(random), work_(work) {}

void narrower::beat(const draft& best) {
    goal_ = best.width - 1;
    guide_ = best.steps;
    edges_left_ = static_cast<double>(graph_.edge_count());
}

// No one style is best on all graphs, or in all stages of one.
greedy_style narrower::random_style() {
    const auto between = [&](double low, double high) {
        return static_cast<float>(low + (high - low) * random_.unit());
    };
    greedy_style style;
    style.old_reds = between(-0.3, 0.6);
    style.spread = between(0, 1.5);
    style.crowding = std::exp2(between(-2, 4));
    style.noise = std::exp2(between(-3, 2));
    style.level = std::min(goal_, random_.below(2 * std::size_t{goal_}));
    style.effort = static_cast<std::size_t>(std::exp2(between(4, 6.5)));
    return style;
}

vertex_mask narrower::random_region() {
    const auto size = static_cast<std::size_t>(2 * std::pow(graph_.order() / 5.0, random_.unit()));
    vertex_mask inside(graph_.order());
    std::vector<vertex_id> members{random_.below(graph_.order())};
    inside[members[0]] = 1;
    for (std::size_t next = 0; next < members.size() && members.size() < size;)
        for (const vertex_id w : graph_.neighbours(members[next++]))
            if (members.size() < size && std::exchange(inside[w], 1) == 0)
                members.push_back(w);
    return inside;
}

/// The vertices that the prefix leaves are log-uniform, from where the guide ends (a reach of 0)
/// to all of them (1).
std::size_t narrower::random_prefix(double reach) {
    const double order = graph_.order();
    const double least = std::max<double>(order - static_cast<double>(guide_.size()), goal_);
    const double left = least * std::pow(order / least, reach * random_.unit());
    return std::min(guide_.size(), static_cast<std::size_t>(std::max(order - left, 0.0)));
}

/// Leaves out the steps that touch a ruined vertex, or that have become too wide.
std::vector<vertex_pair> narrower::replay(trigraph_core& trigraph, std::size_t length,
                                          vertex_mask ruined) {
    greedy_style at_goal;
    at_goal.level = goal_;
    pair_finder finder(trigraph, at_goal, random_, work_);
    std::vector<vertex_id> stands_for(graph_.order());
    std::iota(stands_for.begin(), stands_for.end(), vertex_id{0});
    std::vector<vertex_pair> steps;
    for (const auto& [kept, removed] : span<vertex_pair>(guide_.data(), length)) {
        if (ruined[kept] != 0) {
            ruined[kept] = ruined[removed];
            stands_for[kept] = stands_for[removed];
        } else if (ruined[removed] == 0 &&
                   finder.rate(stands_for[kept], stands_for[removed]).level <= goal_) {
            steps.push_back(finder.contract(stands_for[kept], stands_for[removed]));
            stands_for[kept] = steps.back().first;
        }
    }
    return steps;
}

std::optional<draft> narrower::attempt() {
    constexpr double tolerance = 1.03;
    work_.spend(1000 + 20 * graph_.footprint());
    trigraph_core trigraph(graph_);
    const bool regional = random_.below(3) > 0;
    const std::size_t length =
        regional && random_.below(4) > 0 ? guide_.size() : random_prefix(regional ? 0.3 : 1.1);
    std::vector<vertex_pair> steps =
        replay(trigraph, length, regional ? random_region() : vertex_mask(graph_.order()));
    if (contract_greedily(trigraph, random_style(), goal_, steps, random_, work_)) {
        BOOST_ASSERT(trigraph.width() <= goal_);
        return draft{std::move(steps), trigraph.width()};
    }

    if (const auto left = static_cast<double>(trigraph.edge_count());
        left <= tolerance * edges_left_) {
        edges_left_ = left;
        guide_ = std::move(steps);
    }
    return std::nullopt;
}

} // namespace boost_tww::detail
