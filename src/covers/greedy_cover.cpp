#include "covers/greedy_cover.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <functional>
#include <numeric>
#include <queue>
#include <utility>

namespace boost_tww::detail {

namespace {

/// `Cover` is a node or a system. `multiplier` is empty for zeros.
template <class Cover>
std::vector<site_id> choose_greedily(const Cover& cover, const std::vector<site_id>& allowed,
                                     const std::vector<float>& multiplier, meter& work) {
    std::vector<std::int32_t> lacking(cover.demand.begin(), cover.demand.end());
    std::size_t open = lacking.size();
    const auto score_of = [&](site_id s) -> std::optional<float> {
        work.spend(10 + 2 * cover.targets_of[s].size());
        auto reduced = static_cast<float>(cover.cost[s]);
        float reached = 0;
        for (const target_id t : cover.targets_of[s]) {
            const float is_open = lacking[t] > 0 ? 1 : 0;
            reached += is_open;
            reduced -= multiplier.empty() ? 0 : is_open * multiplier[t];
        }
        if (reached == 0)
            return std::nullopt;
        return reduced > 0 ? reduced / reached : reduced * reached;
    };

    // A score only rises as targets are met, so a queued one is a bound.
    std::vector<std::pair<float, site_id>> entries;
    entries.reserve(allowed.size());
    for (const site_id s : allowed)
        if (const std::optional<float> score = score_of(s))
            entries.emplace_back(*score, s);
    std::priority_queue queue(std::greater<>(), std::move(entries));
    std::vector<site_id> chosen;
    while (open > 0) {
        BOOST_ASSERT(!queue.empty());
        const auto [promised, s] = queue.top();
        queue.pop();
        work.spend(60);
        const std::optional<float> score = score_of(s);
        if (score && *score > promised) {
            queue.emplace(*score, s);
        } else if (score) {
            chosen.push_back(s);
            for (const target_id t : cover.targets_of[s])
                open -= --lacking[t] == 0 ? 1 : 0;
        }
    }

    std::stable_sort(chosen.begin(), chosen.end(),
                     [&](site_id a, site_id b) { return cover.cost[a] > cover.cost[b]; });
    std::vector<site_id> needed;
    for (const site_id s : chosen) {
        const span<target_id> targets = cover.targets_of[s];
        if (std::any_of(targets.begin(), targets.end(),
                        [&](target_id t) { return lacking[t] == 0; }))
            needed.push_back(s);
        else
            for (const target_id t : targets)
                ++lacking[t];
    }
    BOOST_ASSERT(
        std::all_of(lacking.begin(), lacking.end(), [](std::int32_t n) { return n <= 0; }));
    return needed;
}

} // namespace

std::vector<site_id> greedy_cover(const cover_node& node, const std::vector<site_id>& allowed,
                                  meter& work) {
    std::vector<site_id> cover = node.taken;
    for (const site_id s : choose_greedily(node, allowed, node.multiplier, work))
        cover.push_back(node.original[s]);
    return cover;
}

std::vector<site_id> greedy_cover(const cover_system& system, meter& work) {
    auto all = first_numbers<site_id>(system.sites());
    return choose_greedily(system, all, {}, work);
}

} // namespace boost_tww::detail
