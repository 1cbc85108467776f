#include "heuristics/cover_state.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <utility>

namespace boost_tww::detail {

cover_state::cover_state(const cover_system& system, std::vector<value_type> penalties, meter& work)
    : system_(system), work_(work),
      lease_(work.limits(), 4 * sizeof(value_type) * (system.sites() + system.targets())),
      gain_(system.sites()), loss_(system.sites()), place_(system.sites(), no_vertex) {
    targets_.reserve(system.targets());
    for (target_id t = 0; t < system.targets(); ++t) {
        targets_.push_back({penalties[t], system.demand[t], 0, 0, t});
        open_.push_back(t);
        open_weight_ += system.weight[t];
        add_to_gains(t, penalties[t]);
    }
}

inline void cover_state::add_to_gains(target_id t, value_type amount) {
    value_type* const gain = gain_.data();
    const span<site_id> sites = system_.sites_of[t];
    for (const site_id s : sites)
        gain[s] += amount;
    unbilled_ += 8 + sites.size();
}

inline void cover_state::add_to_losses(target_id t, value_type amount) {
    if (targets_[t].count == 1) {
        loss_[targets_[t].sites_xor] += amount;
    } else if (targets_[t].count > 1) {
        for (const site_id s : system_.sites_of[t])
            loss_[s] += is_chosen(s) ? amount : 0;
        unbilled_ += 2 * system_.sites_of[t].size();
    }
}

void cover_state::add(site_id s) {
    BOOST_ASSERT(!is_chosen(s));
    work_.spend(std::exchange(unbilled_, 10 + 4 * system_.targets_of[s].size()));
    loss_[s] = gain_[s];
    for (const target_id t : system_.targets_of[s]) {
        target_state& target = targets_[t];
        if (target.count == target.demand)
            add_to_losses(t, -target.penalty);
        target.sites_xor ^= s;
        if (++target.count == target.demand) {
            add_to_gains(t, -target.penalty);
            targets_[open_[target.place] = open_.back()].place = target.place;
            open_.pop_back();
            open_weight_ -= system_.weight[t];
        }
    }
    place_[s] = static_cast<std::uint32_t>(chosen_.size());
    chosen_.push_back(s);
    spent_ += system_.cost[s];
}

void cover_state::drop(site_id s) {
    BOOST_ASSERT(is_chosen(s));
    work_.spend(std::exchange(unbilled_, 10 + 4 * system_.targets_of[s].size()));
    place_[chosen_[place_[s]] = chosen_.back()] = place_[s];
    place_[s] = no_vertex;
    chosen_.pop_back();
    spent_ -= system_.cost[s];
    for (const target_id t : system_.targets_of[s]) {
        target_state& target = targets_[t];
        target.sites_xor ^= s;
        if (target.count-- == target.demand) {
            add_to_gains(t, target.penalty);
            target.place = static_cast<std::uint32_t>(open_.size());
            open_.push_back(t);
            open_weight_ += system_.weight[t];
        } else if (target.count == target.demand) {
            add_to_losses(t, target.penalty);
        }
    }
}

void cover_state::raise(target_id t, value_type amount) {
    BOOST_ASSERT(targets_[t].count < targets_[t].demand);
    targets_[t].penalty += amount;
    add_to_gains(t, amount);
    add_to_losses(t, amount);
}

bool cover_state::is_consistent() const {
    std::vector<value_type> gain(system_.sites());
    std::vector<value_type> loss(system_.sites());
    std::size_t open = 0;
    value_type open_weight = 0;
    for (target_id t = 0; t < system_.targets(); ++t) {
        const target_state& target = targets_[t];
        const bool is_open = target.count < target.demand;
        std::uint32_t count = 0;
        site_id sites_xor = 0;
        for (const site_id s : system_.sites_of[t]) {
            count += is_chosen(s) ? 1 : 0;
            sites_xor ^= is_chosen(s) ? s : 0;
            gain[s] += is_open ? target.penalty : 0;
            loss[s] += target.count <= target.demand ? target.penalty : 0;
        }
        if (count != target.count || sites_xor != target.sites_xor ||
            (is_open && (target.place >= open_.size() || open_[target.place] != t)))
            return false;
        open += is_open ? 1 : 0;
        open_weight += is_open ? system_.weight[t] : 0;
    }
    return gain == gain_ && open == open_.size() && open_weight == open_weight_ &&
           spent_ == system_.cost_of(chosen_) &&
           std::all_of(chosen_.begin(), chosen_.end(),
                       [&](site_id s) { return chosen_[place_[s]] == s && loss[s] == loss_[s]; });
}

} // namespace boost_tww::detail
