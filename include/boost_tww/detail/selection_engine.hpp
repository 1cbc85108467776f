#ifndef BOOST_TWW_DETAIL_SELECTION_ENGINE_HPP
#define BOOST_TWW_DETAIL_SELECTION_ENGINE_HPP

#include <boost_tww/detail/intake.hpp>
#include <boost_tww/problem.hpp>
#include <boost_tww/solve_result.hpp>

namespace boost_tww::detail {

/// `sequence` is null, or valid for the graph.
solve_result<vertex_id> solve_selection(const instance& input,
                                        const std::vector<vertex_pair>* sequence, problem kind,
                                        std::size_t k, const solve_options& options);

std::optional<value_type> evaluate_selection(const instance& input, problem kind,
                                             std::vector<vertex_id> chosen, std::size_t radius);

template <class Vertex>
solve_result<Vertex> to_descriptors(const solve_result<vertex_id>& result,
                                    const vertex_numbering<Vertex>& ids) {
    return {result, ids.descriptors(result.vertices)};
}

} // namespace boost_tww::detail

#endif
