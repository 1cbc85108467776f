#include "profile_table/table_method.hpp"

#include "profile_table/formula_table.hpp"
#include "profile_table/selection_table.hpp"
#include "profile_table/tuning.hpp"

namespace boost_tww::detail {

namespace {

class table_method final : public exact_method {
public:
    method name() const override { return method::twin_width; }

    using exact_method::refusal;

    const char* refusal(const coverage_problem& p) const override {
        if (p.rule.budget)
            return "the twin-width method does not serve budgets or least costs: use another "
                   "method";
        return p.rule.anchors.rows() > 0 ? "the twin-width method does not serve connected "
                                           "dominating set with fixed vertices: use another method"
                                         : nullptr;
    }

    std::optional<search_plan> plan(const coverage_problem& p, const presolved& left,
                                    const search_context& c) override {
        return delayed(p.footprint(), [&] {
            return make_selection_table(p, left, c.sequence, c.options.pruning, most_width(c),
                                        c.known, c.limits);
        });
    }

    std::optional<search_plan> plan(const formula_problem& p, const search_context& c) override {
        return delayed(p.graph->footprint(), [&] {
            return make_formula_table(p, c.sequence, c.options.pruning, most_width(c), c.known,
                                      c.limits);
        });
    }

private:
    static vertex_id most_width(const search_context& c) {
        return c.alone() ? no_vertex : table_tuning::automatic_width;
    }

    search_plan delayed(std::size_t footprint, searcher_factory make) const {
        return {name(), std::move(make), false, table_tuning::delay_in_passes * footprint};
    }
};

} // namespace

std::unique_ptr<exact_method> make_table_method() {
    return std::make_unique<table_method>();
}

} // namespace boost_tww::detail
