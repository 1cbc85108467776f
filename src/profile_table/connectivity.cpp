#include "profile_table/connectivity.hpp"

#include <algorithm>

namespace boost_tww::detail {

bool connectivity::arrange(const split& s, const std::vector<domination_demand>& demands,
                           const std::vector<std::uint32_t>& blocks, piece_layout& layout) {
    blocks_.reset(s.size());
    in_block_.assign(s.size(), 0);
    first_with_.assign(s.size() + 1, piece_layout::end);
    chosen_.clear();
    for (member m = 0; m < s.size(); ++m) {
        if (demands[m].count == 0)
            continue;
        chosen_.push_back(m);
        if (blocks[m] == 0)
            continue;
        in_block_[m] = 1;
        first_with_[blocks[m]] = std::min(first_with_[blocks[m]], m);
        blocks_.unite(first_with_[blocks[m]], m);
    }
    const auto both_chosen = [&](member a, member b) {
        return demands[a].count > 0 && demands[b].count > 0;
    };
    for (const split::black_edge& e : s.blacks)
        if (both_chosen(e.child, e.other)) {
            blocks_.unite(e.child, e.other);
            in_block_[e.child] = in_block_[e.other] = 1;
        }

    reachable_ = blocks_;
    for (const split::red_edge& e : s.reds)
        if (both_chosen(e.newer, e.older) && blocks_.find(e.newer) != blocks_.find(e.older)) {
            layout.tie(e.newer, e.older);
            reachable_.unite(e.newer, e.older);
        }
    if (std::any_of(chosen_.begin(), chosen_.end(),
                    [&](member m) { return reachable_.find(m) != chosen_.front(); }))
        return false;
    tie_cycles(layout);
    return true;
}

// Pieces that hang together through shared blocks like a tree must each be connected by
// themselves. On a cycle of pieces and blocks any one piece may stay open, so they are not
// independent and become one piece.
void connectivity::tie_cycles(piece_layout& layout) {
    for (const member cut : chosen_) {
        const auto apart = [&](member m) {
            return blocks_.find(m) == cut && layout.head(m) != layout.head(cut);
        };
        if (std::none_of(chosen_.begin(), chosen_.end(), apart))
            continue;
        reachable_.reset(static_cast<member>(in_block_.size()));
        for (const member m : chosen_) {
            reachable_.unite(m, layout.head(m));
            if (blocks_.find(m) != cut)
                reachable_.unite(m, blocks_.find(m));
        }
        first_with_.assign(in_block_.size(), piece_layout::end);
        for (const member m : chosen_)
            if (blocks_.find(m) == cut) {
                member& first = first_with_[reachable_.find(m)];
                first = std::min(first, m);
                layout.tie(first, m);
            }
    }
}

std::uint32_t connectivity::block(member m, bool single_vertex) {
    if (in_block_[m] == 0 && !single_vertex)
        return 0;
    const member name = blocks_.find(m);
    const auto number = std::find(numbered_.begin(), numbered_.end(), name) - numbered_.begin();
    if (static_cast<std::size_t>(number) == numbered_.size())
        numbered_.push_back(name);
    return static_cast<std::uint32_t>(number) + 1;
}

} // namespace boost_tww::detail
