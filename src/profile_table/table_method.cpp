#include "profile_table/table_method.hpp"

#include "profile_table/formula_table.hpp"
#include "profile_table/selection_table.hpp"
#include "profile_table/tuning.hpp"

namespace boost_tww::detail {

namespace {

class table_method final : public exact_method {
public:
    method name() const override { return method::twin_width; }

    using exact_method::plan;
    using exact_method::refusal;

    const char* refusal(const coverage_problem& p) const override {
        if (p.rule.budget)
            return "the twin-width method does not serve budgets or least costs: use another "
                   "method";
        return p.rule.anchors.rows() > 0 ? "the twin-width method does not serve connected "
                                           "dominating set with fixed vertices: use another method"
                                         : nullptr;
    }

    /// On a large model a round of the front end is several passes over the tree, and the table
    /// often needs less than that.
    void try_early(const coverage_problem& p, const presolved& left, const search_context& c,
                   std::uint64_t work) override {
        if (!is_model_domination(p) || p.rule.k > table_tuning::leading_picks)
            return;
        try {
            if (const auto search = selection_table(p, left, c, no_vertex, false)())
                search->advance(work);
        } catch (const out_of_memory&) {
            // It gets another chance with better prices.
        }
    }

    std::optional<search_plan> plan(const coverage_problem& p, const presolved& left,
                                    const search_context& c) override {
        // Elsewhere the further threads do more for the other methods.
        const bool is_shared = c.options.threads > 1 && (c.alone() || is_model_domination(p));
        searcher_factory make = selection_table(p, left, c, most_width(c), is_shared);
        return search_plan{name(), std::move(make), is_shared ? crew::helping : crew::first_thread,
                           delay(c, p.footprint())};
    }

    std::optional<search_plan> plan(const formula_problem& p, const search_context& c) override {
        const auto make = [&] {
            return make_formula_table(p, c.sequence, c.options.pruning, most_width(c), c.known,
                                      c.limits);
        };
        return search_plan{name(), make, crew::first_thread, delay(c, p.graph->footprint())};
    }

private:
    static vertex_id most_width(const search_context& c) {
        return c.alone() ? no_vertex : table_tuning::automatic_width;
    }

    static std::uint64_t delay(const search_context& c, std::size_t footprint) {
        return c.alone() ? 0 : table_tuning::delay_in_passes * footprint;
    }
};

} // namespace

std::unique_ptr<exact_method> make_table_method() {
    return std::make_unique<table_method>();
}

} // namespace boost_tww::detail
