#ifndef BOOST_TWW_SRC_PROBLEM_SET_SYSTEM_HPP
#define BOOST_TWW_SRC_PROBLEM_SET_SYSTEM_HPP

#include "support/limits.hpp"
#include "support/typed_index.hpp"

#include <boost_tww/detail/adjacency.hpp>
#include <boost_tww/detail/hash_index.hpp>
#include <boost_tww/detail/ragged.hpp>

#include <algorithm>
#include <optional>

namespace boost_tww::detail {

using item_id = typed_index<struct item_kind>;
using group_id = typed_index<struct group_kind>;
inline constexpr item_id no_item{no_vertex};
inline constexpr group_id no_group{no_vertex};

/// A set of items and the penalty for choosing j of them. What depends on the kind is a
/// `switch` without a default, so that the compiler lists the places that a new kind must visit.
struct group {
    enum class kind : std::uint8_t {
        overlap,  ///< `weight` for each but the first: a target that they all dominate.
        clique,   ///< j(j - 1)/2: the edges that they count twice.
        conflict, ///< At most one may be chosen.
        threshold ///< `weight` for each but the `demand`-th: a target that needs several of them.
    };

    group(kind its_type, value_type its_weight, std::uint32_t its_demand = 1)
        : type(its_type), demand(its_demand), weight(its_weight) {}

    /// A target that counts once so many of its members are chosen.
    static group target(value_type weight, std::uint32_t demand) {
        return {demand > 1 ? kind::threshold : kind::overlap, weight, demand};
    }

    kind type;
    std::uint32_t demand; ///< In a set system, above 1 only for a threshold.
    value_type weight;    ///< 1 for a clique, 0 for a conflict.

    /// The penalty for one more item when `chosen` are there already. An overlap spares as many as
    /// it demands. A conflict is never paid for, but avoided.
    value_type marginal(std::uint32_t chosen) const {
        switch (type) {
        case kind::overlap: return chosen >= demand ? weight : 0;
        case kind::threshold: return chosen + 1 == demand ? 0 : weight;
        case kind::clique: return chosen;
        case kind::conflict: break;
        }
        return 0;
    }

    /// The most that this is for up to so many.
    value_type worst_marginal(std::uint32_t most_chosen) const {
        return std::max(marginal(0), marginal(most_chosen));
    }
};

enum class decision : std::uint8_t { open, take, drop };

/// A coverage problem over some of its candidates, with every reach listed: choose k items S, or
/// any within a budget, for the most
///
///     base + (sum of profit[i] over i in S) - (sum over the groups of their penalty for S).
///
/// An item's profit is all the weight that it reaches, and the groups take back what is counted
/// more than once. Independence is in it as conflicts; connectedness is not. Taking or dropping
/// items leaves a problem of the same form.
struct set_system {
    std::uint32_t k = 0; ///< Under a budget, the most items that it can pay for.
    std::optional<value_type> budget;
    bool monotone = false;        ///< Whether a further item never does harm.
    value_type base = 0;          ///< What `taken` is worth.
    std::vector<vertex_id> taken; ///< Vertices that are chosen already, besides the k.

    std::vector<vertex_id> vertex; ///< Of each item.
    std::vector<value_type> profit;
    std::vector<value_type> cost; ///< Empty without a budget.
    std::vector<group> groups;
    ragged<item_id> members; ///< Of each group, sorted, two or more.
    ragged<group_id> groups_of;

    /// The state of the relaxation: how far each item is chosen, and a dual for each group.
    std::vector<double> share;
    std::vector<double> dual;

    memory_lease lease;

    std::uint32_t items() const { return static_cast<std::uint32_t>(vertex.size()); }
    std::size_t size() const { return vertex.size() + groups.size() + members.entries.size(); }

    // As in `coverage_problem`.
    bool allows_fewer() const { return monotone || budget; }
    value_type allowance() const { return budget.value_or(k); }
    value_type cost_of(item_id i) const { return budget ? cost[i] : 1; }

    /// What all the items spend.
    spend_type full_allowance() const;

    /// Sets the allowance, to no more than that.
    void allow(spend_type amount);

    /// The weight that no other item reaches. It is too high for a member of a clique.
    value_type own_profit(item_id i) const;

    /// `taken` and the vertices of some items.
    std::vector<vertex_id> solution(const std::vector<item_id>& chosen) const;

    /// The items that are among some vertices.
    std::vector<item_id> items_among(std::vector<vertex_id> vertices) const;

    /// What is left after the decisions, or nothing if they allow no solution.
    std::optional<set_system> restricted(std::vector<decision> decisions, meter& work) const;
};

/// Adds groups to a system that has its items, and merges those with the same members.
class group_merger {
public:
    group_merger(set_system& system, std::size_t most_groups);

    /// Returns the group's number, or `no_group` if it has too few members to matter. A threshold
    /// that they cannot meet is taken off their profits.
    group_id add(group g, double dual, span<item_id> members);

    void finish(meter& work);

private:
    set_system& system_;
    hash_index index_;
};

} // namespace boost_tww::detail

#endif
