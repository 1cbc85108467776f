#include "improving/improving_method.hpp"

#include "improving/improver.hpp"
#include "improving/tuning.hpp"
#include "relaxation/active_set.hpp"

#include <algorithm>
#include <atomic>
#include <optional>

namespace boost_tww::detail {

namespace {

class improving_searcher final : public searcher {
public:
    /// The first of them has the relaxation too.
    improving_searcher(const coverage_problem& p, const presolved& left, std::uint64_t number,
                       ledger& known, budget& limits)
        : p_(p), left_(left), number_(number), known_(known), relaxation_work_(limits) {}

    // No proof depends on it, so it just ends if it lacks memory.
    bool advance(std::uint64_t slice) override {
        try {
            take_turn(static_cast<double>(slice));
            return true;
        } catch (const out_of_memory&) {
            relaxed_.reset();
            improver_.reset();
            return false;
        }
    }

private:
    std::uint64_t work_spent() const { return improver_->work_spent() + relaxation_work_.spent(); }

    void take_turn(double slice) {
        namespace tuning = improving_tuning;
        if (!improver_) {
            improver_.emplace(p_, *left_.system, number_, known_, relaxation_work_.limits());
            if (number_ == 0)
                relaxed_ =
                    left_.system->restricted(left_.decisions_on(*left_.system), relaxation_work_);
        }
        const bool is_gaining =
            improver_->work_spent() < tuning::patience * std::max(improver_->work_at_last_gain(),
                                                                  tuning::delay / tuning::patience);
        credit_ += slice * (is_gaining ? tuning::gaining_turn : tuning::idle_turn);
        while (credit_ > 0 && !known_.settled()) {
            const std::uint64_t start = work_spent();
            if (relaxed_ && relaxed_->k > 0 &&
                relaxation_work_.spent() * tuning::relaxation_divisor < start)
                relax_further();
            else if (!improver_->step())
                credit_ = 0; // until a method has found a first solution
            credit_ -= static_cast<double>(work_spent() - start);
        }
    }

    void relax_further() {
        rounds_.run_next(*relaxed_, known_, relaxation_work_);
        if (rounds_.is_solved())
            relaxed_.reset();
    }

    const coverage_problem& p_;
    const presolved& left_;
    std::uint64_t number_;
    ledger& known_;
    meter relaxation_work_;
    std::optional<improver> improver_;
    std::optional<set_system> relaxed_; // until it is solved
    relaxation_rounds rounds_;
    double credit_ = 0;
};

class improving_method final : public exact_method {
public:
    method name() const override { return method::automatic; }

    std::optional<search_plan> plan(const coverage_problem& p, const presolved& left,
                                    const search_context& context) override {
        if (!left.system || (left.system->items() <= p.rule.k && !p.rule.budget) ||
            p.rule.condition == side_condition::connected)
            return std::nullopt;
        const auto made = std::make_shared<std::atomic<std::uint64_t>>(0);
        const auto make = [&p, &left, &context, made] {
            return std::make_unique<improving_searcher>(p, left, (*made)++, context.known,
                                                        context.limits);
        };
        return search_plan{name(), make, true, improving_tuning::delay};
    }

    std::optional<search_plan> plan(const formula_problem&, const search_context&) override {
        return std::nullopt;
    }
};

} // namespace

std::unique_ptr<exact_method> make_improving_method() {
    return std::make_unique<improving_method>();
}

} // namespace boost_tww::detail
