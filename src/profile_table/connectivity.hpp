#ifndef BOOST_TWW_SRC_PROFILE_TABLE_CONNECTIVITY_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_CONNECTIVITY_HPP

#include "profile_table/domination_bounds.hpp"

namespace boost_tww::detail {

/// Keeps the chosen vertices of a profile connected without telling them apart.
///
/// A node with chosen vertices carries a block number. The chosen vertices of a block are known to
/// be connected through black edges that were seen higher up; block 0 knows nothing. A profile
/// asks that all its chosen vertices end up connected.
class connectivity {
public:
    using member = split::member;

    /// Merges blocks across the new black edges, and ties what cannot be solved apart.
    /// Returns false if the chosen vertices can no longer be connected.
    bool arrange(const split& s, const std::vector<domination_demand>& demands,
                 const std::vector<std::uint32_t>& blocks, piece_layout& layout);

    /// Numbers the blocks of each piece from 1 in the order asked, so that equal pieces get
    /// equal keys. A single vertex is a block by itself.
    void begin_piece() { numbered_.clear(); }
    std::uint32_t block(member m, bool single_vertex);

private:
    void tie_cycles(piece_layout& layout);

    small_partition blocks_;
    small_partition reachable_;
    std::vector<char> in_block_;
    std::vector<member> chosen_;
    std::vector<member> first_with_;
    std::vector<member> numbered_;
};

} // namespace boost_tww::detail

#endif
