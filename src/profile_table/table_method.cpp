#include "profile_table/table_method.hpp"

#include "profile_table/formula_table.hpp"
#include "profile_table/selection_table.hpp"
#include "profile_table/tuning.hpp"

namespace boost_tww::detail {

namespace {

vertex_id most_width(const search_context& c) {
    return c.alone() ? no_vertex : table_tuning::automatic_width;
}

std::uint64_t set_up_work(const search_context& c, std::size_t footprint) {
    return c.alone() ? 0 : table_tuning::set_up_passes * footprint;
}

} // namespace

// For domination and formulas on a twin model the table mostly wins.
search_method table_method() {
    search_method m{method::twin_width,
                    {feature::independence, feature::connectedness, feature::edge_targets}};
    m.for_selection = [](const coverage_problem& p, const presolved& left,
                         const search_context& c) {
        const bool is_model_domination = is_implicit(p) && !p.targets_are_edges();
        // Elsewhere the further threads do more for the other methods.
        const bool is_shared = c.options.threads > 1 && (c.alone() || is_model_domination);
        const auto make = selection_table(p, left, c, most_width(c), is_shared);
        return search_plan{make, is_shared ? sharing::helping : sharing::none,
                           p.rule.k > many_picks ? role::outsider
                           : is_model_domination ? role::favourite
                                                 : role::usual,
                           set_up_work(c, p.footprint())};
    };
    m.for_formula = [](const formula_problem& p, const search_context& c) {
        const auto make = [&](unsigned) {
            return make_formula_table(p, c.sequence, c.options.pruning, most_width(c), c.known,
                                      c.limits);
        };
        return search_plan{make, sharing::none,
                           p.variables() > table_tuning::few_variables ? role::outsider
                           : as_tree(*p.graph) != nullptr              ? role::favourite
                                                                       : role::usual,
                           set_up_work(c, p.graph->footprint())};
    };
    return m;
}

} // namespace boost_tww::detail
