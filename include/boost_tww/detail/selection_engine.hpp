#ifndef BOOST_TWW_DETAIL_SELECTION_ENGINE_HPP
#define BOOST_TWW_DETAIL_SELECTION_ENGINE_HPP

#include <boost_tww/detail/intake.hpp>
#include <boost_tww/problem.hpp>
#include <boost_tww/solve_result.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace boost_tww::detail {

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

least_result<vertex_id> solve_least_selection(const instance& input,
                                              const std::vector<vertex_pair>* sequence,
                                              problem kind, const solve_options& options);

std::optional<value_type> evaluate_selection(const instance& input, problem kind,
                                             std::vector<vertex_id> chosen, std::size_t radius);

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
