#ifndef BOOST_TWW_SRC_FORMULA_EVALUATE_HPP
#define BOOST_TWW_SRC_FORMULA_EVALUATE_HPP

#include <boost_tww/detail/formula_engine.hpp>

#include <vector>

namespace boost_tww::detail {

/// The vertices of each of the formula's labels. Throws if one is not bound.
std::vector<const vertex_mask*> bound_labels(const instance& input, const formula& f);

struct value_range {
    value_type least = 0;
    value_type most = 0;
};

/// The values that the sum can take. Throws `overflow_error` if its bounds could reach 2^60.
value_range sum_range(const instance& input, const formula& f);

/// Throws `invalid_input` if the graph has data that a formula would ignore.
void refuse_in_formula(const instance& input);

} // namespace boost_tww::detail

#endif
