#ifndef BOOST_TWW_MEDIANS_SWAP_DESCENT_HPP
#define BOOST_TWW_MEDIANS_SWAP_DESCENT_HPP

#include "medians/growing_chains.hpp"

#include <functional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// Improves a choice by swapping, adding and dropping sites, until no single move gains.
///
/// With each target's nearest and second nearest chosen site at hand, one pass over the chains
/// prices every swap, as in Resende and Werneck's search:
///
///     saving(in, out) = gain(in) - loss(out) + what `in` wins back of that loss.
///
/// It then makes the best move of every chosen site at once. If that does not gain, it makes only
/// those that lie apart, and in the end only the best.
class swap_descent {
public:
    /// Is told a choice, and what that pays.
    using listener = std::function<void(const std::vector<item_id>&, value_type)>;

    /// The chains grow as far as it takes to know what a choice really pays.
    swap_descent(growing_chains& chains, meter& work)
        : chains_(chains), system_(chains.system), work_(work), allowance_(system_.allowance) {}

    /// Calls `improved` with the start and with each better choice. Once it has taken long, it ends
    /// at a step that gains less than `least_gain`.
    void run(std::vector<item_id> start, double least_gain, const listener& improved);

    /// Improves on the end of a `run`, for about so much work. The system has a k or a budget, and
    /// `least_gain` is for each descent.
    ///
    /// A descent leaves some regions with too many sites and others with too few, since a site that
    /// moves far only gains once its old and new neighbours have shifted. So, as in Fritzke's
    /// breathing k-means, a *breath* descends with a larger allowance, drops the sites that are
    /// missed least, and descends again. After one that fails, the next is shallower.
    void breathe(std::uint64_t most_work, double least_gain, const listener& improved);

    /// For each chain, halfway from what it pays under the last choice to what it would without
    /// that site.
    std::vector<double> middle_payments() const;

private:
    struct service {
        item_id first = no_item;
        item_id second = no_item;
        value_type first_payment = 0;
        value_type second_payment = 0;
    };

    /// Either site may be `no_item`.
    struct move {
        double saving;
        item_id in;
        item_id out;
    };

    enum class boldness { all_at_once, those_apart, only_the_best };

    value_type adopt(std::vector<item_id> choice);
    void price_entrants();
    move best_swap_for(item_id out, span<std::uint32_t> served, double& loss);
    std::vector<move> near_swaps();
    std::vector<move> gaining_moves();
    void shed_excess();
    std::vector<item_id> after(const std::vector<move>& moves, boldness how) const;
    bool fits(item_id in, item_id out, spend_type spent) const;

    growing_chains& chains_;
    const chain_system& system_;
    meter& work_;
    spend_type allowance_; // above the system's while it breathes in
    std::vector<item_id> chosen_;
    spend_type spent_ = 0;
    std::vector<std::pair<double, item_id>> leavers_; // the chosen sites, by their rising loss
    bool have_chains_grown_ = false;
    std::vector<service> served_; // by chain

    // By site.
    std::vector<char> is_chosen_;
    std::vector<double> gain_;
    std::vector<item_id> home_; // a chosen site from which it would take a target
    std::vector<double> won_back_;
    ragged<std::uint32_t> chains_of_;
    std::vector<item_id> touched_;
};

} // namespace boost_tww::detail

#endif
