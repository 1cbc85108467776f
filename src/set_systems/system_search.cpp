#include "set_systems/system_search.hpp"

#include "heuristics/local_search.hpp"
#include "model_covers/count_cases.hpp"
#include "reductions/dominance.hpp"
#include "relaxation/certificate.hpp"
#include "relaxation/relaxation.hpp"
#include "schedule/node_pool.hpp"
#include "set_systems/branching_rule.hpp"
#include "set_systems/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {
namespace {

/// A subproblem: decisions on a system that it shares with its sibling, or else a case whose system
/// is yet to be built.
struct node {
    std::shared_ptr<const set_system> parent;
    std::vector<decision> decisions;
    value_type bound;
    branching_rule::trial trial;
    std::shared_ptr<const count_case> unlisted = nullptr;

    std::uint64_t bytes() const { return parent ? parent->lease.bytes() : 0; }
};

node node_of_case(count_case c, value_type bound) {
    bound = std::min(bound, c.bound);
    return {nullptr, {}, bound, {}, std::make_shared<const count_case>(std::move(c))};
}

class system_searcher final : public stepping_searcher {
public:
    system_searcher(const coverage_problem& p, std::shared_ptr<node_pool<node>> pool,
                    std::unique_ptr<side_rule> side, std::shared_ptr<const count_cases> cases,
                    bool pruning, ledger& known, call_limits& limits)
        : stepping_searcher(known, limits), p_(p), pool_(std::move(pool)), side_(std::move(side)),
          cases_(std::move(cases)), pruning_(pruning) {}

    bool step() override {
        std::optional<node> next = pool_->take(std::exchange(is_diving_, false));
        if (!next)
            return wait();
        known_.add_states(1);
        if (!pruning_ || next->bound >= known_.need())
            open(*next);
        pool_->retire(next->bound);
        return true;
    }

    /// Without a side rule it often ends first though its bound is not the best.
    search_progress progress() const override {
        search_progress now;
        if (side_)
            now.bound = pool_->bound();
        return now;
    }

private:
    void open(node& n) {
        if (!n.unlisted)
            return explore(n.parent->restricted(std::move(n.decisions), work_), n.bound, n.trial);
        if (n.unlisted->is_final)
            return explore(cases_->system_of(*n.unlisted, work_), n.bound, {});
        for (count_case& c : cases_->divide(*n.unlisted, known_.need(), work_))
            pool_->add(node_of_case(std::move(c), n.bound));
    }

    void explore(std::optional<set_system> system, value_type bound, branching_rule::trial trial) {
        while (system && !solve_directly(*system)) {
            std::vector<decision> decisions(system->items(), decision::open);
            if (!pruning_)
                return branch(std::move(*system), std::move(decisions), item_id(0), {bound, bound},
                              0);
            const double relaxed = relax(*system, known_.need(), system_tuning::node_steps, work_);
            rule_.learn(std::exchange(trial, {}), relaxed, known_.need());
            const certificate proof = certify(*system, work_);
            bound = std::min(bound, proof.bound());
            if (bound >= known_.need())
                look_for_solution(*system);
            const value_type need = known_.need();
            if (bound < need)
                return;
            for (item_id i{0}; i < system->items(); ++i) {
                if (proof.bound_with(i) < need)
                    decisions[i] = decision::drop;
                else if (proof.bound_without(i) < need)
                    decisions[i] = decision::take;
            }
            if (side_ && !side_->narrow(*system, decisions, work_))
                return;
            const std::size_t fixed =
                system->items() - static_cast<std::size_t>(std::count(
                                      decisions.begin(), decisions.end(), decision::open));
            if (system_tuning::refix_divisor * fixed < system->items()) {
                const std::optional<item_id> loose =
                    side_ ? side_->branching_item(*system, decisions, work_) : std::nullopt;
                const item_id item =
                    loose ? *loose : rule_.choose(*system, decisions, relaxed, need, work_);
                return branch(std::move(*system), std::move(decisions), item,
                              {std::min(bound, proof.bound_with(item)),
                               std::min(bound, proof.bound_without(item))},
                              relaxed);
            }
            system = system->restricted(std::move(decisions), work_);
        }
    }

    /// Greedy is exact when there is no choice, one pick, or no interaction. Under a side rule only
    /// the first holds, and a budget that pays for all items still leaves the choice of fewer.
    bool solve_directly(const set_system& system) {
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
        offer(search);
        return true;
    }

    void look_for_solution(const set_system& system) {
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

    struct side_bounds {
        value_type with;
        value_type without;
    };

    void branch(set_system system, std::vector<decision> decisions, item_id item,
                side_bounds bounds, double relaxed) {
        BOOST_ASSERT(decisions[item] == decision::open);
        const auto parent = std::make_shared<const set_system>(std::move(system));
        node lacking{parent, decisions, bounds.without,
                     branching_rule::make_trial(*parent, item, false, relaxed)};
        lacking.decisions[item] = decision::drop;
        if (pruning_ && !side_)
            for (const item_id i : replaceable_items(*parent, item))
                lacking.decisions[i] =
                    decisions[i] == decision::take ? decision::take : decision::drop;
        decisions[item] = decision::take;
        is_diving_ = true;
        pool_->add(std::move(lacking));
        pool_->add({parent, std::move(decisions), bounds.with,
                    branching_rule::make_trial(*parent, item, true, relaxed)});
    }

    const coverage_problem& p_;
    std::shared_ptr<node_pool<node>> pool_;
    std::unique_ptr<side_rule> side_;
    std::shared_ptr<const count_cases> cases_; // for vertex cover on a twin model
    bool pruning_;
    branching_rule rule_;
    bool is_diving_ = false; // whether its last node branched
    std::uint64_t heuristic_work_ = 0;
};

} // namespace

searcher_factory system_search(const coverage_problem& p, const presolved& left, bool pruning,
                               ledger& known, call_limits& limits,
                               const side_rule_factory& make_rule) {
    meter work(limits);
    const auto pool = std::make_shared<node_pool<node>>(known, limits);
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
