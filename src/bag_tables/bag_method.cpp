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
        return core_system(p, left.alive, {left.prices, {}}, work).system;
    return left.system->restricted(left.decisions_on(*left.system), work).value();
}

/// A system that holds for every k. `prices` only guide the first price.
set_system system_of_all(const coverage_problem& p, const multipliers& prices, bool pruning,
                         meter& work) {
    set_system all = core_system(p, p.candidate_list(), {prices, {}}, work).system;
    all.allow(all.full_allowance());
    if (!pruning || !p.is_monotone())
        return all;
    std::vector<decision> decisions(all.items(), decision::open);
    for (const item_id i : contained_items(all, work))
        decisions[i] = decision::drop;
    return all.restricted(std::move(decisions), work).value();
}

class bag_method final : public exact_method {
public:
    explicit bag_method(const bag_effort& effort) : effort_(effort) {}

    method name() const override { return method::bag_tables; }

    const char* refusal(const coverage_problem& p) const override {
        return p.rule.condition == side_condition::connected
                   ? "the bag-tables method does not serve connected dominating set: use another "
                     "method"
                   : nullptr;
    }
    const char* refusal(const formula_problem&) const override {
        return "the bag-tables method does not serve formulas: use another method";
    }

    /// The price for reaching everything is known without the first bounds. And once a series has
    /// needed the tables, what they have learnt answers most further k.
    void head_start(const coverage_problem& p, const search_context& context) override {
        const bool for_everything =
            context.least != nullptr && context.least->target == p.total_weight();
        if (!context.in_series || !context.options.pruning || lacked_memory_ ||
            (!solver_ && !(for_everything && is_listable(p))))
            return;
        try {
            if (!solver_)
                set_up(p, nullptr, context);
            if (!context.alone() && !solver_->has_searched() && solver_->tangle() != tangle::sparse)
                return;
            solver_->ask(p, context.known, context.least);
            while (solver_->is_easy() && !context.known.settled())
                solver_->step();
        } catch (const out_of_memory&) {
            give_up();
        }
    }

    std::optional<search_plan> plan(const coverage_problem& p, const presolved& left,
                                    const search_context& context) override {
        if (!context.alone() &&
            (lacked_memory_ || ((context.in_series || !left.system) && !is_listable(p))))
            return std::nullopt;
        const auto make = [this, &p, &left, &context]() -> std::unique_ptr<searcher> {
            if (!context.alone() && left.system &&
                tangle_of(left.system->members, left.system->groups_of) == tangle::tight)
                return nullptr;
            return std::make_unique<bag_searcher>(*this, p, left, context);
        };
        const std::size_t size = left.system ? left.system->size() : p.footprint();
        return search_plan{name(), make, crew::first_thread,
                           p.rule.k > bag_tuning::many_picks ? 0
                                                             : bag_tuning::delay_per_entry * size};
    }

    std::optional<search_plan> plan(cover_question& question,
                                    const search_context& context) override {
        const cover_system& system = question.system;
        if (!context.options.pruning || !system.has_unit_demands())
            return std::nullopt;
        effort_.threads = context.options.threads;
        const auto make = [&, effort = effort_] {
            return make_cover_tables(question, effort, context.limits);
        };
        const tangle kind =
            context.alone() ? tangle::sparse : tangle_of(system.sites_of, system.targets_of);
        if (kind == tangle::tight)
            return std::nullopt;
        return search_plan{name(), make, crew::first_thread,
                           kind == tangle::sparse ? 0
                                                  : bag_tuning::delay_per_entry * system.size()};
    }

    using exact_method::plan;
    using exact_method::refusal;

private:
    class bag_searcher final : public searcher {
    public:
        bag_searcher(bag_method& owner, const coverage_problem& p, const presolved& left,
                     const search_context& context)
            : owner_(owner), p_(p), left_(left), context_(context) {}

        bool advance(std::uint64_t slice) override {
            try {
                if (!std::exchange(has_begun_, true))
                    begin();
                take_steps(*owner_.solver_, spent_ + slice);
                return true;
            } catch (const out_of_memory&) {
                owner_.give_up();
                throw;
            }
        }

        std::uint64_t work_spent() const override { return spent_; }

        double turn_length() const override {
            if (!has_begun_)
                return 1;
            const bag_solver& solver = *owner_.solver_;
            return !solver.is_leading()  ? bag_tuning::lagging_turn
                   : solver.is_gaining() ? bag_tuning::gaining_turn
                                         : 1;
        }

    private:
        void begin() {
            if (!owner_.solver_ || !context_.in_series)
                owner_.set_up(p_, &left_, context_);
            owner_.solver_->ask(p_, context_.known, context_.least);
        }

        void take_steps(bag_solver& solver, std::uint64_t until) {
            while (!context_.known.settled() && (spent_ < until || solver.is_easy())) {
                const std::uint64_t start = solver.work_spent();
                solver.step();
                spent_ += solver.work_spent() - start;
            }
        }

        bag_method& owner_;
        const coverage_problem& p_;
        const presolved& left_;
        const search_context& context_;
        bool has_begun_ = false;
        std::uint64_t spent_ = 0;
    };

    void set_up(const coverage_problem& p, const presolved* left, const search_context& context) {
        effort_.threads = context.options.threads;
        effort_.pruning = context.options.pruning;
        meter work(context.limits);
        solver_.reset();
        solver_.emplace(context.in_series
                            ? system_of_all(p, left != nullptr ? left->prices : multipliers(),
                                            effort_.pruning, work)
                            : system_of_survivors(p, *left, work),
                        effort_, context.limits);
    }

    /// Frees the tables for the other methods.
    void give_up() {
        solver_.reset();
        lacked_memory_ = true;
    }

    bag_effort effort_;
    std::optional<bag_solver> solver_;
    bool lacked_memory_ = false;
};

} // namespace

std::unique_ptr<exact_method> make_bag_method() {
    return make_bag_method_with({});
}

std::unique_ptr<exact_method> make_bag_method_with(const bag_effort& effort) {
    return std::make_unique<bag_method>(effort);
}

} // namespace boost_tww::detail
