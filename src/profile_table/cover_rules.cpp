#include "profile_table/cover_rules.hpp"

#include <boost/assert.hpp>

namespace boost_tww::detail {

cover_rules::cover_rules(const contraction_tree& tree, std::vector<value_type> degrees,
                         const vertex_mask& candidates, std::uint32_t k, bool pruning, meter& work)
    : tree_(tree), k_(k), degrees_(std::move(degrees)), room_(count_candidates(tree, candidates)),
      split_(tree) {
    if (!pruning)
        return;
    best_.emplace(tree, tree.by_position(degrees_), candidates, work);
    best_lists_.resize(tree.nodes());
}

value_type cover_rules::expand(profile p, value_type need, expansion& out) {
    split_.load(p);
    value_type left_out = no_solution;
    for_each_share(
        count(p[0]), room_[split_.node(split_.left)], room_[split_.node(split_.right)],
        [&](std::uint32_t left, std::uint32_t right) {
            share(left, right);
            arrange();
            return true;
        },
        [&](std::uint32_t left, std::uint32_t right) {
            share(left, right);
            left_out = std::max(left_out, emit(need, out));
        });
    return left_out;
}

void cover_rules::share(std::uint32_t left, std::uint32_t right) {
    split_.set_demand(split_.left, left);
    split_.set_demand(split_.right, right);
}

void cover_rules::arrange() {
    layout_.reset(split_.size());
    for (const split::red_edge& e : split_.reds)
        if (split_.demand(e.newer) > 0 && split_.demand(e.older) > 0)
            layout_.tie(e.newer, e.older);
    layout_.link();
    heads_.clear();
    for (member m = 0; m < split_.size(); ++m)
        if (split_.demand(m) > 0 && layout_.head(m) == m)
            heads_.push_back(m);
}

value_type cover_rules::bound(member m) {
    return best_ && split_.demand(m) > 0 ? best_->top(tree_.bag(split_.node(m)), split_.demand(m),
                                                      best_lists_[split_.node(m)])
                                         : 0;
}

value_type cover_rules::emit(value_type need, expansion& out) {
    value_type gain = 0;
    for (const split::black_edge& e : split_.blacks)
        gain -= value_type{split_.demand(e.child)} * split_.demand(e.other);
    if (best_) {
        value_type total = gain;
        for (member m = 0; m < split_.size(); ++m)
            total += bound(m);
        if (total < need)
            return total;
    }
    out.begin_branch(gain, split_.demand(split_.left), split_.members[split_.left],
                     split_.members[split_.right]);
    for (const member head : heads_) {
        if (tree_.is_leaf(split_.node(head))) {
            BOOST_ASSERT(split_.demand(head) == 1 && layout_.next(head) == piece_layout::end);
            out.branches.back().bound += degrees_[split_.node(head)];
            continue;
        }
        const std::size_t first = out.cells.size();
        value_type sum = 0;
        for (member m = head; m != piece_layout::end; m = layout_.next(m)) {
            out.cells.push_back(split_.members[m]);
            sum += bound(m);
        }
        out.end_piece(first, sum);
    }
    return no_solution;
}

} // namespace boost_tww::detail
