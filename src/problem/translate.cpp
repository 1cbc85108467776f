#include "problem/translate.hpp"

#include <boost_tww/detail/compact_graph.hpp>

namespace boost_tww::detail {

coverage_problem translate(const instance& input, problem kind, std::size_t radius) {
    if (radius == 0)
        throw invalid_input("the radius is 0, and must be 1 or more");
    if (!input.sites.empty() && kind != problem::dominating_set)
        throw invalid_input("a two-sided graph has only the problem of dominating set");
    if (!input.sites.empty() && radius != 1)
        throw invalid_input(
            "a site of a two-sided graph reaches just its own edges, so it has no radius in edges");
    coverage_problem p;
    p.graph = input.graph;
    p.candidates = input.candidates;
    p.candidates.resize(p.graph->order(), 1);
    if (kind == problem::vertex_cover) {
        if (radius != 1)
            throw invalid_input("vertex cover has no radius");
        if (!input.weights.empty())
            throw invalid_input("vertex cover counts edges, so it takes no vertex weights");
        return p;
    }
    p.reach = reach_in_graph(p.graph, radius);
    p.weights = input.weights;
    p.weights.resize(p.order(), 1);
    if (kind == problem::independent_dominating_set)
        p.rule.condition = side_condition::independent;
    else if (kind == problem::connected_dominating_set)
        p.rule.condition = side_condition::connected;
    return p;
}

coverage_problem translate_full_cover(const set_system& system) {
    coverage_problem p;
    p.candidates.assign(system.items(), 1);
    if (system.members.entries.size() == 2 * system.groups.size()) {
        std::vector<vertex_pair> edges;
        for (group_id g = 0; g < system.groups.size(); ++g)
            edges.emplace_back(system.members[g][0], system.members[g][1]);
        p.graph = std::make_shared<const compact_graph>(system.items(), edges);
    } else {
        p.reach = reach_by_lists(system.groups_of, checked_order(system.groups.size()));
        p.weights.assign(system.groups.size(), 1);
    }
    return p;
}

} // namespace boost_tww::detail
