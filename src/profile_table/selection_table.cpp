#include "profile_table/selection_table.hpp"

#include "profile_table/cover_rules.hpp"
#include "profile_table/domination_rules.hpp"
#include "profile_table/kernel.hpp"
#include "profile_table/table_searcher.hpp"

#include <memory>
#include <mutex>

namespace boost_tww::detail {
namespace {

/// What the searchers of one question share.
struct common_table {
    memory_lease lease;
    kernel core;
    std::shared_ptr<const contraction_tree> tree;
    std::optional<profile_table> table; // nothing if there is no search
};

std::shared_ptr<common_table> set_up_table(const coverage_problem& p, const presolved& left,
                                           const search_context& c, vertex_id most_width,
                                           bool is_shared) {
    meter work(c.limits);
    auto made = std::make_shared<common_table>();
    made->lease = memory_lease(c.limits);
    // A sequence of the graph says little about a power of it.
    const bool whole = p.graph && p.target_graph() == p.graph.get() &&
                       (c.sequence.steps != nullptr || as_tree(*p.graph) != nullptr);
    made->core = whole ? whole_kernel(p, left) : reduced_kernel(p, left, work, made->lease);
    if (made->core.graph->order() == 1) {
        c.known.offer(made->core.weights[0], left.alive);
        c.known.exhausted();
        return made;
    }
    given_sequence none;
    made->tree =
        tree_for(made->core.graph, whole ? c.sequence : none, most_width, work, made->lease);
    if (made->tree)
        made->table.emplace(*made->tree, is_shared, c.limits);
    return made;
}

class selection_searcher final : public table_searcher {
public:
    selection_searcher(const coverage_problem& p, const presolved& left, const search_context& c,
                       std::shared_ptr<common_table> common)
        : table_searcher(c.known, c.limits), p_(p), common_(std::move(common)) {
        const kernel& core = common_->core;
        const bool pruning = c.options.pruning;
        const std::uint32_t k = std::min(p.rule.k, static_cast<std::uint32_t>(left.alive.size()));
        if (p.targets_are_edges())
            rules_ = std::make_unique<cover_rules>(*common_->tree, core.weights, core.candidates, k,
                                                   pruning, work_);
        else
            rules_ = std::make_unique<domination_rules>(
                *common_->tree, p.rule.condition, core.weights, core.candidates, k,
                pruning ? &core.multipliers : nullptr, work_);
        start(common_->table.value(), *rules_, {rules_->root()}, pruning);
    }

    /// On connected sets it seldom catches up with a better bound. Elsewhere it often does.
    search_progress progress() const override {
        search_progress now;
        if (p_.rule.condition == side_condition::connected)
            now.bound = own_bound();
        return now;
    }

private:
    void offer(value_type value, const std::vector<cell>& leaves) override {
        const std::vector<vertex_id>& original = common_->core.original;
        std::vector<vertex_id> chosen;
        for (const cell leaf : leaves)
            if (rules_->count(leaf) > 0)
                chosen.push_back(original.empty() ? node_of(leaf) : original[node_of(leaf)]);
        offer_filled(p_, std::move(chosen), value, known_);
    }

    const coverage_problem& p_;
    std::shared_ptr<common_table> common_;
    std::unique_ptr<selection_rules> rules_;
};

} // namespace

searcher_factory selection_table(const coverage_problem& p, const presolved& left,
                                 const search_context& context, vertex_id most_width,
                                 bool is_shared) {
    // The table goes with its last searcher, so that one that lacks memory frees it for the others.
    struct handle {
        std::mutex mutex;
        std::weak_ptr<common_table> common;
    };
    return [&, most_width, is_shared,
            held = std::make_shared<handle>()](unsigned) -> std::unique_ptr<searcher> {
        std::unique_lock<std::mutex> lock(held->mutex);
        std::shared_ptr<common_table> common = held->common.lock();
        if (!common)
            held->common = common = set_up_table(p, left, context, most_width, is_shared);
        lock.unlock();
        if (!common->table)
            return nullptr;
        return std::make_unique<selection_searcher>(p, left, context, std::move(common));
    };
}

} // namespace boost_tww::detail
