#include "formula/compiled_formula.hpp"

#include "formula/evaluate.hpp"
#include "formula/syntax.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <numeric>
#include <set>
#include <string>

namespace boost_tww::detail {

namespace {

constexpr unsigned candidate_label = atom_query::labels - 1;

using operation = diagram::operation;

/// Translates conditions, for one order of the variables.
class translator {
public:
    translator(const formula_problem& p, const std::vector<variable>& order, diagram& d)
        : p_(p), order_(order), d_(d) {}

    function_id guard() {
        function_id f = of(p_.source.guard());
        for (unsigned i = 0; p_.has_candidates && i < p_.variables(); ++i)
            f = d_.apply(operation::multiply, f, label(i, candidate_label));
        return f;
    }

    function_id worth() {
        function_id f = diagram::zero;
        for (const count_sum::term& t : p_.source.sum().terms)
            f = d_.apply(operation::add, f,
                         d_.apply(operation::multiply, d_.constant(t.factor), of(t.counted)));
        return f;
    }

private:
    unsigned number(const std::string& name) const {
        return name == counted_name ? atom_query::variables
                                    : static_cast<unsigned>(index_of(order_, name));
    }

    function_id label(unsigned variable, unsigned label) {
        return d_.branch(atom_query::label(variable, label),
                         {diagram::zero, diagram::one, diagram::one});
    }

    function_id negated(function_id f) { return d_.subtract(diagram::one, f); }

    function_id of_atom(const condition_node& node) {
        BOOST_ASSERT(node.kind <= connective::equal);
        if (node.first.empty())
            return node.kind == connective::truth ? diagram::one : diagram::zero;
        const unsigned a = number(node.first);
        if (node.kind == connective::label) {
            const auto& names = p_.source.labels();
            return label(a,
                         static_cast<unsigned>(std::find(names.begin(), names.end(), node.second) -
                                               names.begin()));
        }
        const unsigned b = number(node.second);
        std::array<function_id, 3> next{};
        next[node.kind == connective::equal ? same : joined] = diagram::one;
        return a == b ? next[same]
                      : d_.branch(atom_query::between(std::min(a, b), std::max(a, b)), next);
    }

    function_id of(const condition& c) {
        const condition_node& node = c.node();
        if (node.operands.empty())
            return of_atom(node);
        BOOST_ASSERT(!node.is_quantifier());
        function_id f = of(node.operands[0]);
        if (node.kind == connective::negation || node.kind == connective::implication)
            f = negated(f);
        for (std::size_t i = 1; i < node.operands.size(); ++i) {
            const function_id g = of(node.operands[i]);
            if (node.kind == connective::equivalence)
                f = d_.apply(operation::maximum, d_.apply(operation::multiply, f, g),
                             d_.apply(operation::multiply, negated(f), negated(g)));
            else
                f = d_.apply(node.kind == connective::conjunction ? operation::multiply
                                                                  : operation::maximum,
                             f, g);
        }
        return f;
    }

    const formula_problem& p_;
    const std::vector<variable>& order_;
    diagram& d_;
};

/// The number of placed variables that the guard outright puts next to v.
std::size_t ties(const condition& guard, const variable& v, const std::vector<variable>& placed) {
    const condition_node& node = guard.node();
    std::size_t count = 0;
    if (node.kind == connective::conjunction)
        for (const condition& operand : node.operands)
            count += ties(operand, v, placed);
    if ((node.kind == connective::adjacent || node.kind == connective::equal) &&
        (node.first == v.name() || node.second == v.name()))
        count = index_of(placed, node.first == v.name() ? node.second : node.first) < placed.size()
                    ? 1
                    : 0;
    return count;
}

} // namespace

formula_problem::formula_problem(const instance& input, const formula& f)
    : source(f), graph(input.graph), weights(input.weights), labels(order()),
      has_candidates(!input.candidates.empty()) {
    weights.resize(order(), 1);
    reach = graph->neighbour_sums(weights);
    ranking.resize(order());
    std::iota(ranking.begin(), ranking.end(), vertex_id{0});
    std::stable_sort(ranking.begin(), ranking.end(),
                     [&](vertex_id a, vertex_id b) { return reach[a] > reach[b]; });
    const std::vector<const vertex_mask*> masks = bound_labels(input, f);
    for (vertex_id v = 0; v < order(); ++v) {
        heaviest = std::max(heaviest, weights[v]);
        labels[v] = input.is_candidate(v) ? 1U << candidate_label : 0;
        for (std::size_t i = 0; i < masks.size(); ++i)
            labels[v] |= (*masks[i])[v] != 0 ? 1U << i : 0;
    }
    for (std::vector<variable> left = f.variables(); !left.empty();) {
        const auto next =
            std::max_element(left.begin(), left.end(), [&](const variable& a, const variable& b) {
                return ties(f.guard(), a, ordered) < ties(f.guard(), b, ordered);
            });
        ordered.push_back(*next);
        left.erase(next);
    }
}

std::vector<vertex_id> formula_problem::as_declared(const std::vector<vertex_id>& tuple) const {
    std::vector<vertex_id> result;
    for (const variable& v : source.variables())
        result.push_back(tuple[index_of(ordered, v.name())]);
    return result;
}

compiled_formula::compiled_formula(const formula_problem& p, meter& work)
    : functions(work), guard(translator(p, p.ordered, functions).guard()),
      worth(translator(p, p.ordered, functions).worth()) {
    BOOST_ASSERT(functions[guard].reads == 0 &&
                 functions[guard].most == (guard == diagram::zero ? 0 : 1));
}

variable_set compiled_formula::interchangeable(const formula_problem& p) {
    variable_set found = 0;
    for (unsigned i = 1; i < p.variables(); ++i) {
        std::vector<unsigned> places(p.variables());
        std::iota(places.begin(), places.end(), 0U);
        std::swap(places[i - 1], places[i]);
        if (is_invariant(p, places))
            found |= 1U << i;
    }
    return found;
}

bool compiled_formula::is_invariant(const formula_problem& p, const std::vector<unsigned>& places) {
    BOOST_ASSERT(std::set<unsigned>(places.begin(), places.end()).size() == p.variables());
    std::vector<variable> order = p.ordered;
    for (unsigned i = 0; i < p.variables(); ++i)
        order[places[i]] = p.ordered[i];
    translator moved(p, order, functions);
    return moved.guard() == guard && moved.worth() == worth;
}

} // namespace boost_tww::detail
