#ifndef BOOST_TWW_DETAIL_FORMULA_ENGINE_HPP
#define BOOST_TWW_DETAIL_FORMULA_ENGINE_HPP

#include <boost_tww/detail/instance.hpp>
#include <boost_tww/formula.hpp>
#include <boost_tww/solve_result.hpp>

#include <optional>
#include <vector>

namespace boost_tww::detail {

/// `sequence` is null, or valid for the graph.
solve_result<vertex_id> solve_formula(const instance& input,
                                      const std::vector<vertex_pair>* sequence, const formula& f,
                                      const solve_options& options);

std::optional<value_type> evaluate_formula(const instance& input, const formula& f,
                                           const std::vector<vertex_id>& tuple);

} // namespace boost_tww::detail

#endif
