#ifndef BOOST_TWW_SRC_PROFILE_TABLE_PROFILE_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_PROFILE_HPP

#include "support/values.hpp"

#include <boost_tww/detail/contraction_tree.hpp>

namespace boost_tww::detail {

/// A tree node and 32 bits that say what a profile asks of its bag. A profile is a list of cells
/// in descending order, so the newest node comes first.
using cell = std::uint64_t;
using profile = span<cell>;

inline cell make_cell(node_id node, std::uint32_t demand) {
    return cell{node} << 32 | demand;
}
inline node_id node_of(cell c) {
    return static_cast<node_id>(c >> 32);
}
inline std::uint32_t demand_of(cell c) {
    return static_cast<std::uint32_t>(c);
}

class profile_entry;

/// An independent subproblem.
struct piece {
    std::size_t first_cell;
    std::uint32_t cells;
    std::uint32_t hash;
    value_type bound;
    profile_entry* entry; ///< Once it has been found in the table.
};

/// One way to share the newest node's demand between its children.
struct branch {
    value_type bound; ///< What the split itself gains, plus the bounds of the pieces.
    std::size_t first_piece;
    std::uint32_t pieces;
    std::uint32_t choice; ///< Tells the branches of a profile apart.
    cell left;            ///< What is asked of the children.
    cell right;
    bool was_put_off = false; ///< Because another thread was at work on a piece.
};

/// A stack of branches, with their pieces and cells.
struct expansion {
    std::vector<branch> branches;
    std::vector<piece> pieces;
    std::vector<cell> cells;

    struct level {
        std::size_t branches, pieces, cells;
    };
    level top() const { return {branches.size(), pieces.size(), cells.size()}; }
    void pop_to(const level& l) {
        branches.resize(l.branches);
        pieces.resize(l.pieces);
        cells.resize(l.cells);
    }

    void begin_branch(value_type gain, std::uint32_t choice, cell left, cell right) {
        branches.push_back({gain, pieces.size(), 0, choice, left, right});
    }

    /// Makes the cells from `first_cell` on a piece of the last branch.
    void end_piece(std::size_t first_cell, value_type bound) {
        pieces.push_back(
            {first_cell, static_cast<std::uint32_t>(cells.size() - first_cell), 0, bound, nullptr});
        ++branches.back().pieces;
        branches.back().bound += bound;
    }

    profile key(const piece& p) const { return {cells.data() + p.first_cell, p.cells}; }

    std::size_t bytes() const {
        return branches.capacity() * sizeof(branch) + pieces.capacity() * sizeof(piece) +
               cells.capacity() * sizeof(cell);
    }
};

/// The recurrence of one problem. The table, the search and the limits are shared by all.
class profile_rules {
public:
    virtual ~profile_rules() = default;

    /// Splits the newest node of a profile, which is never a leaf, and pushes the branches.
    /// Those whose bound is below `need` may be left out; returns the best bound among them, or
    /// `no_solution`. Without pruning, every piece has the bound 0, which means nothing.
    virtual value_type expand(profile p, value_type need, expansion& out) = 0;
};

} // namespace boost_tww::detail

#endif
