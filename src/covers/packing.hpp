#ifndef BOOST_TWW_SRC_COVERS_PACKING_HPP
#define BOOST_TWW_SRC_COVERS_PACKING_HPP

#include "problem/cover_system.hpp"

#include <vector>

namespace boost_tww::detail {

/// Targets and cliques that share no site. In a clique, every two sites are a target. So a cover
/// has all but one site of each clique, and a site of each target.
struct packing {
    ragged<site_id> cliques;
    ragged<site_id> targets;
    std::vector<char> is_packed; ///< By site.

    /// No cover has fewer sites.
    value_type bound() const {
        return static_cast<value_type>(cliques.entries.size() - cliques.rows() + targets.rows());
    }
};

/// A packing with a high bound, within work that is about linear in the size of the system.
packing find_packing(const cover_system& system, meter& work);

} // namespace boost_tww::detail

#endif
