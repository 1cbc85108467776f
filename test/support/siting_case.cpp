#include "support/siting_case.hpp"

#include "support/graphs.hpp"

#include <boost_tww/weighted_edges.hpp>
#include <boost_tww/within_distance.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>

namespace test {

namespace {
constexpr int far_away = 1000;
}

siting_case::siting_case(std::uint64_t seed, boost_tww::problem which) : kind(which) {
    dice roll(seed);
    order = 2 + roll.below(11);
    is_directed = roll.percent(50);
    has_numbers = roll.percent(50);
    is_two_sided = kind == boost_tww::problem::dominating_set && roll.percent(30);
    radius = static_cast<int>(has_numbers ? roll.below(8) : is_two_sided ? 1 : 1 + roll.below(2));
    const bool is_weighted = roll.percent(60);
    const bool some_are_fixed = roll.percent(50);
    const std::size_t cost_range = roll.percent(80) ? 7 : 100'000;
    const std::size_t cost_unit = roll.percent(80) ? 1 : 25;
    for (std::size_t v = 0; v < order; ++v) {
        sites.push_back(!is_two_sided || roll.percent(55));
        const bool is_target = !is_two_sided || !sites[v];
        weights.push_back(!is_target    ? 0
                          : is_weighted ? static_cast<std::int64_t>(roll.below(20))
                                        : 1);
        costs.push_back(static_cast<std::int64_t>(cost_unit * roll.below(cost_range)));
        candidates.push_back(sites[v] && roll.percent(92));
        fixed.push_back(sites[v] && some_are_fixed && roll.percent(17));
    }
    for (std::size_t tries = order + roll.below((is_two_sided ? 5 : 2) * order); tries > 0; --tries)
        if (const arc a{roll.below(order), roll.below(order), static_cast<int>(roll.below(7))};
            !is_two_sided || sites[a.from] != sites[a.to])
            arcs.push_back(a);
    find_distances();
}

void siting_case::find_distances() {
    distances_.assign(order, std::vector<int>(order, far_away));
    edge_weights_.assign(order, std::vector<std::int64_t>(order, -1));
    for (const auto& [from, to, length] : arcs) {
        distances_[from][to] = std::min(distances_[from][to], has_numbers ? length : 1);
        if (!is_directed)
            distances_[to][from] = distances_[from][to];
        std::int64_t& weight = edge_weights_[std::min(from, to)][std::max(from, to)];
        if (from != to)
            weight = has_numbers ? std::max<std::int64_t>(weight, 0) + length : 1;
    }
    for (std::size_t via = 0; via < order && !is_two_sided; ++via) {
        distances_[via][via] = 0;
        for (std::vector<int>& row : distances_)
            for (std::size_t to = 0; to < order; ++to)
                row[to] = std::min(row[to], row[via] + distances_[via][to]);
    }
}

template <class Direction>
boost_tww::annotated_graph<std::size_t> siting_case::with_edges() const {
    boost::adjacency_list<boost::vecS, boost::vecS, Direction, boost::no_property, arc> g(order);
    for (const arc& a : arcs)
        add_edge(a.from, a.to, a, g);
    if (!has_numbers)
        return boost_tww::annotate(g);
    if (is_cover())
        return boost_tww::weighted_edges(g, &arc::length);
    return order % 2 == 0 ? boost_tww::within_distance(g, &arc::length, radius)
                          : boost_tww::within_distance(g, get(&arc::length, g), radius + 0.5);
}

boost_tww::annotated_graph<std::size_t> siting_case::annotated() const {
    auto g = is_directed ? with_edges<boost::directedS>() : with_edges<boost::undirectedS>();
    if (is_two_sided)
        g = g.sites(sites);
    return (is_cover() ? g : g.weights(weights)).candidates(candidates).fixed(fixed);
}

siting_case::vertices siting_case::with_fixed(vertices chosen) const {
    for (std::size_t v = 0; v < order; ++v)
        if (fixed[v])
            chosen.push_back(v);
    return chosen;
}

std::optional<int> siting_case::distance(std::size_t site, std::size_t target) const {
    return distances_[site][target] <= radius ? std::optional(distances_[site][target])
                                              : std::nullopt;
}

std::int64_t siting_case::reached(const vertices& open) const {
    std::int64_t sum = 0;
    const auto is_open = [&](std::size_t v) { return std::count(open.begin(), open.end(), v) > 0; };
    for (std::size_t v = 0; v < order; ++v) {
        for (std::size_t u = 0; u < v && is_cover(); ++u)
            sum += edge_weights_[u][v] > 0 && (is_open(u) || is_open(v)) ? edge_weights_[u][v] : 0;
        if (!is_cover() && std::any_of(open.begin(), open.end(), [&](std::size_t site) {
                return distance(site, v).has_value();
            }))
            sum += weights[v];
    }
    return sum;
}

std::int64_t siting_case::total() const {
    std::int64_t sum = 0;
    for (std::size_t v = 0; v < order; ++v) {
        for (const std::int64_t weight : edge_weights_[v])
            sum += is_cover() && weight > 0 ? weight : 0;
        sum += is_cover() ? 0 : weights[v];
    }
    return sum;
}

bool siting_case::meets_condition(const vertices& open) const {
    const auto adjacent = [&](std::size_t u, std::size_t v) {
        return edge_weights_[std::min(u, v)][std::max(u, v)] >= 0;
    };
    if (kind == boost_tww::problem::independent_dominating_set)
        for (const std::size_t u : open)
            if (std::any_of(open.begin(), open.end(),
                            [&](std::size_t v) { return adjacent(u, v); }))
                return false;
    if (kind != boost_tww::problem::connected_dominating_set || open.empty())
        return true;
    vertices joined{open[0]};
    for (std::size_t next = 0; next < joined.size(); ++next)
        for (const std::size_t v : open)
            if (adjacent(joined[next], v) && std::count(joined.begin(), joined.end(), v) == 0)
                joined.push_back(v);
    return joined.size() == open.size();
}

std::optional<std::int64_t> siting_case::value(const vertices& chosen) const {
    for (const std::size_t v : chosen)
        if (!candidates[v] || fixed[v] || std::count(chosen.begin(), chosen.end(), v) > 1)
            return std::nullopt;
    const vertices open = with_fixed(chosen);
    return meets_condition(open) ? std::optional(reached(open)) : std::nullopt;
}

std::int64_t siting_case::cost(const vertices& chosen) const {
    std::int64_t sum = 0;
    for (const std::size_t v : chosen)
        sum += costs[v];
    return sum;
}

std::vector<siting_case::solution> siting_case::all_solutions() const {
    std::vector<solution> found;
    for (std::size_t bits = 0; bits < std::size_t{1} << order; ++bits) {
        vertices chosen;
        for (std::size_t v = 0; v < order; ++v)
            if ((bits >> v & 1) != 0)
                chosen.push_back(v);
        if (const std::optional<std::int64_t> worth = value(chosen))
            found.push_back({chosen.size(), cost(chosen), *worth});
    }
    return found;
}

} // namespace test
