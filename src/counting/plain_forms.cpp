#include "counting/plain_forms.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// A target that is worth `below` until `demand` of its sites are chosen, and `above` from there.
struct step_target {
    std::vector<vertex_id> sites; ///< Sorted.
    std::uint32_t demand = 0;
    value_type below = 0;
    value_type above = 0;
};

bool may_choose(const counting_model& model, vertex_id site) {
    return model.bit_worths[site][1] != no_solution;
}

/// Its own bit must count as an input does, or not at all.
std::optional<step_target> as_step(const counting_model& model, const counting_target& target) {
    const std::size_t inputs = target.inputs.size();
    const bool counts_chosen = is_met(target.inputs.at(0), 1);
    const auto worth = [&](unsigned bit, std::size_t chosen) {
        return target.worths.at(bit, counts_chosen ? chosen : inputs - chosen);
    };
    step_target step;
    for (const bit_literal input : target.inputs) {
        if (is_met(input, 1) != counts_chosen)
            return std::nullopt;
        if (may_choose(model, bit_in(input)))
            step.sites.push_back(bit_in(input));
    }
    std::vector<value_type> by_chosen;
    bool is_idle = true;
    bool is_input = true;
    for (std::size_t chosen = 0; chosen <= step.sites.size(); ++chosen) {
        by_chosen.push_back(worth(0, chosen));
        is_idle = is_idle && worth(1, chosen) == worth(0, chosen);
        is_input = is_input && (chosen == 0 || worth(1, chosen - 1) == worth(0, chosen));
    }
    if (target.own_bit != no_vertex && may_choose(model, target.own_bit) && !is_idle) {
        if (!is_input)
            return std::nullopt;
        by_chosen.push_back(worth(1, step.sites.size()));
        step.sites.insert(std::lower_bound(step.sites.begin(), step.sites.end(), target.own_bit),
                          target.own_bit);
    }
    step.below = by_chosen.front();
    step.above = by_chosen.back();
    step.demand = static_cast<std::uint32_t>(
        std::find(by_chosen.begin(), by_chosen.end(), step.above) - by_chosen.begin());
    const auto is_below = [&](value_type w) { return w == step.below; };
    const auto is_above = [&](value_type w) { return w == step.above; };
    if (step.above == no_solution || step.above < step.below ||
        !std::all_of(by_chosen.begin(), by_chosen.begin() + step.demand, is_below) ||
        !std::all_of(by_chosen.begin() + step.demand, by_chosen.end(), is_above))
        return std::nullopt;
    BOOST_ASSERT(std::is_sorted(step.sites.begin(), step.sites.end()) &&
                 step.demand <= step.sites.size());
    return step;
}

bool has_only_sites(const counting_model& model) {
    const auto is_void = [](const auto& worths) {
        return std::max(worths[0], worths[1]) == no_solution;
    };
    return model.bits() == model.sites && model.base != no_solution &&
           std::none_of(model.bit_worths.begin(), model.bit_worths.end(), is_void);
}

/// Whether it asks only that its own site be chosen, or else all its inputs, as in vertex cover.
bool is_star_of_edges(const counting_model& model, const counting_target& target) {
    const count_worths& worths = target.worths;
    const auto is_unchosen_site = [&](bit_literal input) {
        return is_met(input, 0) && may_choose(model, bit_in(input));
    };
    return target.own_bit != no_vertex && may_choose(model, target.own_bit) && worths.cap() == 1 &&
           worths.at(0, 1) == no_solution && worths.at(0, 0) == 0 && worths.at(1, 0) == 0 &&
           worths.at(1, 1) == 0 &&
           std::all_of(target.inputs.begin(), target.inputs.end(), is_unchosen_site);
}

counting_target demanding(span<vertex_id> sites, vertex_id own, std::uint32_t demand,
                          value_type below, value_type above) {
    counting_target target;
    for (const vertex_id site : sites)
        if (site == own)
            target.own_bit = own;
        else
            target.inputs.push_back(literal_of(site));
    target.worths.by_count.clear();
    for (std::size_t met = 0; met <= target.inputs.size(); ++met)
        target.worths.by_count.push_back(
            {met >= demand ? above : below,
             met + (target.own_bit == no_vertex ? 0 : 1) >= demand ? above : below});
    return target;
}

} // namespace

std::optional<plain_cover> as_plain_cover(const counting_model& model, meter& work) {
    if (!has_only_sites(model) || !model.pairs.empty() || model.limits_size())
        return std::nullopt;
    plain_cover plain{{}, model.base};
    std::vector<site_id> site_of(model.sites);
    for (vertex_id v = 0; v < model.sites; ++v) {
        const auto [without, with] = model.bit_worths[v];
        if (with == no_solution) {
            plain.base += without;
            continue;
        }
        if (without != no_solution && with >= without)
            return std::nullopt;
        site_of[v] = site_id{plain.system.sites()};
        plain.system.vertex.push_back(v);
        // A site that must be chosen may cost anything.
        plain.system.cost.push_back(without == no_solution ? 1 : without - with);
        plain.base += with + plain.system.cost.back();
        if (without == no_solution)
            plain.system.add_target({&site_of[v], 1});
    }
    for (const counting_target& target : model.targets) {
        work.spend(20 * target.inputs.size());
        if (is_star_of_edges(model, target)) {
            for (const bit_literal input : target.inputs) {
                const std::array<site_id, 2> ends{site_of[std::min(target.own_bit, bit_in(input))],
                                                  site_of[std::max(target.own_bit, bit_in(input))]};
                plain.system.add_target({ends.data(), ends.size()});
            }
            continue;
        }
        const std::optional<step_target> step = as_step(model, target);
        if (!step || (step->demand > 0 && step->below != no_solution))
            return std::nullopt;
        plain.base += step->above;
        std::vector<site_id> sites;
        for (const vertex_id v : step->sites)
            sites.push_back(site_of[v]);
        if (step->demand > 0)
            plain.system.add_target(sites, step->demand);
    }
    plain.system.finish(work);
    return plain;
}

std::optional<plain_coverage> as_plain_coverage(const counting_model& model, meter& work) {
    if (!has_only_sites(model) || model.most == 0)
        return std::nullopt;
    plain_coverage plain{{}, model.base};
    coverage_problem& p = plain.problem;
    std::vector<value_type> gains; // of each site by itself
    for (vertex_id v = 0; v < model.sites; ++v) {
        const auto [without, with] = model.bit_worths[v];
        if (without == no_solution)
            return std::nullopt;
        p.candidates.push_back(with == no_solution ? 0 : 1);
        gains.push_back(with == no_solution ? 0 : with - without);
        plain.base += without;
    }

    ragged<vertex_id> sites_of;
    const auto add = [&](span<vertex_id> sites, value_type weight) {
        sites_of.entries.insert(sites_of.entries.end(), sites.begin(), sites.end());
        sites_of.end_row();
        p.weights.push_back(weight);
    };
    for (const counting_target& target : model.targets) {
        work.spend(20 * target.inputs.size());
        const std::optional<step_target> step = as_step(model, target);
        if (!step || step->demand > 1 || step->below == no_solution)
            return std::nullopt;
        plain.base += step->below;
        if (step->demand == 1)
            add(step->sites, step->above - step->below);
    }
    // A pair that costs w is a target of that weight, since -w x x' = w (x or x') - w x - w x'.
    for (const counting_model::pair_worth& pair : model.pairs) {
        work.spend(20);
        if (pair.worth > 0)
            return std::nullopt;
        if (!may_choose(model, pair.first) || !may_choose(model, pair.second))
            continue;
        const std::array<vertex_id, 2> ends{pair.first, pair.second};
        add({ends.data(), ends.size()}, -pair.worth);
        gains[pair.first] += pair.worth;
        gains[pair.second] += pair.worth;
    }

    // With a fixed size each site can be given the same bonus, so that none does harm.
    const value_type bonus =
        std::max<value_type>(0, -*std::min_element(gains.begin(), gains.end()));
    const std::vector<vertex_id> candidates = p.candidate_list();
    if (candidates.size() < model.most ||
        (bonus > 0 && (model.fewest < model.most || bonus > value_limit / 8 / model.sites)))
        return std::nullopt;
    plain.base -= bonus * model.most;
    for (const vertex_id v : candidates)
        if (gains[v] + bonus > 0)
            add({&v, 1}, gains[v] + bonus);
    if (std::accumulate(p.weights.begin(), p.weights.end(), value_type{0}) >
        (value_limit - 1) / (value_type{model.most} + 1))
        return std::nullopt;
    p.reach = reach_by_lists(sites_of.transposed(model.sites), checked_order(sites_of.rows()));
    return plain;
}

counting_model model_of(const cover_system& system, meter& work) {
    counting_model model(system.sites(), work.limits());
    for (site_id s{0}; s < system.sites(); ++s)
        model.bit_worths[s][1] = -system.cost[s];
    for (target_id t{0}; t < system.targets(); ++t) {
        work.spend(20 * system.sites_of[t].size());
        const std::vector<vertex_id> sites(system.sites_of[t].begin(), system.sites_of[t].end());
        model.add(demanding(sites, no_vertex, system.demand[t], no_solution, 0));
    }
    return model;
}

counting_model model_of(const coverage_problem& p, meter& work) {
    BOOST_ASSERT(p.is_monotone() && !p.rule.budget && !p.targets_are_edges());
    counting_model model(p.order(), work.limits());
    model.fewest = model.most = p.rule.k;
    const memory_lease for_lists(work.limits(), 2 * sizeof(vertex_id) * p.footprint());
    ragged<vertex_id> targets_of;
    for (vertex_id v = 0; v < p.order(); ++v) {
        if (p.candidates[v] != 0)
            p.reach->append_targets(v, targets_of.entries);
        else
            model.bit_worths[v][1] = no_solution;
        targets_of.end_row();
    }
    const ragged<vertex_id> sites_of = targets_of.transposed(p.weights.size());
    for (vertex_id t = 0; t < sites_of.rows(); ++t) {
        work.spend(20 * (1 + sites_of[t].size()));
        model.add(demanding(sites_of[t], t, p.demand_of(t), 0, p.weights[t]));
    }
    return model;
}

} // namespace boost_tww::detail
