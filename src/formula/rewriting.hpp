#ifndef BOOST_TWW_FORMULA_REWRITING_HPP
#define BOOST_TWW_FORMULA_REWRITING_HPP

#include "support/limits.hpp"

#include <boost_tww/detail/instance.hpp>
#include <boost_tww/formula.hpp>

#include <optional>

// Ways into the paper's fragment, which has a tuple and no quantifiers inside the count.
namespace boost_tww::detail {

/// Whether it has a quantifier, a distance or a size.
bool has_quantifiers(const formula& f);

struct labelled_formula {
    instance input;
    formula rewritten;
};

/// For a formula over a tuple: each quantified part is worked out, and becomes a label. Throws
/// `invalid_input` if that makes too many labels.
labelled_formula without_quantifiers(const instance& input, const formula& f, meter& work);

/// The formula over a tuple of distinct vertices that says the same as one over a set. There is one
/// if the guard fixes a size that a tuple can have, and each quantifier either runs over the set
/// alone or can become a label.
std::optional<formula> as_tuple_formula(const instance& input, const formula& f);

} // namespace boost_tww::detail

#endif
