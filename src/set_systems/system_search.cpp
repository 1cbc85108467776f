#include "set_systems/system_search.hpp"

#include "heuristics/local_search.hpp"
#include "model_covers/count_cases.hpp"
#include "reductions/dominance.hpp"
#include "relaxation/certificate.hpp"
#include "relaxation/relaxation.hpp"
#include "schedule/branching_searcher.hpp"
#include "set_systems/branching_rule.hpp"
#include "set_systems/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {
namespace {

struct system_note {
    branching_rule::trial trial;
    std::shared_ptr<const count_case> unlisted; // for a node without a parent
};

using system_node = open_node<set_system, system_note>;

system_node node_of_case(count_case c, value_type bound) {
    bound = std::min(bound, c.bound);
    return {nullptr, {}, bound, {{}, std::make_shared<const count_case>(std::move(c))}};
}

class system_searcher final : public branching_searcher<set_system, certificate, system_note> {
public:
    system_searcher(const coverage_problem& p, std::shared_ptr<node_pool<node>> pool,
                    std::unique_ptr<side_rule> side, std::shared_ptr<const count_cases> cases,
                    bool pruning, ledger& known, call_limits& limits)
        : branching_searcher(std::move(pool), pruning, system_tuning::refix_divisor, known, limits),
          p_(p), side_(std::move(side)), cases_(std::move(cases)) {}

    /// Without a side rule it often ends first though its bound is not the best.
    search_progress progress() const override {
        search_progress now;
        if (side_)
            now.bound = pool_->bound();
        return now;
    }

private:
    bool build(node& unbuilt) override {
        const count_case& unlisted = *unbuilt.note.unlisted;
        if (unlisted.is_final)
            explore(cases_->system_of(unlisted, work_));
        else
            for (count_case& c : cases_->divide(unlisted, known_.need(), work_))
                pool_->add(node_of_case(std::move(c), unbuilt.bound));
        return true;
    }

    certificate relax_node(set_system& system, system_note& note) override {
        relaxed_ = relax(system, known_.need(), system_tuning::node_steps, work_);
        rule_.learn(std::exchange(note.trial, {}), relaxed_, known_.need());
        return certify(system, work_);
    }

    bool narrow(const set_system& system, std::vector<decision>& decisions) override {
        return !side_ || side_->narrow(system, decisions, work_);
    }

    item_id branching_item(const set_system& system,
                           const std::vector<decision>& decisions) override {
        const std::optional<item_id> loose =
            side_ ? side_->branching_item(system, decisions, work_) : std::nullopt;
        return loose ? *loose : rule_.choose(system, decisions, relaxed_, known_.need(), work_);
    }

    /// Greedy is exact when there is no choice, one pick, or no interaction. Under a side rule only
    /// the first holds, and a budget that pays for all items still leaves the choice of fewer.
    bool settle_directly(const set_system& system) override {
        if (side_ && system.k > 0 && (system.budget || system.k < system.items()))
            return false;
        if (system.budget
                ? system.k < system.items() || (!system.monotone && !system.groups.empty())
                : system.k > 1 && system.k < system.items() && !system.groups.empty())
            return false;
        local_search search(system, work_);
        if (system.monotone && system.k == system.items())
            search.adopt(first_numbers<item_id>(system.items()));
        else
            search.fill_greedily();
        // Only conflicts can leave a node without a solution.
        BOOST_ASSERT(search.complete() || !system.monotone);
        offer(search);
        return true;
    }

    void look_for_solution(const set_system& system) override {
        const std::uint64_t start = work_.spent();
        if (heuristic_work_ > start / system_tuning::heuristic_divisor)
            return;
        local_search search(system, work_);
        search.round_shares();
        if (search.complete() && !side_)
            search.descend();
        offer(search);
        heuristic_work_ += work_.spent() - start;
    }

    void offer(const local_search& search) {
        if (search.complete() && (search.value() >= known_.need() || !pruning_) &&
            (!side_ || p_.value(search.solution())))
            offer_filled(p_, search.solution(), search.value(), known_);
    }

    void equip(const node&, item_id item, node& with, node& without) override {
        const set_system& system = *with.parent;
        with.note.trial = branching_rule::make_trial(system, item, true, relaxed_);
        without.note.trial = branching_rule::make_trial(system, item, false, relaxed_);
        if (pruning_ && !side_)
            for (const item_id i : replaceable_items(system, item))
                if (without.decisions[i] == decision::open)
                    without.decisions[i] = decision::drop;
    }

    const coverage_problem& p_;
    std::unique_ptr<side_rule> side_;
    std::shared_ptr<const count_cases> cases_; // for vertex cover on a twin model
    branching_rule rule_;
    double relaxed_ = 0; // the estimate of the last node's bound
    std::uint64_t heuristic_work_ = 0;
};

} // namespace

searcher_factory system_search(const coverage_problem& p, const presolved& left, bool pruning,
                               ledger& known, call_limits& limits,
                               const side_rule_factory& make_rule) {
    BOOST_ASSERT(make_rule || p.is_in_system());
    meter work(limits);
    const auto pool = std::make_shared<node_pool<system_node>>(known, limits);
    std::shared_ptr<const count_cases> cases;
    if (!left.system && pruning && is_model_cover(p)) {
        cases = std::make_shared<const count_cases>(p, left.alive, work);
        pool->add(node_of_case(cases->whole(work), known.upper_bound()));
    } else {
        const auto root =
            left.system ? left.system
                        : std::make_shared<const set_system>(
                              core_system(p, left.alive, {left.multipliers, {}}, work).system);
        pool->add({root, left.decisions_on(*root), known.upper_bound(), {}});
    }
    return [&p, pool, cases, make_rule, pruning, &known, &limits](unsigned) {
        return std::make_unique<system_searcher>(p, pool, make_rule ? make_rule() : nullptr, cases,
                                                 pruning, known, limits);
    };
}

} // namespace boost_tww::detail
