#include "medians/chain_branching.hpp"

#include "medians/chain_bound.hpp"
#include "medians/tuning.hpp"
#include "schedule/branching_searcher.hpp"

#include <variant>

namespace boost_tww::detail {

namespace {

using chain_node = open_node<chain_system, std::monostate>;
using choice_visitor = std::function<void(const std::vector<vertex_id>&)>;

class chain_searcher final : public branching_searcher<chain_system, certificate, std::monostate> {
public:
    chain_searcher(std::shared_ptr<node_pool<node>> pool, bool pruning, choice_visitor offer,
                   ledger& known, call_limits& limits)
        : branching_searcher(std::move(pool), pruning, median_tuning::refix_divisor, known, limits),
          offer_(std::move(offer)) {}

private:
    bool settle_directly(const chain_system& system) override {
        if (system.sites() > 0 &&
            (system.rule != site_count::exactly_k || system.sites() > system.allowance))
            return false;
        try_choice(system, first_numbers<item_id>(system.sites()));
        return true;
    }

    certificate relax_node(chain_system& system, std::monostate&) override {
        ascent_.pace = median_tuning::node_pace;
        ascent_.run(system, -known_.need(), {median_tuning::node_steps, median_tuning::node_newest},
                    work_);
        return certify(system, work_);
    }

    void look_for_solution(const chain_system& system) override {
        try_choice(system, system.rounded_shares());
    }

    void try_choice(const chain_system& system, const std::vector<item_id>& chosen) {
        if (-system.payment_under(chosen, work_) >= known_.need())
            offer_(system.solution(chosen));
    }

    /// The most undecided site.
    item_id branching_item(const chain_system& system,
                           const std::vector<decision>& decisions) override {
        std::pair<double, item_id> best{-1, no_item};
        for (item_id s{0}; s < system.sites(); ++s)
            if (const double doubt = system.share[s] * (1.01 - system.share[s]);
                decisions[s] == decision::open && doubt > best.first)
                best = {doubt, s};
        return best.second;
    }

    choice_visitor offer_;
    chain_ascent ascent_;
};

} // namespace

searcher_factory chain_branching(std::shared_ptr<const chain_system> root, bool pruning,
                                 const choice_visitor& offer, ledger& known, call_limits& limits) {
    const auto pool = std::make_shared<node_pool<chain_node>>(known, limits);
    std::vector<decision> all_open(root->sites(), decision::open);
    pool->add({std::move(root), std::move(all_open), known.upper_bound(), {}});
    return [pool, pruning, offer, &known, &limits](unsigned) {
        return std::make_unique<chain_searcher>(pool, pruning, offer, known, limits);
    };
}

} // namespace boost_tww::detail
