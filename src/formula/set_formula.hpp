#ifndef BOOST_TWW_FORMULA_SET_FORMULA_HPP
#define BOOST_TWW_FORMULA_SET_FORMULA_HPP

#include "formula/counting_model.hpp"

#include <boost_tww/detail/instance.hpp>
#include <boost_tww/formula.hpp>

#include <optional>
#include <vector>

// For all of these, the formula is over a set and has passed `sum_range` and `bound_labels`.
namespace boost_tww::detail {

/// The model whose sites are the vertices, and whose solutions are those of the formula.
counting_model compile_set_formula(const instance& input, const formula& f, meter& work);

/// The sum at a set. Nothing if that fails the guard, or a vertex repeats or is no candidate.
std::optional<value_type> evaluate_set_formula(const instance& input, const formula& f,
                                               const std::vector<vertex_id>& members);

} // namespace boost_tww::detail

#endif
