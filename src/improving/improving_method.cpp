#include "improving/improving_method.hpp"

#include "improving/connected_improver.hpp"
#include "improving/improver.hpp"
#include "improving/tuning.hpp"
#include "improving/tuple_improver.hpp"
#include "relaxation/active_set.hpp"

#include <algorithm>
#include <atomic>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

namespace boost_tww::detail {

namespace {

/// An `improver` that solves the relaxation out between its steps, if it is the first.
class relaxing_improver {
public:
    relaxing_improver(const coverage_problem& p, const presolved& left, std::uint64_t number,
                      ledger& known, budget& limits)
        : known_(known), relaxation_work_(limits),
          improver_(p, *left.system, number, known, limits) {
        if (number == 0)
            relaxed_ = left.system->restricted(left.decisions_on(*left.system), relaxation_work_);
    }

    bool step() {
        if (!relaxed_ || relaxed_->k == 0 ||
            relaxation_work_.spent() * improving_tuning::relaxation_divisor >= work_spent())
            return improver_.step();
        rounds_.run_next(*relaxed_, known_, relaxation_work_);
        if (rounds_.is_solved())
            relaxed_.reset();
        return true;
    }

    std::uint64_t work_spent() const { return improver_.work_spent() + relaxation_work_.spent(); }
    std::uint64_t work_at_last_gain() const {
        return improver_.work_at_last_gain() + relaxation_work_.spent();
    }

private:
    ledger& known_;
    meter relaxation_work_;
    improver improver_;
    std::optional<set_system> relaxed_; // until it is solved
    relaxation_rounds rounds_;
};

/// Gives an improver of any kind long turns while it gains, and short ones while it does not. No
/// proof depends on it, so it just ends if it lacks memory.
template <class Make>
class improving_searcher final : public searcher {
public:
    improving_searcher(Make make, ledger& known) : make_(std::move(make)), known_(known) {}

    bool advance(std::uint64_t slice) override {
        try {
            if (!improver_)
                improver_ = make_();
            take_turn(static_cast<double>(slice));
            return true;
        } catch (const out_of_memory&) {
            improver_.reset();
            return false;
        }
    }

private:
    void take_turn(double slice) {
        namespace tuning = improving_tuning;
        const bool is_gaining =
            improver_->work_spent() <
            std::max(tuning::patience * improver_->work_at_last_gain(), tuning::delay);
        credit_ += slice * (is_gaining ? tuning::gaining_turn : tuning::idle_turn);
        while (credit_ > 0 && !known_.settled()) {
            const std::uint64_t start = improver_->work_spent();
            if (!improver_->step())
                credit_ = 0; // it has no solution to start from
            credit_ -= static_cast<double>(improver_->work_spent() - start);
        }
    }

    Make make_;
    ledger& known_;
    decltype(make_()) improver_;
    double credit_ = 0;
};

class improving_method final : public exact_method {
public:
    method name() const override { return method::automatic; }

    std::optional<search_plan> plan(const coverage_problem& p, const presolved& left,
                                    const search_context& c) override {
        if (!left.system || (left.system->items() <= p.rule.k && !p.rule.budget))
            return std::nullopt;
        if (p.rule.condition == side_condition::connected)
            return plan_for(c, [&p, &left, &c](std::uint64_t number) {
                return std::make_unique<connected_improver>(p, left, number, c.known, c.limits);
            });
        return plan_for(c, [&p, &left, &c](std::uint64_t number) {
            return std::make_unique<relaxing_improver>(p, left, number, c.known, c.limits);
        });
    }

    std::optional<search_plan> plan(const formula_problem& p, const search_context& c) override {
        search_plan later = plan_for(c, [&p, &c](std::uint64_t number) {
            return std::make_unique<tuple_improver>(p, number + 1, c.known, c.limits);
        });
        later.delay += improving_tuning::tuple_delay_in_passes * p.graph->footprint();
        return later;
    }

private:
    /// `make(number)` makes the improver of one thread.
    template <class Make>
    search_plan plan_for(const search_context& c, Make make) const {
        const auto numbered = [make, made = std::make_shared<std::atomic<std::uint64_t>>(0)] {
            return make((*made)++);
        };
        const auto searching = [numbered, &known = c.known] {
            return std::make_unique<improving_searcher<std::decay_t<decltype(numbered)>>>(numbered,
                                                                                          known);
        };
        return {name(), searching, true, improving_tuning::delay};
    }
};

} // namespace

std::unique_ptr<exact_method> make_improving_method() {
    return std::make_unique<improving_method>();
}

} // namespace boost_tww::detail
