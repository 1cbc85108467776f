#include "covers/cover_methods.hpp"

#include "covers/cover_branching.hpp"
#include "covers/cover_improver.hpp"
#include "covers/packing_search.hpp"

namespace boost_tww::detail {

search_method cover_branching_method() {
    search_method m{method::branch_and_bound, {feature::costs, feature::demands}};
    m.for_cover = [](cover_question& question, const search_context& c) {
        return search_plan{cover_branching(question, c.options.pruning, c.limits),
                           sharing::dividing};
    };
    return m;
}

search_method packing_method() {
    search_method m{method::branch_and_bound, {}};
    m.for_cover = [](cover_question& question,
                     const search_context& c) -> std::optional<search_plan> {
        if (!c.options.pruning)
            return std::nullopt;
        return search_plan{[&](unsigned) { return make_packing_search(question, c.limits); },
                           sharing::none, role::reserve};
    };
    return m;
}

// It has the usual role, since the bounds of a cover prune little until a good one is known.
search_method cover_weighting_method() {
    search_method m{method::automatic, {feature::costs, feature::demands}};
    m.for_cover = [](cover_question& question, const search_context& c) {
        return search_plan{
            [&](unsigned thread) { return make_cover_improver(question, thread, c.limits); },
            sharing::helping};
    };
    return m;
}

} // namespace boost_tww::detail
