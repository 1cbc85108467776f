#ifndef BOOST_TWW_MEDIANS_CHAIN_ROOT_HPP
#define BOOST_TWW_MEDIANS_CHAIN_ROOT_HPP

#include "medians/growing_chains.hpp"
#include "problem/ledger.hpp"
#include "relaxation/certificate.hpp"

#include <functional>
#include <vector>

namespace boost_tww::detail {

/// Finds good solutions and the bound of the relaxation, before any branching or contraction.
///
/// It descends from the best choice, balances the multipliers, and then raises the chains' bound in
/// rounds. After a round it descends from what the relaxation favours, and drops the sites that the
/// bound rules out. If a large question is still open then, its best choice breathes. In the ledger
/// a choice is worth minus what it pays.
class chain_root {
public:
    using offer = std::function<void(const std::vector<vertex_id>&, value_type paid)>;

    /// The ledger has a solution, and `improved` gives it better ones. All must outlive this.
    chain_root(const resolved_question& q, ledger& known, offer improved, meter& work)
        : q_(q), known_(known), improved_(std::move(improved)), work_(work) {}

    /// If the chains of all sites would have more than so many links, relaxes a growing
    /// `site_core`. The best choice breathes on the first.
    void relax_cores(std::uint64_t most_links_without_core);

    /// For the chains of all the sites. Without `pruning` it only descends.
    void relax(growing_chains& chains, bool pruning);

private:
    value_type best_payment() const { return -known_.best_value().value(); }

    void start(growing_chains& chains);
    void descend(growing_chains& chains, std::vector<item_id> from,
                 std::uint64_t breathing_work = 0);
    void breathe(growing_chains& chains, std::uint64_t work_of_bound);
    void raise_bound(growing_chains& chains);
    void drop_hopeless(growing_chains& chains, const certificate& proof);

    const resolved_question& q_;
    ledger& known_;
    offer improved_;
    meter& work_;

    std::vector<double> multipliers_; // from the first descent, or from the last core
    std::vector<double> shares_;      // by vertex, from the last core
};

} // namespace boost_tww::detail

#endif
