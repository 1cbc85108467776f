#include "profile_table/selection_table.hpp"

#include "profile_table/cover_rules.hpp"
#include "profile_table/domination_rules.hpp"
#include "profile_table/kernel.hpp"
#include "profile_table/table_searcher.hpp"
#include "profile_table/tuning.hpp"

namespace boost_tww::detail {
namespace {

class selection_table final : public table_searcher {
public:
    selection_table(const coverage_problem& p, ledger& known, budget& limits)
        : table_searcher(known, limits), p_(p) {
        is_on_model_ = is_implicit(p);
    }

    bool set_up(const presolved& left, given_sequence& sequence, bool pruning,
                vertex_id most_width) {
        // A sequence of the graph says little about a power of it.
        const bool whole = p_.graph && p_.target_graph() == p_.graph.get() &&
                           (sequence.steps != nullptr || as_tree(*p_.graph) != nullptr);
        kernel core = whole ? whole_kernel(p_, left) : reduced_kernel(p_, left, work_, lease_);
        if (core.graph->order() == 1) {
            known_.offer(core.weights[0], left.alive);
            known_.exhausted();
            return false;
        }
        given_sequence none;
        tree_ = tree_for(core.graph, whole ? sequence : none, most_width, work_, lease_);
        if (!tree_)
            return false;
        original_ = std::move(core.original);
        const std::uint32_t k = std::min(p_.rule.k, static_cast<std::uint32_t>(left.alive.size()));
        if (p_.targets_are_edges()) {
            rules_ = std::make_unique<cover_rules>(*tree_, std::move(core.weights), core.candidates,
                                                   k, pruning, work_);
        } else {
            std::vector<multipliers> prices;
            // The second bound counts plain degrees, and is better far from the relaxed optimum.
            if (pruning)
                prices = {std::move(core.prices), {core.weights, 0}};
            rules_ = std::make_unique<domination_rules>(*tree_, p_.rule.condition, core.weights,
                                                        core.candidates, k, prices, work_);
        }
        start(*tree_, *rules_, {rules_->root()}, pruning);
        return true;
    }

    bool is_lagging() const override { return p_.rule.k > table_tuning::leading_picks; }

private:
    void offer(value_type value, const std::vector<cell>& leaves) override {
        std::vector<vertex_id> chosen;
        for (const cell leaf : leaves)
            if (rules_->count(leaf) > 0)
                chosen.push_back(original_.empty() ? node_of(leaf) : original_[node_of(leaf)]);
        offer_filled(p_, std::move(chosen), value, known_);
    }

    const coverage_problem& p_;
    std::shared_ptr<const contraction_tree> tree_;
    std::vector<vertex_id> original_;
    std::unique_ptr<selection_rules> rules_;
};

} // namespace

std::unique_ptr<searcher> make_selection_table(const coverage_problem& p, const presolved& left,
                                               given_sequence& sequence, bool pruning,
                                               vertex_id most_width, ledger& known,
                                               budget& limits) {
    auto table = std::make_unique<selection_table>(p, known, limits);
    return table->set_up(left, sequence, pruning, most_width) ? std::move(table) : nullptr;
}

} // namespace boost_tww::detail
