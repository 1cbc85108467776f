#include <boost_tww/formulas.hpp>

#include <algorithm>
#include <string>
#include <vector>

namespace boost_tww::formulas {
namespace {

std::vector<variable> numbered(const std::string& stem, std::size_t k) {
    std::vector<variable> variables;
    // One too many is enough for the formula to refuse them.
    for (std::size_t i = 1; i <= std::min(k, max_formula_variables + 1); ++i)
        variables.emplace_back(stem + std::to_string(i));
    return variables;
}

count_sum dominated_by(const std::vector<variable>& chosen) {
    const variable y("y");
    condition dominated = any_of({});
    for (const variable& x : chosen) {
        const condition near = y == x || adjacent(x, y);
        dominated = &x == chosen.data() ? near : dominated || near;
    }
    return count(dominated);
}

} // namespace

formula dominating_set(std::size_t k) {
    const std::vector<variable> x = numbered("x", k);
    return exists(x, all_distinct(x), dominated_by(x));
}

formula vertex_cover(std::size_t k) {
    const std::vector<variable> x = numbered("x", k);
    const variable y("y");
    count_sum edges;
    for (std::size_t i = 0; i < x.size(); ++i) {
        condition first_covered_here = adjacent(x[i], y);
        for (std::size_t earlier = 0; earlier < i; ++earlier)
            first_covered_here = first_covered_here && y != x[earlier];
        edges = edges + count(first_covered_here);
    }
    return exists(x, all_distinct(x), edges);
}

formula dominating_set_in_triangles(std::size_t k) {
    const std::vector<variable> x = numbered("x", k);
    const std::vector<variable> p = numbered("p", k);
    const std::vector<variable> q = numbered("q", k);
    std::vector<variable> all = x;
    std::vector<condition> guard;
    if (k > 1)
        guard.push_back(all_distinct(x));
    for (std::size_t i = 0; i < x.size(); ++i) {
        all.insert(all.end(), {p[i], q[i]});
        guard.push_back(adjacent(x[i], p[i]) && adjacent(x[i], q[i]) && adjacent(p[i], q[i]));
    }
    return exists(all, all_of(guard), dominated_by(x));
}

formula two_independent_set(std::size_t k) {
    const std::vector<variable> x = numbered("x", k);
    const variable y("y");
    std::vector<condition> apart;
    std::vector<condition> between;
    for (std::size_t i = 0; i < x.size(); ++i)
        for (std::size_t j = i + 1; j < x.size(); ++j) {
            apart.push_back(x[i] != x[j] && !adjacent(x[i], x[j]));
            between.push_back(adjacent(x[i], y) && adjacent(x[j], y));
        }
    return exists(x, all_of(apart), -count(any_of(between)));
}

} // namespace boost_tww::formulas
