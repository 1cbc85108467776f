#include "profile_table/formula_table.hpp"

#include "profile_table/formula_rules.hpp"
#include "profile_table/table_searcher.hpp"
#include "profile_table/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

namespace {

class formula_table final : public table_searcher {
public:
    formula_table(const formula_problem& p, ledger& known, call_limits& limits)
        : table_searcher(known, limits), p_(p), lease_(limits) {}

    bool set_up(given_sequence& sequence, bool pruning, vertex_id most_width) {
        tree_ = tree_for(p_.graph, sequence, most_width, work_, lease_);
        if (!tree_)
            return false;
        is_favourite_ = tree_->width() <= table_tuning::narrow_width &&
                        2 * p_.graph->edge_count() / p_.order() >=
                            table_tuning::degree_per_width * tree_->width();
        rules_.emplace(*tree_, p_, pruning, work_);
        // A profile names functions of this search's own diagram, so no other can share the table.
        table_.emplace(*tree_, false, work_.limits());
        start(*table_, *rules_, rules_->root(), pruning);
        return true;
    }

    search_progress progress() const override {
        search_progress now;
        if (is_favourite_)
            now.proper_role = role::favourite;
        return now;
    }

private:
    void offer(value_type value, const std::vector<cell>& leaves) override {
        std::vector<vertex_id> tuple(p_.variables(), no_vertex);
        for (const cell leaf : leaves)
            for_each_variable(formula_demand::unpack(demand_of(leaf)).placed, [&](unsigned i) {
                BOOST_ASSERT(tuple[i] == no_vertex);
                tuple[i] = node_of(leaf);
            });
        BOOST_ASSERT(std::find(tuple.begin(), tuple.end(), no_vertex) == tuple.end());
        known_.offer(value, p_.as_declared(tuple));
    }

    const formula_problem& p_;
    memory_lease lease_;
    std::shared_ptr<const contraction_tree> tree_;
    std::optional<profile_table> table_;
    std::optional<formula_rules> rules_;
    bool is_favourite_ = false;
};

} // namespace

std::unique_ptr<searcher> make_formula_table(const formula_problem& p, given_sequence& sequence,
                                             bool pruning, vertex_id most_width, ledger& known,
                                             call_limits& limits) {
    auto table = std::make_unique<formula_table>(p, known, limits);
    return table->set_up(sequence, pruning, most_width) ? std::move(table) : nullptr;
}

} // namespace boost_tww::detail
