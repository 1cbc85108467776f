#ifndef BOOST_TWW_SRC_FORMULA_EVALUATE_HPP
#define BOOST_TWW_SRC_FORMULA_EVALUATE_HPP

#include <boost_tww/detail/instance.hpp>
#include <boost_tww/formula.hpp>

#include <optional>
#include <vector>

namespace boost_tww::detail {

/// The vertices of each of the formula's labels. Throws if one is not bound.
std::vector<const vertex_mask*> bound_labels(const instance& input, const formula& f);

struct value_range {
    value_type least = 0;
    value_type most = 0;
};

/// What a member of the set or a pair counts, in the units of the weights. Throws `invalid_input`
/// if that is no whole number.
value_type worth_of_one(const instance& input);

/// The values that the sum can take. Throws `overflow_error` if its bounds could reach 2^60.
value_range sum_range(const instance& input, const formula& f);

/// The sum at a tuple or set. Nothing if that fails the guard, or has a vertex that is no
/// candidate.
std::optional<value_type> evaluate_formula(const instance& input, const formula& f,
                                           const std::vector<vertex_id>& tuple);

} // namespace boost_tww::detail

#endif
