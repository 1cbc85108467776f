#ifndef BOOST_TWW_SRC_CONNECTED_WALK_BOUNDS_HPP
#define BOOST_TWW_SRC_CONNECTED_WALK_BOUNDS_HPP

#include "connected/connected_instance.hpp"
#include "heuristics/choice_state.hpp"

#include <boost/assert.hpp>

#include <cstdint>
#include <functional>
#include <vector>

namespace boost_tww::detail {

/// The walks of up to `most` items that lead from the `starts` through items that they `may_enter`.
struct walk_scope {
    span<item_id> starts;
    std::function<bool(item_id)> may_enter;
    const choice_state& chosen; ///< What they extend.
    std::size_t most;
};

/// Bounds what a connected set can gain, by treating it as a tree of walks.
///
/// Take a breadth-first tree of the set. A child w of v, whose parent is u, is no neighbour of u,
/// and gains at most what it reaches and u and v do not. If nothing else is remembered, the most
/// that j descendants of v gain is a knapsack over its children:
///
///     below(u, v, j) = max over the ways to give j places to children w, j(w) >= 1 to each, of
///         (sum of gain(u, v, w) + below(v, w, j(w) - 1)).
///
/// That counts a target again whenever another walk comes to it. So each target has a dual, from 0
/// to its weight, which is paid once in advance and taken off every gain. A true set reaches a
/// target once or not at all, and loses nothing by that. On roads, good duals mostly close the
/// gap.
class walk_bounds {
public:
    /// Weights in fixed point, rounded up.
    using points = std::int32_t;

    /// For each group, and then for what each item alone reaches.
    using dual_list = std::vector<points>;

    /// The arguments must outlive it.
    walk_bounds(const connected_instance& in, meter& work);

    /// Whether the graph is sparse and small enough for this to pay, and to fit in memory.
    static bool pay_on(const connected_instance& in, const call_limits& limits);

    dual_list no_duals() const { return dual_list(weight_.size()); }
    const std::vector<points>& weights() const { return weight_; }

    /// Finds the walks.
    void lay_out(const walk_scope& scope);

    /// The targets that those reach.
    const std::vector<std::uint32_t>& targets() const { return met_targets_; }

    /// Solves the recurrence. All that follows reads its result.
    void weigh(const dual_list& duals);

    /// What a tree of 1 to `most` items gains, from the start with this number.
    points tree(std::size_t start, std::size_t items) const {
        BOOST_ASSERT(start < arrivals_[0].children && 0 < items && items <= arrivals_[0].places);
        return children_[start].gain + cells_[children_[start].table + items - 1];
    }

    /// The most that a set is worth whose trees gain so much.
    value_type bound(value_type gained) const;

    /// The duals of the `targets`.
    value_type paid() const { return paid_; }

    /// What the best trees with `most` items among them gain. Adds the times that they count each
    /// target to `visits`, and appends their items.
    value_type best_forest(std::vector<std::int32_t>& visits, std::vector<item_id>& items);

    /// The items that the walks enter, but that are in no forest whose bound is `goal` or more.
    std::vector<item_id> useless_items(value_type goal);

    /// The fewest points, duals included, that are worth a value.
    double points_for(value_type value) const;

private:
    /// A walk that has come to an item. The first stands for the set so far.
    struct arrival {
        item_id from; // itself at a start
        item_id at;
        std::uint32_t places; // the most descendants that it can have
        std::size_t table;    // in `cells_`
        std::size_t first_child = 0;
        std::size_t children = 0;
        std::size_t prefixes = 0; // in `cells_`: the knapsacks over the first 1, 2, ... children
    };

    struct child {
        item_id item;
        std::size_t arrival; // 0 if it has no places left
        std::size_t table;
        points gain = 0;
    };

    std::size_t make_table(std::size_t cells);
    child arrive(item_id from, item_id at, std::uint32_t places);
    void add_child(child c, const choice_state& chosen);
    void find_children(std::size_t number, const walk_scope& scope);
    void close_children(std::size_t number, std::size_t first);
    points* prefix(const arrival& a, std::size_t child_number, std::uint32_t places);
    std::vector<points> sibling_tables();
    points pack(const arrival& a, std::uint32_t j);
    points pack_starts();

    const connected_instance& in_;
    meter& work_;
    memory_lease lease_;
    int shift_;                           // of the fixed point, and below 0 for great weights
    std::vector<points> weight_;          // by target
    std::vector<std::size_t> first_edge_; // by item

    std::vector<arrival> arrivals_; // by falling places
    std::vector<child> children_;   // the starts first
    ragged<std::uint32_t> gained_;  // the targets of each child
    std::vector<std::uint32_t> met_targets_;
    value_type paid_ = 0;
    std::vector<points> cells_;                // begins with a table of zeros
    std::vector<std::size_t> arrival_by_edge_; // 0 if no walk has come along it
    std::vector<std::size_t> used_edges_;

    std::uint64_t stamp_ = 0;
    std::uint64_t layout_stamp_ = 0; // marks the targets of the present walks
    std::vector<std::uint64_t> item_marks_;
    std::vector<std::uint64_t> group_marks_;
    std::vector<std::uint64_t> target_marks_;
};

} // namespace boost_tww::detail

#endif
