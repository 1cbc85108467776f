#include "profile_table/formula_table.hpp"

#include "profile_table/formula_rules.hpp"
#include "profile_table/table_searcher.hpp"
#include "profile_table/tuning.hpp"

namespace boost_tww::detail {

namespace {

class formula_table final : public table_searcher {
public:
    formula_table(const formula_problem& p, ledger& known, budget& limits)
        : table_searcher(known, limits), p_(p) {
        is_on_model_ = as_tree(*p.graph) != nullptr;
    }

    bool set_up(given_sequence& sequence, bool pruning, vertex_id most_width) {
        tree_ = tree_for(p_.graph, sequence, most_width, work_, lease_);
        if (!tree_)
            return false;
        rules_.emplace(*tree_, p_, pruning, work_);
        start(*tree_, *rules_, rules_->root(), pruning);
        return true;
    }

    bool is_lagging() const override { return p_.variables() > table_tuning::leading_variables; }

private:
    void offer(value_type value, const std::vector<cell>& leaves) override {
        std::vector<vertex_id> tuple(p_.variables());
        for (const cell leaf : leaves)
            for_each_variable(formula_demand::unpack(demand_of(leaf)).placed,
                              [&](unsigned i) { tuple[i] = node_of(leaf); });
        known_.offer(value, p_.as_declared(tuple));
    }

    const formula_problem& p_;
    std::shared_ptr<const contraction_tree> tree_;
    std::optional<formula_rules> rules_;
};

} // namespace

std::unique_ptr<searcher> make_formula_table(const formula_problem& p, given_sequence& sequence,
                                             bool pruning, vertex_id most_width, ledger& known,
                                             budget& limits) {
    auto table = std::make_unique<formula_table>(p, known, limits);
    return table->set_up(sequence, pruning, most_width) ? std::move(table) : nullptr;
}

} // namespace boost_tww::detail
