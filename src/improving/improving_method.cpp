#include "improving/improving_method.hpp"

#include "improving/connected_improver.hpp"
#include "improving/cover_improver.hpp"
#include "improving/improver.hpp"
#include "improving/tuning.hpp"
#include "improving/tuple_improver.hpp"
#include "relaxation/active_set.hpp"

#include <algorithm>
#include <atomic>
#include <memory>
#include <optional>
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

/// Gives an improver of any kind long turns while it gains, and short ones while it does not.
template <class Improver>
class improving_searcher final : public searcher {
public:
    template <class... Question>
    improving_searcher(const search_context& c, std::uint64_t number, const Question&... question)
        : known_(c.known), improver_(question..., number, c.known, c.limits) {}

    bool advance(std::uint64_t slice) override {
        // A step fails while there is no solution to start from.
        for (const std::uint64_t until = work_spent() + slice;
             work_spent() < until && !known_.settled() && improver_.step();) {
        }
        return true;
    }

    std::uint64_t work_spent() const override { return improver_.work_spent(); }

    double turn_length() const override {
        namespace tuning = improving_tuning;
        const bool is_gaining =
            work_spent() <
            std::max(tuning::patience * improver_.work_at_last_gain(), tuning::delay);
        return is_gaining ? tuning::gaining_turn : tuning::idle_turn;
    }

private:
    ledger& known_;
    Improver improver_;
};

class improving_method final : public exact_method {
public:
    method name() const override { return method::automatic; }

    std::optional<search_plan> plan(const coverage_problem& p, const presolved& left,
                                    const search_context& c) override {
        if (!left.system || (left.system->items() <= p.rule.k && !p.rule.budget))
            return std::nullopt;
        return p.rule.condition == side_condition::connected
                   ? plan_for<connected_improver>(c, 0, p, left)
                   : plan_for<relaxing_improver>(c, 0, p, left);
    }

    std::optional<search_plan> plan(const formula_problem& p, const search_context& c) override {
        search_plan later = plan_for<tuple_improver>(c, 1, p); // the first descent was number 0
        later.delay += improving_tuning::tuple_delay_in_passes * p.graph->footprint();
        return later;
    }

    std::optional<search_plan> plan(cover_question& question, const search_context& c) override {
        const auto next = std::make_shared<std::atomic<std::uint64_t>>(0);
        const auto make = [&question, &c, next] {
            return make_cover_improver(question, (*next)++, c.limits);
        };
        return search_plan{name(), make, crew::helping};
    }

private:
    /// Each thread's improver has a number of its own, from `first` on.
    template <class Improver, class... Question>
    search_plan plan_for(const search_context& c, std::uint64_t first,
                         const Question&... question) const {
        const auto next = std::make_shared<std::atomic<std::uint64_t>>(first);
        const auto make = [&c, &question..., next] {
            return std::make_unique<improving_searcher<Improver>>(c, (*next)++, question...);
        };
        return {name(), make, crew::helping, improving_tuning::delay};
    }
};

} // namespace

std::unique_ptr<exact_method> make_improving_method() {
    return std::make_unique<improving_method>();
}

} // namespace boost_tww::detail
