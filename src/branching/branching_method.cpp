#include "branching/branching_method.hpp"

#include "branching/connected_search.hpp"
#include "branching/system_search.hpp"
#include "branching/tuning.hpp"
#include "branching/tuple_search.hpp"

#include <memory>
#include <mutex>

namespace boost_tww::detail {

namespace {

bool is_connected(const coverage_problem& p) {
    return p.rule.condition == side_condition::connected;
}

class branching_method final : public exact_method {
public:
    method name() const override { return method::branch_and_bound; }

    std::optional<search_plan> plan(const coverage_problem& p, const presolved& left,
                                    const search_context& context) override {
        // The system of a twin model can be as large as its edge list, but its table serves no
        // budget.
        if (!context.alone() && !left.system && !p.rule.budget && p.rule.anchors.rows() == 0 &&
            !(context.options.pruning && is_model_cover(p)) && !is_listable(p, left.alive))
            return std::nullopt;
        const auto search = is_connected(p) ? connected_search : system_search;
        return search_plan{name(),
                           search(p, left, context.options.pruning, context.known, context.limits),
                           crew::dividing};
    }

    std::optional<search_plan> plan(const formula_problem& p,
                                    const search_context& context) override {
        return search_plan{name(),
                           tuple_search(p, context.options.pruning, context.known, context.limits),
                           crew::dividing};
    }

    using exact_method::plan;
};

class linking_method final : public exact_method {
public:
    method name() const override { return method::branch_and_bound; }

    std::optional<search_plan> plan(const coverage_problem& p, const presolved& left,
                                    const search_context& context) override {
        if (!is_connected(p) || !left.system || is_implicit(p) || p.rule.budget ||
            p.rule.anchors.rows() > 0)
            return std::nullopt;
        // Most questions end before its first turn, so the first thread to come builds its systems.
        struct shared_state {
            std::mutex mutex;
            searcher_factory search;
        };
        const auto make = [&p, &left, &context, shared = std::make_shared<shared_state>()] {
            const std::lock_guard<std::mutex> lock(shared->mutex);
            if (!shared->search)
                shared->search = system_search(p, left, true, context.known, context.limits);
            return shared->search();
        };
        return search_plan{name(), make, crew::dividing, branching_tuning::linking_delay};
    }

    using exact_method::plan;
};

} // namespace

std::unique_ptr<exact_method> make_branching_method() {
    return std::make_unique<branching_method>();
}

std::unique_ptr<exact_method> make_linking_method() {
    return std::make_unique<linking_method>();
}

} // namespace boost_tww::detail
