#include "support/brute_force.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <map>
#include <set>
#include <utility>

namespace test {
namespace tww = boost_tww;
namespace {

using partition = std::vector<vertex_list>;

partition singletons(std::size_t order) {
    partition bags;
    for (std::size_t v = 0; v < order; ++v)
        bags.push_back({v});
    return bags;
}

void merge(partition& bags, std::size_t kept, std::size_t removed) {
    bags[kept].insert(bags[kept].end(), bags[removed].begin(), bags[removed].end());
    std::sort(bags[kept].begin(), bags[kept].end());
    bags[removed].clear();
}

std::size_t largest_red_degree(const matrix& adjacent, const partition& bags) {
    std::size_t largest = 0;
    for (const vertex_list& a : bags) {
        std::size_t reds = 0;
        for (const vertex_list& b : bags)
            reds += &a != &b && color_between(adjacent, a, b) == tww::edge_color::red ? 1 : 0;
        largest = std::max(largest, reds);
    }
    return largest;
}

std::string show(maybe_value value) {
    return value ? std::to_string(*value) : "nothing";
}

} // namespace

reference::reference(matrix adjacent, tww::problem kind, std::size_t radius)
    : weights(adjacent.size(), 1), candidates(adjacent.size(), true),
      adjacent_(std::move(adjacent)), within_reach_(adjacent_), kind_(kind) {
    const std::size_t order = adjacent_.size();
    for (std::size_t v = 0; v < order; ++v)
        within_reach_[v][v] = true;
    for (; radius > 1; --radius)
        for (std::vector<bool>& row : within_reach_) {
            const std::vector<bool> before = row;
            for (std::size_t u = 0; u < order; ++u)
                for (std::size_t v = 0; before[u] && v < order; ++v)
                    row[v] = row[v] || adjacent_[u][v];
        }
}

bool reference::connected(const vertex_list& chosen) const {
    vertex_list reached(chosen.begin(), chosen.begin() + (chosen.empty() ? 0 : 1));
    for (std::size_t i = 0; i < reached.size(); ++i)
        for (const std::size_t v : chosen)
            if (adjacent_[reached[i]][v] && std::count(reached.begin(), reached.end(), v) == 0)
                reached.push_back(v);
    return reached.size() == chosen.size();
}

maybe_value reference::value(const vertex_list& chosen) const {
    std::int64_t edge_ends = 0;
    std::int64_t inner_ends = 0;
    for (const std::size_t u : chosen) {
        if (!candidates[u] || std::count(chosen.begin(), chosen.end(), u) > 1)
            return std::nullopt;
        if (kind_ == tww::problem::vertex_cover)
            edge_ends += std::count(adjacent_[u].begin(), adjacent_[u].end(), true);
        for (const std::size_t v : chosen)
            inner_ends += adjacent_[u][v] ? 1 : 0;
    }
    if (kind_ == tww::problem::vertex_cover)
        return edge_ends - inner_ends / 2;
    if ((kind_ == tww::problem::independent_dominating_set && inner_ends > 0) ||
        (kind_ == tww::problem::connected_dominating_set && !connected(chosen)))
        return std::nullopt;
    std::int64_t sum = 0;
    for (std::size_t v = 0; v < adjacent_.size(); ++v)
        if (std::any_of(chosen.begin(), chosen.end(), [&](auto u) { return within_reach_[u][v]; }))
            sum += weights[v];
    return sum;
}

maybe_value reference::optimum(std::size_t k) const {
    const std::size_t order = adjacent_.size();
    if (k > order)
        return std::nullopt;
    vertex_list chosen(k);
    std::iota(chosen.begin(), chosen.end(), std::size_t{0});
    for (maybe_value best;;) {
        best = std::max(best, value(chosen));
        std::size_t i = k;
        while (i > 0 && chosen[i - 1] == order - k + i - 1)
            --i;
        if (i == 0)
            return best;
        std::iota(chosen.data() + i - 1, chosen.data() + k, chosen[i - 1] + 1);
    }
}

std::string reference::fault(const tww::solve_result<std::size_t>& result, std::size_t k) const {
    return test::fault(result, optimum(k),
                       result.vertices.size() == k ? value(result.vertices) : std::nullopt);
}

std::string fault(const tww::solve_summary& result, maybe_value optimum, maybe_value witnessed) {
    const maybe_value claimed = result.has_solution ? maybe_value(result.value) : std::nullopt;
    if (claimed != optimum)
        return "found " + show(claimed) + " instead of " + show(optimum);
    if (result.status != (optimum ? tww::status::optimal : tww::status::infeasible))
        return "has the wrong status";
    if (optimum && (witnessed != optimum || result.upper_bound != optimum))
        return "claims " + show(claimed) + " with a witness of " + show(witnessed) +
               " and a bound of " + show(result.upper_bound);
    return {};
}

tww::edge_color color_between(const matrix& adjacent, const vertex_list& a, const vertex_list& b) {
    std::size_t edges = 0;
    for (const std::size_t u : a)
        for (const std::size_t v : b)
            edges += adjacent[u][v] ? 1 : 0;
    if (edges == 0)
        return tww::edge_color::none;
    return edges == a.size() * b.size() ? tww::edge_color::black : tww::edge_color::red;
}

std::size_t naive_width(const matrix& adjacent, const sequence& steps) {
    partition bags = singletons(adjacent.size());
    std::size_t width = 0;
    for (const auto& [kept, removed] : steps) {
        merge(bags, kept, removed);
        width = std::max(width, largest_red_degree(adjacent, bags));
    }
    return width;
}

std::size_t naive_twin_width(const matrix& adjacent) {
    using bag_bits = std::array<std::uint16_t, 16>; // each bag at its least vertex
    const std::size_t order = adjacent.size();
    bag_bits singles{};
    bag_bits neighbours{};
    for (std::size_t u = 0; u < order; ++u) {
        singles.at(u) = static_cast<std::uint16_t>(1U << u);
        for (std::size_t v = 0; v < order; ++v)
            neighbours[u] =
                static_cast<std::uint16_t>(neighbours[u] | (adjacent[u][v] ? 1U << v : 0));
    }
    const auto red_degree = [&](const bag_bits& bags, std::size_t u) {
        unsigned by_some = 0;
        unsigned by_all = ~0U;
        for (std::size_t v = 0; v < order; ++v)
            if ((bags[u] >> v & 1) != 0) {
                by_some |= neighbours[v];
                by_all &= neighbours[v];
            }
        return static_cast<std::size_t>(
            std::count_if(bags.begin(), bags.end(), [&](unsigned other) {
                return other != bags[u] && (other & by_some) != 0 && (other & ~by_all) != 0;
            }));
    };

    std::map<bag_bits, std::size_t> level{{singles, 0}};
    for (std::size_t parts = order; parts > 1; --parts) {
        std::map<bag_bits, std::size_t> next;
        for (const auto& [bags, width] : level)
            for (std::size_t u = 0; u < order; ++u)
                for (std::size_t v = u + 1; v < order; ++v) {
                    if (bags[u] == 0 || bags[v] == 0)
                        continue;
                    bag_bits merged = bags;
                    merged[u] |= std::exchange(merged[v], 0);
                    std::size_t& best = next.try_emplace(merged, width).first->second;
                    best = std::min(best, width);
                }
        for (auto& [bags, width] : next)
            for (std::size_t u = 0; u < order; ++u)
                width = std::max(width, red_degree(bags, u));
        level = std::move(next);
    }
    return level.begin()->second;
}

} // namespace test
