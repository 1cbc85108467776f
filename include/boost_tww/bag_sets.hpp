#ifndef BOOST_TWW_BAG_SETS_HPP
#define BOOST_TWW_BAG_SETS_HPP

#include <boost_tww/contraction_walk.hpp>

#include <cstddef>
#include <vector>

// Sets of bags that hang together by red edges. Bags in different ones are joined wholly or not at
// all, so a dynamic programme can treat each such set by itself.
namespace boost_tww {

/// Different bags, in rising order.
using bag_set = std::vector<std::size_t>;

/// The red-connected sets of at most `most` bags that have a given one. At the width d there are
/// fewer than (e d)^most.
std::vector<bag_set> red_connected_sets(const walk_stage& stage, std::size_t bag, std::size_t most);

/// All the bags that red edges lead to from one, and that itself.
bag_set red_component(const walk_stage& stage, std::size_t bag);

/// Splits a set into the largest parts that are red-connected in themselves.
std::vector<bag_set> red_parts(const walk_stage& stage, const bag_set& bags);

/// Whether a black edge joins two bags of a set.
bool has_black_edge(const walk_stage& stage, const bag_set& bags);

/// What a set of bags was before a contraction.
struct bag_origin {
    bag_set bags;
    std::vector<bag_set> parts; ///< Its `red_parts` then.
};

/// Where a set with the merged bag of the last contraction came from: it had the kept bag, the
/// removed one, or both, in this order. Throws `invalid_input` if it lacks the merged bag.
std::vector<bag_origin> origins(const contraction_walk& walk, const bag_set& bags);

} // namespace boost_tww

#endif
