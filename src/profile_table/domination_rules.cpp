#include "profile_table/domination_rules.hpp"

#include <boost/assert.hpp>

#include <cstdint>

namespace boost_tww::detail {

domination_rules::domination_rules(const contraction_tree& tree, side_condition condition,
                                   const std::vector<value_type>& weights,
                                   const vertex_mask& candidates, std::uint32_t k,
                                   const multiplier_list* multipliers, meter& work)
    : tree_(tree), condition_(condition), k_(k),
      count_mask_(connected() ? (1U << block_shift) - 1 : open_flag - 1),
      lease_(work.limits(), tree.nodes() * (sizeof(value_type) + 2 * sizeof(vertex_id))),
      weights_(tree.bag_sums(weights)), room_(count_candidates(tree, candidates)), split_(tree) {
    if (connected() && k >= open_flag >> block_shift)
        throw out_of_memory(); // the blocks do not fit a key, nor would their table fit a machine
    // In a connected set, each chosen vertex is dominated by another and need not reach itself.
    const bool closed = !connected() || k == 1;
    if (multipliers == nullptr)
        return;
    bounds_.emplace_back(tree, weights_, multipliers->values, multipliers->shift, candidates,
                         closed, work);
    // The second bound counts plain degrees, and is better far from the relaxed optimum.
    bounds_.emplace_back(tree, weights_, weights, 0, candidates, closed, work);
}

value_type domination_rules::expand(profile p, value_type need, expansion& out) {
    split_.load(p);
    value_type left_out = no_solution;
    for_each_share(
        count(p[0]), room_[split_.node(split_.left)], room_[split_.node(split_.right)],
        [&](std::uint32_t left, std::uint32_t right) { return arrange(left, right); },
        [&](std::uint32_t left, std::uint32_t right) {
            demands_[split_.left].count = left;
            demands_[split_.right].count = right;
            left_out = std::max(left_out, emit(need, out));
        });
    return left_out;
}

bool domination_rules::arrange(std::uint32_t left, std::uint32_t right) {
    demands_.resize(split_.size());
    for (member m = 0; m < split_.size(); ++m)
        demands_[m] = {count(split_.members[m]), (split_.demand(m) & open_flag) != 0};
    for (const auto& [child, share] : {std::pair(split_.left, left), {split_.right, right}})
        demands_[child] = {share, demands_[child].open && weights_[split_.node(child)] > 0};

    if (!cross_black_edges())
        return false;
    tie_red_edges();
    if (connected()) {
        blocks_.resize(split_.size());
        for (member m = 0; m < split_.size(); ++m)
            blocks_[m] = (split_.demand(m) & ~open_flag) >> block_shift;
        if (!connectivity_.arrange(split_, demands_, blocks_, layout_))
            return false;
    }
    find_heads();
    for (domination_bounds& b : bounds_)
        b.arrange(split_, demands_, layout_);
    return true;
}

bool domination_rules::cross_black_edges() {
    gain_ = 0;
    const auto dominate = [&](member from, member to) {
        const bool reached = demands_[from].count > 0;
        gain_ +=
            static_cast<value_type>(all(reached, demands_[to].open)) * weights_[split_.node(to)];
        demands_[to].open = all(!reached, demands_[to].open);
    };
    for (const auto [child, other] : split_.blacks) {
        if (independent() && demands_[child].count > 0 && demands_[other].count > 0)
            return false;
        dominate(child, other);
        dominate(other, child);
    }
    for (const member child : {split_.left, split_.right})
        if (tree_.is_leaf(split_.node(child)))
            dominate(child, child);
    return true;
}

void domination_rules::tie_red_edges() {
    layout_.reset(split_.size());
    ties_.clear();
    for (const split::red_edge& e : split_.reds) {
        const domination_demand a = demands_[e.newer];
        const domination_demand b = demands_[e.older];
        const bool may_dominate = any(all(a.count > 0, b.open), all(b.count > 0, a.open));
        const bool may_conflict = all(independent(), a.count > 0, b.count > 0);
        ties_.keep_if(any(may_dominate, may_conflict), {e.newer, e.older});
    }
    for (const auto& [newer, older] : ties_)
        layout_.tie(newer, older);
}

// A piece without a chosen vertex is one node that nothing can dominate, and a piece of leaves
// has nothing left to decide. Neither needs a profile.
void domination_rules::find_heads() {
    layout_.link();
    heads_.clear();
    for (member m = 0; m < split_.size(); ++m)
        heads_.keep_if(all(layout_.head(m) == m, !tree_.is_leaf(split_.node(m)),
                           any(demands_[m].count > 0, layout_.next(m) != piece_layout::end)),
                       {m, 0});
}

value_type domination_rules::emit(value_type need, expansion& out) {
    if (!bounds_.empty()) {
        value_type total = gain_;
        for (auto& [head, bound] : heads_) {
            bound = value_limit;
            for (domination_bounds& b : bounds_)
                bound = std::min(bound, b.bound(split_, demands_, head));
            total += bound;
        }
        if (total < need)
            return total;
    }
    const auto cell_of = [&](member m) {
        return make_cell(split_.node(m), demands_[m].count | (demands_[m].open ? open_flag : 0));
    };
    out.begin_branch(gain_, demands_[split_.left].count, cell_of(split_.left),
                     cell_of(split_.right));
    for (const auto& [head, bound] : heads_) {
        const std::size_t first = out.cells.size();
        connectivity_.begin_piece();
        for (member m = head; m != piece_layout::end; m = layout_.next(m)) {
            cell c = cell_of(m);
            if (connected() && demands_[m].count > 0)
                c |= connectivity_.block(m, demands_[m].count == 1) << block_shift;
            BOOST_ASSERT(count(c) == demands_[m].count && count(c) <= room_[node_of(c)]);
            BOOST_ASSERT(((demand_of(c) & open_flag) != 0) == demands_[m].open);
            out.cells.push_back(c);
        }
        out.end_piece(first, bound);
    }
    return no_solution;
}

} // namespace boost_tww::detail
