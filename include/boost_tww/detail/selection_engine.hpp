#ifndef BOOST_TWW_DETAIL_SELECTION_ENGINE_HPP
#define BOOST_TWW_DETAIL_SELECTION_ENGINE_HPP

#include <boost_tww/detail/amounts.hpp>
#include <boost_tww/detail/intake.hpp>
#include <boost_tww/detail/rounding.hpp>
#include <boost_tww/problem.hpp>
#include <boost_tww/solve_result.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// What a question may spend: exactly so many vertices, or a budget in the units of the costs.
struct allowance {
    enum class kind { vertices, budget };

    kind type;
    spend_type amount;

    static allowance of_vertices(std::size_t k) { return {kind::vertices, k}; }

    template <class Amount>
    static allowance of_budget(const Amount& budget, const instance& input) {
        return {kind::budget, static_cast<spend_type>(budget_in_units(budget, input))};
    }

    bool is_budget() const { return type == kind::budget; }
    /// The number of vertices, if it is no budget.
    std::size_t count() const { return static_cast<std::size_t>(amount); }
};

/// One of the next two.
solve_result<vertex_id> solve_selection(const instance& input, problem kind, allowance allowed,
                                        const solve_options& options);

/// `sequence` is null, or valid for the graph.
solve_result<vertex_id> solve_selection(const instance& input,
                                        const std::vector<vertex_pair>* sequence, problem kind,
                                        std::size_t k, const solve_options& options);

/// `budget` is in the units of the costs.
solve_result<vertex_id> solve_selection_within(const instance& input, problem kind,
                                               value_type budget, const solve_options& options);

std::vector<solve_result<vertex_id>> solve_each_selection(const instance& input,
                                                          const std::vector<vertex_pair>* sequence,
                                                          problem kind, std::size_t most,
                                                          const solve_options& options);

/// It may stop once it knows whether a cost of `enough` is.
least_result<vertex_id> solve_least_selection(const instance& input,
                                              const std::vector<vertex_pair>* sequence,
                                              problem kind, const solve_options& options,
                                              std::optional<value_type> enough = {});

std::optional<value_type> evaluate_selection(const instance& input, problem kind,
                                             std::vector<vertex_id> chosen, spend_type radius);

template <class Vertex>
solve_result<Vertex> to_descriptors(const solve_result<vertex_id>& result,
                                    const vertex_numbering<Vertex>& ids) {
    return {result, ids.descriptors(result.vertices)};
}

template <class Vertex>
least_result<Vertex> to_descriptors(const least_result<vertex_id>& result,
                                    const vertex_numbering<Vertex>& ids) {
    return {result, ids.descriptors(result.vertices)};
}

template <class Vertex>
std::vector<solve_result<Vertex>>
to_descriptors(const std::vector<solve_result<vertex_id>>& results,
               const vertex_numbering<Vertex>& ids) {
    std::vector<solve_result<Vertex>> mapped;
    mapped.reserve(results.size());
    for (const solve_result<vertex_id>& result : results)
        mapped.push_back(to_descriptors(result, ids));
    return mapped;
}

} // namespace boost_tww::detail

#endif
