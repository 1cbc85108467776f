#ifndef BOOST_TWW_FORMULAS_HPP
#define BOOST_TWW_FORMULAS_HPP

#include <boost_tww/formula.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_tww::formulas {

/// The formula over a set for a well-known problem, such as "total-domination". Throws
/// `invalid_input` for an unknown name, and unless there is a k just where the problem has one.
formula named(std::string_view name, std::optional<std::size_t> k = {});

/// All that `named` knows.
std::vector<std::string> names();

// The questions that the paper derives from its main theorem, over a tuple. Each throws
// `invalid_input` if k is 0 or needs more than `max_formula_variables`.

/// What `partial_dominating_set` maximises.
formula dominating_set(std::size_t k);

/// What `partial_vertex_cover` maximises.
formula vertex_cover(std::size_t k);

/// k distinct vertices that each lie in a triangle, and dominate the most vertices. It has 3k
/// variables: the k vertices, then the two other corners of each one's triangle.
formula dominating_set_in_triangles(std::size_t k);

/// k vertices that are pairwise more than two steps apart once the fewest other vertices are
/// deleted. The value is minus the number of deletions.
formula two_independent_set(std::size_t k);

} // namespace boost_tww::formulas

#endif
