#include "branching/tuple_search.hpp"
#include "formula/evaluate.hpp"
#include "profile_table/formula_rules.hpp"
#include "profile_table/table_searcher.hpp"
#include "sequence/tree_source.hpp"

#include <memory>
#include <optional>
#include <vector>

namespace boost_tww::detail {

namespace {

class formula_table final : public table_searcher {
public:
    formula_table(const formula_problem& p, ledger& known, budget& limits)
        : table_searcher(known, limits), p_(p) {}

    bool set_up(const std::vector<vertex_pair>* sequence, bool pruning, vertex_id most_width) {
        given_sequence given{sequence, nullptr};
        tree_ = tree_for(p_.graph, given, most_width, work_, lease_);
        if (!tree_)
            return false;
        rules_.emplace(*tree_, p_, pruning, work_);
        start(*tree_, *rules_, rules_->root(), pruning);
        return true;
    }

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

/// A short dive, so that a table that is stopped still has a tuple to show.
void find_first_tuple(const formula_problem& p, value_range range, bool pruning, ledger& known,
                      budget& limits) {
    ledger dive(range.least, range.most, {});
    tuple_search(p, tuple_goal::first_solution, dive, limits)()->advance(
        20 * p.graph->footprint() * p.variables() * p.variables());
    const solve_result<vertex_id> found = dive.result();
    if (found.has_solution)
        known.offer(found.value, found.vertices);
    if (pruning)
        known.bound(dive.upper_bound());
}

void search(const formula_problem& p, const std::vector<vertex_pair>* sequence, value_range range,
            const solve_options& options, ledger& known, budget& limits) {
    search_plan plan;
    // A single vertex has no contraction to split.
    if (options.method != method::twin_width || p.order() == 1)
        plan.branching = tuple_search(
            p, options.pruning ? tuple_goal::optimum : tuple_goal::every_tuple, known, limits);
    else
        find_first_tuple(p, range, options.pruning, known, limits);
    if (options.method != method::branch_and_bound && p.order() > 1)
        plan.table = [&] {
            auto table = std::make_unique<formula_table>(p, known, limits);
            const vertex_id most_width =
                options.method == method::automatic ? automatic_width : no_vertex;
            return table->set_up(sequence, options.pruning, most_width) ? std::move(table)
                                                                        : nullptr;
        };
    plan.head_start = 200 * p.graph->footprint();
    run_plan(plan, options.threads, known, limits);
}

} // namespace

solve_result<vertex_id> solve_formula(const instance& input,
                                      const std::vector<vertex_pair>* sequence, const formula& f,
                                      const solve_options& options) {
    if (options.radius != 1)
        throw invalid_input("a formula has no radius: check it on graph_power(g, radius)");
    if (options.at_least && f.threshold() && options.at_least != f.threshold())
        throw invalid_input("the formula and the options have different thresholds");
    const value_range range = sum_range(input, f);
    const formula_problem p(input, f);
    ledger known(range.least, range.most, options.at_least ? options.at_least : f.threshold());
    known.credit(method::branch_and_bound);
    run_limited(options, known, [&](budget& limits) {
        if (p.order() == 0)
            return known.exhausted();
        search(p, sequence, range, options, known, limits);
    });
    return known.result(options.method);
}

} // namespace boost_tww::detail
