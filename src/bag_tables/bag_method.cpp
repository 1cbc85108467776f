#include "bag_tables/bag_method.hpp"

#include "bag_tables/bag_solver.hpp"
#include "bag_tables/cover_tables.hpp"
#include "bag_tables/tangle.hpp"
#include "reductions/dominance.hpp"

#include <algorithm>

namespace boost_tww::detail {

namespace {

/// The system of what the front end has left, which holds for this k only.
set_system system_of_survivors(const coverage_problem& p, const presolved& left, meter& work) {
    if (!left.system)
        return core_system(p, left.alive, {left.multipliers, {}}, work).system;
    return left.system->restricted(left.decisions_on(*left.system), work).value();
}

/// A system that holds for every k. `multipliers` only guide the first price.
set_system system_of_all(const coverage_problem& p, const multiplier_list& multipliers,
                         bool pruning, meter& work) {
    set_system all = core_system(p, p.candidate_list(), {multipliers, {}}, work).system;
    all.allow(all.full_allowance());
    if (!pruning || !p.is_monotone())
        return all;
    std::vector<decision> decisions(all.items(), decision::open);
    for (const item_id i : contained_items(all, work))
        decisions[i] = decision::drop;
    return all.restricted(std::move(decisions), work).value();
}

/// The tables of one call. In a series they last from one k to the next.
struct kept_tables {
    void set_up(const coverage_problem& p, const presolved* left, const search_context& c) {
        effort.threads = c.options.threads;
        effort.pruning = c.options.pruning;
        meter work(c.limits);
        solver.reset();
        solver.emplace(
            c.in_series ? system_of_all(p, left != nullptr ? left->multipliers : multiplier_list(),
                                        effort.pruning, work)
                        : system_of_survivors(p, *left, work),
            effort, c.limits);
    }

    /// Frees the tables for the other methods.
    void give_up() {
        solver.reset();
        lacked_memory = true;
    }

    bag_effort effort;
    std::optional<bag_solver> solver;
    bool lacked_memory = false;
};

class bag_searcher final : public searcher {
public:
    bag_searcher(kept_tables& tables, const coverage_problem& p, const presolved& left,
                 const search_context& c)
        : tables_(tables), p_(p), left_(left), context_(c) {}

    bool advance(std::uint64_t slice) override {
        try {
            if (!std::exchange(has_begun_, true))
                begin();
            take_steps(*tables_.solver, spent_ + slice);
            return true;
        } catch (const out_of_memory&) {
            tables_.give_up();
            throw;
        }
    }

    std::uint64_t work_spent() const override { return spent_; }

    search_progress progress() const override {
        return has_begun_ ? tables_.solver->progress() : search_progress();
    }

private:
    void begin() {
        if (!tables_.solver || !context_.in_series)
            tables_.set_up(p_, &left_, context_);
        tables_.solver->ask(p_, context_.known, context_.least);
    }

    /// Searches that end in their first round are too short to be worth a pause.
    void take_steps(bag_solver& solver, std::uint64_t until) {
        while (!context_.known.settled() && (spent_ < until || solver.is_easy())) {
            const std::uint64_t start = solver.work_spent();
            solver.step();
            spent_ += solver.work_spent() - start;
        }
    }

    kept_tables& tables_;
    const coverage_problem& p_;
    const presolved& left_;
    const search_context& context_;
    bool has_begun_ = false;
    std::uint64_t spent_ = 0;
};

/// The price for reaching everything is known without the first bounds. And once a series has
/// needed the tables, what they have learnt answers most further k.
void start_ahead(kept_tables& tables, const coverage_problem& p, const search_context& c) {
    const bool for_everything = c.least != nullptr && c.least->target == p.total_weight();
    if (!c.in_series || !c.options.pruning || tables.lacked_memory ||
        (!tables.solver && !(for_everything && is_listable(p))))
        return;
    try {
        if (!tables.solver)
            tables.set_up(p, nullptr, c);
        bag_solver& solver = *tables.solver;
        if (!c.alone() && !solver.has_searched() && solver.tangle() != tangle::sparse)
            return;
        solver.ask(p, c.known, c.least);
        while (solver.is_easy() && !c.known.settled())
            solver.step();
    } catch (const out_of_memory&) {
        tables.give_up();
    }
}

std::optional<search_plan> plan_selection(kept_tables& tables, const coverage_problem& p,
                                          const presolved& left, const search_context& c) {
    if (!c.alone() && (tables.lacked_memory || ((c.in_series || !left.system) && !is_listable(p))))
        return std::nullopt;
    const auto make = [&](unsigned) -> std::unique_ptr<searcher> {
        if (!c.alone() && left.system &&
            tangle_of(left.system->members, left.system->groups_of) == tangle::tight)
            return nullptr;
        return std::make_unique<bag_searcher>(tables, p, left, c);
    };
    const std::size_t size = left.system ? left.system->size() : p.footprint();
    return search_plan{make, sharing::none, role::usual,
                       p.rule.k > many_picks ? 0 : bag_tuning::set_up_per_entry * size};
}

std::optional<search_plan> plan_cover(bag_effort effort, cover_question& question,
                                      const search_context& c) {
    const cover_system& system = question.system;
    const tangle kind = c.alone() ? tangle::sparse : tangle_of(system.sites_of, system.targets_of);
    if (!c.options.pruning || kind == tangle::tight)
        return std::nullopt;
    effort.threads = c.options.threads;
    return search_plan{
        [&, effort](unsigned) { return make_cover_tables(question, effort, c.limits); },
        sharing::none, role::usual,
        kind == tangle::sparse ? 0 : bag_tuning::set_up_per_entry * system.size()};
}

} // namespace

search_method bag_method(const bag_effort& effort) {
    const auto tables = std::make_shared<kept_tables>();
    tables->effort = effort;
    search_method m{method::bag_tables,
                    {feature::costs, feature::independence, feature::edge_targets}};
    m.for_selection = [tables](const coverage_problem& p, const presolved& left,
                               const search_context& c) {
        return plan_selection(*tables, p, left, c);
    };
    m.for_cover = [effort](cover_question& question, const search_context& c) {
        return plan_cover(effort, question, c);
    };
    m.head_start = [tables](const coverage_problem& p, const search_context& c) {
        start_ahead(*tables, p, c);
    };
    return m;
}

} // namespace boost_tww::detail
