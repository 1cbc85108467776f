#ifndef BOOST_TWW_SRC_BAG_TABLES_CONTRACTION_PLAN_HPP
#define BOOST_TWW_SRC_BAG_TABLES_CONTRACTION_PLAN_HPP

#include "bag_tables/bag_graph.hpp"
#include "support/limits.hpp"
#include "support/random.hpp"

#include <array>
#include <vector>

namespace boost_tww::detail {

/// An order in which to contract bags, as a binary tree. The bags are its first nodes.
///
/// It starts greedy, and is improved by annealing with rotations of the tree, as Kalachev,
/// Panteleev and Yung do for tensor networks. A contraction is taken to cost 2^(c b), where b is
/// the number of columns of its two bags and c is a tuned constant.
class contraction_plan {
public:
    using node = std::uint32_t;

    contraction_plan(const bag_graph& graph, meter& work);

    /// The order of `guide` for what is left of its bags.
    contraction_plan(const bag_graph& graph, const contraction_plan& guide, meter& work);

    /// Anneals for about `effort` units of work, and keeps the result if it is better.
    void improve(std::uint64_t effort, random_source& random, meter& work);

    node contractions() const { return nodes() - bags_; }
    node nodes() const { return static_cast<node>(tree_.size()); }

    /// `no_vertex` for a root. There is one for each connected part.
    node parent(node child) const { return tree_[child].parent; }

private:
    struct tree_node {
        node parent = no_vertex;
        std::array<node, 2> children{no_vertex, no_vertex};
        std::vector<column_id> boundary;
        std::size_t involved = 0; // the columns of its children
    };

    explicit contraction_plan(const bag_graph& graph);
    node add_node(bag_graph& shrinking, bag_id kept, bag_id removed, std::array<node, 2> children);
    double log_cost() const;
    void try_rotation(node top, double heat, random_source& random, meter& work);

    node bags_;
    std::vector<tree_node> tree_;
    std::vector<column_id> scratch_;
    std::vector<std::uint32_t> marks_; // by column
    std::uint32_t stamp_ = 0;
};

} // namespace boost_tww::detail

#endif
