#include "tuples/tuple_methods.hpp"

#include "tuples/tuple_improver.hpp"
#include "tuples/tuple_search.hpp"

namespace boost_tww::detail {

search_method tuple_branching_method() {
    search_method m{method::branch_and_bound, {}};
    m.for_formula = [](const formula_problem& p, const search_context& c) {
        return search_plan{tuple_search(p, c.options.pruning, c.known, c.limits),
                           sharing::dividing};
    };
    return m;
}

search_method tuple_improving_method() {
    // It lets the profile table go first, whose set-up is half as many passes over the graph.
    constexpr std::uint64_t set_up_passes = 400;
    search_method m{method::automatic, {}};
    m.for_formula = [](const formula_problem& p, const search_context& c) {
        const auto make = [&](unsigned thread) { // the first dive had the seed 0
            return std::make_unique<tuple_improver>(p, thread + 1, c.known, c.limits);
        };
        return search_plan{make, sharing::helping, role::improver,
                           set_up_passes * p.graph->footprint()};
    };
    return m;
}

} // namespace boost_tww::detail
