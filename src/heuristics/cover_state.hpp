#ifndef BOOST_TWW_SRC_HEURISTICS_COVER_STATE_HPP
#define BOOST_TWW_SRC_HEURISTICS_COVER_STATE_HPP

#include "problem/cover_system.hpp"

#include <vector>

namespace boost_tww::detail {

/// A choice of sites that knows what adding or dropping any one would change. Each target has a
/// penalty for every site that it lacks.
class cover_state {
public:
    /// Starts empty. The system and the meter must outlive it.
    cover_state(const cover_system& system, std::vector<value_type> penalties, meter& work);

    void add(site_id s);
    void drop(site_id s);

    /// Raises the penalty of an open target.
    void raise(target_id t, value_type amount);

    /// The penalties of a site's open targets.
    value_type gain(site_id s) const { return gain_[s]; }

    /// The penalties of those targets of a chosen site that have no site to spare.
    value_type loss(site_id s) const { return loss_[s]; }

    value_type penalty(target_id t) const { return targets_[t].penalty; }

    /// The number of a target's chosen sites, and the site if that is 1.
    std::uint32_t count(target_id t) const { return targets_[t].count; }
    site_id only_site(target_id t) const { return targets_[t].sites_xor; }

    bool is_chosen(site_id s) const { return place_[s] != no_vertex; }
    const std::vector<site_id>& chosen() const { return chosen_; }
    value_type spent() const { return spent_; }

    /// The targets that lack a site, and their weight in the system.
    const std::vector<target_id>& open() const { return open_; }
    value_type open_weight() const { return open_weight_; }

    /// Whether all that it keeps agrees with the definitions.
    bool is_consistent() const;

private:
    struct target_state {
        value_type penalty;
        std::uint32_t demand;
        std::uint32_t count = 0; // of its chosen sites
        site_id sites_xor = 0;   // of their numbers, which names a lone one
        std::uint32_t place = 0; // in `open_`
    };

    void add_to_gains(target_id t, value_type amount);
    void add_to_losses(target_id t, value_type amount);

    const cover_system& system_;
    meter& work_;
    memory_lease lease_;
    std::vector<target_state> targets_;
    std::vector<value_type> gain_;
    std::vector<value_type> loss_;
    std::vector<site_id> chosen_;
    std::vector<std::uint32_t> place_; // in `chosen_`, or `no_vertex`
    std::vector<target_id> open_;
    value_type spent_ = 0;
    value_type open_weight_ = 0;
    std::size_t unbilled_ = 0; // work; the meter may throw, so it is told only between changes
};

} // namespace boost_tww::detail

#endif
