#ifndef BOOST_TWW_SRC_BRANCHING_WALK_BOUNDS_HPP
#define BOOST_TWW_SRC_BRANCHING_WALK_BOUNDS_HPP

#include "branching/connected_instance.hpp"

#include <cstdint>
#include <functional>
#include <vector>

namespace boost_tww::detail {

/// Bounds what a connected set can gain, by treating it as a tree of walks.
///
/// Take a breadth-first tree of the set. A child w of v, whose parent is u, is no neighbour of u,
/// and gains at most what it reaches and u and v do not. If nothing else is remembered, the most
/// that j descendants of v gain is a knapsack over its children:
///
///     below(u, v, j) = max over the ways to give j places to children w, j(w) >= 1 to each, of
///         (sum of gain(u, v, w) + below(v, w, j(w) - 1)).
///
/// That counts a target for each sibling that reaches it. So the knapsack is solved again with such
/// targets paid once and in advance, and the lower value holds. What is still counted twice lies on
/// a cycle of five or more, and sparse networks have few short ones.
class walk_bounds {
public:
    /// The arguments must outlive it.
    walk_bounds(const connected_instance& in, meter& work);

    /// Whether the graph is sparse and small enough for this to pay.
    static bool pay_on(const connected_instance& in);

    /// For trees of up to `most` items that grow from the `starts` through items that `may_enter`.
    /// Groups with a `count` above 0 are reached already.
    void compute(span<item_id> starts, const std::function<bool(item_id)>& may_enter,
                 const std::vector<std::uint32_t>& count, std::size_t most);

    /// For each j below `most`, what up to j descendants of the start with this number can gain.
    const value_type* below(std::size_t start) const { return &cells_[arrivals_[start].table]; }

private:
    /// A walk that has come to an item.
    struct arrival {
        item_id from; // itself at a start
        item_id at;
        std::uint32_t places; // the most descendants that it can have
        std::size_t table;    // in `cells_`
        std::size_t first_child = 0;
        std::size_t children = 0;
        value_type shared = 0;    // the weight that several children reach
        std::size_t prefixes = 0; // in `cells_`: the knapsacks over the first 1, 2, ... children
    };

    struct child {
        item_id item;
        std::size_t table; // of its own arrival
        value_type gain;
        value_type unshared_gain;
    };

    std::size_t make_table(std::size_t cells);
    std::size_t arrive(std::size_t edge, item_id from, item_id at, std::uint32_t places);
    void find_children(std::size_t number, const std::function<bool(item_id)>& may_enter);
    void weigh_children(arrival& a, const std::vector<std::uint32_t>& count);
    value_type pack(const arrival& a, std::size_t prefixes, value_type child::*gain,
                    std::uint32_t j);

    const connected_instance& in_;
    meter& work_;
    memory_lease lease_;
    std::vector<value_type> own_profit_;
    std::vector<std::size_t> first_edge_; // by item

    std::vector<arrival> arrivals_; // by falling places, and so the starts first
    std::vector<child> children_;
    std::vector<value_type> cells_;          // begins with a table of zeros
    std::vector<std::size_t> table_of_edge_; // 0 if no walk has come along it
    std::vector<std::size_t> used_edges_;

    std::uint64_t stamp_ = 0;
    std::vector<std::uint64_t> item_marks_;
    std::vector<std::uint64_t> group_marks_;
};

} // namespace boost_tww::detail

#endif
