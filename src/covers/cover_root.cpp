#include "covers/cover_root.hpp"

#include "covers/cover_bound.hpp"
#include "covers/greedy_cover.hpp"
#include "covers/tuning.hpp"
#include "problem/cliques.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <iterator>
#include <optional>
#include <utility>

namespace boost_tww::detail {

namespace {

/// The targets with two sites are the edges of a vertex cover, which has all but one site of each
/// clique. That has the same covers and a far higher bound. Nothing if there is no triangle.
std::optional<cover_system> with_cliques(const cover_system& system, meter& work) {
    const auto is_edge = [&](target_id t) {
        return system.sites_of[t].size() == 2 && system.demand[t] == 1;
    };
    std::vector<vertex_pair> edges;
    for (target_id t{0}; t < system.targets(); ++t)
        if (is_edge(t))
            edges.emplace_back(system.sites_of[t][0], system.sites_of[t][1]);
    if (edges.size() < 3)
        return std::nullopt;
    const ragged<site_id> cliques = numbered_as<site_id>(
        edge_cliques(compact_graph(system.sites(), edges), clique_mode::cover, work));
    if (cliques.entries.size() == 2 * cliques.rows())
        return std::nullopt;

    cover_system stronger;
    stronger.vertex = system.vertex;
    stronger.cost = system.cost;
    for (target_id t{0}; t < system.targets(); ++t)
        if (!is_edge(t))
            stronger.add_target(system.sites_of[t], system.demand[t]);
    for (std::size_t i = 0; i < cliques.rows(); ++i)
        stronger.add_target(cliques[i], static_cast<std::uint32_t>(cliques[i].size() - 1));
    stronger.finish(work);
    return stronger;
}

} // namespace

std::vector<site_id> core_of(const cover_system& system, const std::vector<float>& multipliers,
                             std::size_t spare, meter& work) {
    work.spend(3 * system.size());
    std::vector<float> reduced(system.cost.begin(), system.cost.end());
    for (site_id s{0}; s < system.sites(); ++s)
        for (const target_id t : system.targets_of[s])
            reduced[s] -= multipliers[t];
    std::vector<char> is_in(system.sites());
    std::vector<std::pair<float, site_id>> best; // a heap, with the worst on top
    for (target_id t{0}; t < system.targets(); ++t) {
        const span<site_id> sites = system.sites_of[t];
        const std::size_t wanted = std::min(system.demand[t] + spare, sites.size());
        best.clear();
        for (std::size_t i = 0; i < wanted; ++i)
            best.emplace_back(reduced[sites[i]], sites[i]);
        if (wanted < sites.size())
            std::make_heap(best.begin(), best.end());
        for (std::size_t i = wanted; i < sites.size(); ++i)
            if (reduced[sites[i]] < best.front().first) {
                std::pop_heap(best.begin(), best.end());
                best.back() = {reduced[sites[i]], sites[i]};
                std::push_heap(best.begin(), best.end());
            }
        for (const auto& [cost, s] : best)
            is_in[s] = 1;
    }
    std::vector<site_id> core;
    for (site_id s{0}; s < system.sites(); ++s)
        if (is_in[s] != 0 || reduced[s] < 0)
            core.push_back(s);
    return core;
}

cover_root::cover_root(cover_question& question, meter& work)
    : question_(question), work_(work), with_cliques_(with_cliques(question.system, work)),
      node_(cover_node::whole(system(), work)), pace_(cover_tuning::root_pace) {}

void cover_root::renew_core() {
    std::vector<site_id> core =
        core_of(system(), node_.multiplier, cover_tuning::root_spare_sites, work_);
    // A site that has a share stays, or the direction would jump.
    core_.erase(
        std::remove_if(core_.begin(), core_.end(),
                       [&](site_id s) { return node_.share[s] <= cover_tuning::least_share; }),
        core_.end());
    BOOST_ASSERT(std::is_sorted(core_.begin(), core_.end()));
    std::vector<site_id> both;
    std::set_union(core.begin(), core.end(), core_.begin(), core_.end(), std::back_inserter(both));
    core_ = std::move(both);
}

bool cover_root::is_solved(double last_bound) const {
    namespace tuning = cover_tuning;
    if (bounds_.size() <= tuning::rounds_per_look)
        return false;
    const double best = bounds_.back();
    const double gap = static_cast<double>(question_.allowance()) - best;
    return bounds_.size() == tuning::most_rounds ||
           (best - bounds_[bounds_.size() - 1 - tuning::rounds_per_look] <=
                tuning::least_progress * gap &&
            best - last_bound <= tuning::setback * gap);
}

bool cover_root::run_round() {
    namespace tuning = cover_tuning;
    renew_core();
    const float newest = std::max(
        tuning::first_newest / (1 + tuning::newest_decay * static_cast<float>(bounds_.size())),
        tuning::least_newest);
    pace_ = ascent_.run(node_, core_, question_.allowance(),
                        {tuning::root_steps, tuning::root_patience, pace_, newest, false}, work_);
    const cover_bound bound(node_, work_);
    BOOST_ASSERT(bound.least_cost() <= question_.system.cost_of(question_.best()));
    question_.raise_bound(bound.least_cost());
    const bool is_best = bounds_.empty() || bound.estimate() > bounds_.back();
    bounds_.push_back(is_best ? bound.estimate() : bounds_.back());
    if (is_best)
        best_multipliers_ = node_.multiplier;
    if (const std::uint64_t start = work_.spent();
        greedy_work_ < start / tuning::root_greedy_divisor && !question_.known.settled()) {
        question_.offer(greedy_cover(node_, core_, work_));
        greedy_work_ += work_.spent() - start;
    }
    if (!is_solved(bound.estimate()))
        return true;
    node_.multiplier = best_multipliers_;
    question_.set_multipliers(with_cliques_ ? std::vector<float>() : best_multipliers_);
    return false;
}

} // namespace boost_tww::detail
