#include "medians/chain_root.hpp"

#include "medians/chain_balance.hpp"
#include "medians/chain_bound.hpp"
#include "medians/site_core.hpp"
#include "medians/swap_descent.hpp"
#include "medians/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>

namespace boost_tww::detail {

void chain_root::relax_cores(std::uint64_t most_links_without_core) {
    const std::size_t picks = std::max<std::size_t>(known_.result().vertices.size(), 1);
    const vertex_id order = q_.input->graph->order();
    const std::size_t most_sites = q_.candidates().size() / median_tuning::least_core_thinning;
    if (growing_chains::all_first_links(q_, picks) <= most_links_without_core ||
        picks * median_tuning::spread_core_sites > most_sites)
        return;
    site_core core(q_, work_);
    core.add_around(known_.result().vertices, median_tuning::spread_core_sites);
    for (std::size_t size = 0;
         !known_.settled() && size < core.size() && core.size() <= most_sites;) {
        size = core.size();
        const resolved_question on_core = core.question();
        const bool is_first = shares_.empty();
        const double shortening = is_first ? 1 : median_tuning::warm_core_shortening;
        growing_chains chains(on_core, best_payment() + 1,
                              static_cast<std::size_t>(shortening * static_cast<double>(picks)),
                              work_);
        if (!chains.system.has_choice())
            return;
        const std::uint64_t before = work_.spent();
        start(chains);
        balance(chains, work_, [] { return true; }); // the core's own bound is none for all sites

        multipliers_ = chains.system.multiplier;
        shares_.resize(order);
        for (item_id s{0}; s < chains.system.sites(); ++s)
            shares_[chains.system.vertex[s]] = chains.system.share[s];
        const certificate proof = core.certify_all_sites(chains);
        known_.bound(proof.bound());
        if (is_first) // a breath is cheapest here, and the later cores grow around its result
            breathe(chains, work_.spent() - before);
        core.add_best(proof, picks * median_tuning::best_core_sites);
        core.add_around(known_.result().vertices, size / picks);
    }
}

void chain_root::relax(growing_chains& chains, bool pruning) {
    if (!chains.system.has_choice())
        return;
    start(chains);
    if (!pruning)
        return;
    const std::uint64_t before = work_.spent();
    raise_bound(chains);
    if (chains.system.links() >= median_tuning::least_breathing_links)
        breathe(chains, work_.spent() - before);
}

void chain_root::breathe(growing_chains& chains, std::uint64_t work_of_bound) {
    if (!known_.settled() && chains.system.rule != site_count::any && chains.system.has_choice())
        descend(chains, chains.sites_among(known_.result().vertices),
                work_of_bound / median_tuning::breathing_divisor);
}

void chain_root::start(growing_chains& chains) {
    chain_system& system = chains.system;
    descend(chains, chains.sites_among(known_.result().vertices));
    BOOST_ASSERT(multipliers_.size() == system.chains.size());
    for (item_id s{0}; s < system.sites() && !shares_.empty(); ++s)
        system.share[s] = shares_[system.vertex[s]];

    for (std::size_t t = 0; t < multipliers_.size(); ++t) {
        chains.lengthen_beyond(t, multipliers_[t]);
        system.multiplier[t] = std::min(multipliers_[t], static_cast<double>(system.chains[t].end));
    }
}

/// The first descent also sets the multipliers.
void chain_root::descend(growing_chains& chains, std::vector<item_id> from,
                         std::uint64_t breathing_work) {
    const auto bound = static_cast<double>(-known_.upper_bound());
    const auto paid = static_cast<double>(best_payment());
    const double least_gain = median_tuning::least_descent_gain *
                              std::min(paid - bound, median_tuning::widest_gap * paid);
    const auto pass_on = [&](const std::vector<item_id>& chosen, value_type own) {
        improved_(chains.system.solution(chosen), own);
    };
    swap_descent descent(chains, work_);
    descent.run(std::move(from), least_gain, pass_on);
    if (multipliers_.empty())
        multipliers_ = descent.middle_payments();
    if (breathing_work > 0)
        descent.breathe(breathing_work, least_gain, pass_on);
}

void chain_root::raise_bound(growing_chains& chains) {
    namespace tuning = median_tuning;
    chain_system& system = chains.system;
    const auto is_open_after_bound = [&] {
        known_.bound(certify(system, work_).bound());
        return !known_.settled();
    };
    balance(chains, work_, is_open_after_bound);
    if (!is_open_after_bound())
        return;
    chain_ascent ascent;
    ascent.pace = tuning::first_pace;
    chain_ascent::effort how{static_cast<unsigned>(std::clamp<std::uint64_t>(
                                 tuning::most_round_work / (2 * system.links() + 1),
                                 tuning::least_round_steps, tuning::round_steps)),
                             tuning::first_newest};
    double last = -HUGE_VAL;
    for (unsigned round = 0, idle = 0; round < tuning::most_rounds && idle < tuning::idle_rounds &&
                                       !known_.settled() && system.has_choice();
         ++round) {
        for (std::size_t t = 0; t < system.chains.size(); ++t)
            chains.lengthen_beyond(t, system.multiplier[t]);

        const double bound = ascent.run(system, -known_.need(), how, work_);

        how.newest = std::max(how.newest * tuning::newest_decay, tuning::least_newest);
        const certificate proof = certify(system, work_);
        known_.bound(proof.bound());
        if (!known_.settled())
            descend(chains, system.rounded_shares());
        drop_hopeless(chains, proof);
        idle = bound - last < tuning::least_progress * (static_cast<double>(best_payment()) - bound)
                   ? idle + 1
                   : 0;
        last = bound;
    }
}

/// The sites of the best solution stay, so that it can start the next search.
void chain_root::drop_hopeless(growing_chains& chains, const certificate& proof) {
    std::vector<char> is_kept(chains.system.sites());
    for (std::size_t s = 0; s < is_kept.size(); ++s)
        is_kept[s] = proof.bound_with(s) >= known_.need() ? 1 : 0;
    for (const item_id s : chains.sites_among(known_.result().vertices))
        is_kept[s] = 1;
    if (!known_.settled() && std::count(is_kept.begin(), is_kept.end(), 0) > 0)
        chains.keep_only(is_kept);
}

} // namespace boost_tww::detail
