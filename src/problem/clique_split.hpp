#ifndef BOOST_TWW_SRC_PROBLEM_CLIQUE_SPLIT_HPP
#define BOOST_TWW_SRC_PROBLEM_CLIQUE_SPLIT_HPP

#include "problem/cover_system.hpp"

namespace boost_tww::detail {

// In a clique, every two sites are a target, so a cover has all its sites but one. These functions
// put each site in one clique, perhaps alone, within work that is about linear in the system's
// size.

/// Greedily.
ragged<site_id> first_cliques(const cover_system& system, meter& work);

/// For a system that `is_graph`: no more than the first cliques or the system's own, and often
/// fewer.
ragged<site_id> few_cliques(const cover_system& system, meter& work);

} // namespace boost_tww::detail

#endif
