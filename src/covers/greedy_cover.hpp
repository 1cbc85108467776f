#ifndef BOOST_TWW_SRC_COVERS_GREEDY_COVER_HPP
#define BOOST_TWW_SRC_COVERS_GREEDY_COVER_HPP

#include "covers/cover_node.hpp"

#include <optional>
#include <vector>

namespace boost_tww::detail {

/// Completes a node to a cover with some of its sites, which must be able to, and drops those that
/// turn out needless. Returns the sites, the taken ones too, by their numbers in the whole system.
///
/// It is the greedy rule of Caprara, Fischetti and Toth. Let a site reach n open targets, and let r
/// be its cost less their multipliers. The site with the least r / n comes first, or r n if r < 0.
std::vector<site_id> greedy_cover(const cover_node& node, const std::vector<site_id>& allowed,
                                  meter& work);

/// The same for a whole system, by cost alone.
std::vector<site_id> greedy_cover(const cover_system& system, meter& work);

} // namespace boost_tww::detail

#endif
