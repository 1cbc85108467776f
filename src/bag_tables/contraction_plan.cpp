#include "bag_tables/contraction_plan.hpp"

#include "bag_tables/greedy_order.hpp"

#include <boost/assert.hpp>

#include <cmath>

namespace boost_tww::detail {

namespace {

/// The binary logarithm of the cost of two contractions that involve so many columns.
double log_cost_of(std::size_t a, std::size_t b) {
    static const std::array<double, 64> excess = [] {
        std::array<double, 64> table{};
        for (std::size_t apart = 0; apart < table.size(); ++apart)
            table[apart] =
                std::log2(1 + std::exp2(-bag_tuning::bits_per_column * static_cast<double>(apart)));
        return table;
    }();
    const auto [low, high] = std::minmax(a, b);
    return bag_tuning::bits_per_column * static_cast<double>(high) +
           excess[std::min(high - low, excess.size() - 1)];
}

} // namespace

contraction_plan::contraction_plan(const bag_graph& graph) : bags_(graph.bags()), tree_(bags_) {
    for (bag_id bag{0}; bag < bags_; ++bag) {
        tree_[bag].boundary = graph.boundary(bag);
        if (!graph.boundary(bag).empty())
            marks_.resize(std::max<std::size_t>(marks_.size(), graph.boundary(bag).back() + 1));
    }
}

/// Merges two bags, which `children` stand for.
contraction_plan::node contraction_plan::add_node(bag_graph& shrinking, bag_id kept, bag_id removed,
                                                  std::array<node, 2> children) {
    tree_node made;
    for_each_of_union(shrinking.boundary(kept), shrinking.boundary(removed),
                      [&](column_id, std::uint32_t, std::uint32_t) { ++made.involved; });
    shrinking.merge(kept, removed, scratch_);
    made.children = children;
    made.boundary = shrinking.boundary(kept);
    for (const node child : children)
        tree_[child].parent = nodes();
    tree_.push_back(std::move(made));
    return nodes() - 1;
}

contraction_plan::contraction_plan(const bag_graph& graph, meter& work) : contraction_plan(graph) {
    auto all = first_numbers<bag_id>(bags_);
    std::vector<node> node_of = numbered_as<node>(all);
    bag_graph shrinking = graph;
    greedy_order(shrinking, work)
        .run(
            all, [](bag_id, bag_id) { return true; },
            [&](bag_id kept, bag_id removed) {
                node_of[kept] =
                    add_node(shrinking, kept, removed, {node_of[kept], node_of[removed]});
            });
}

contraction_plan::contraction_plan(const bag_graph& graph, const contraction_plan& guide,
                                   meter& work)
    : contraction_plan(graph) {
    BOOST_ASSERT(guide.bags_ == bags_);
    // Each bag climbs the guide until it finds a node empty, where it waits, or joins the one that
    // waits there.
    struct waiting {
        bag_id bag = no_bag;
        node subtree = no_vertex;
        bool has_come = false;
    };
    std::vector<waiting> first_at(guide.nodes());
    bag_graph shrinking = graph;
    for (bag_id bag{0}; bag < bags_; ++bag) {
        work.spend(50 + 10 * graph.boundary(bag).size());
        waiting climber{graph.boundary(bag).empty() ? no_bag : bag, bag, true};
        node at = guide.parent(bag);
        for (; at != no_vertex && first_at[at].has_come; at = guide.parent(at)) {
            const waiting other = first_at[at];
            if (climber.bag == no_bag)
                climber = other;
            else if (other.bag != no_bag)
                climber.subtree =
                    add_node(shrinking, climber.bag, other.bag, {climber.subtree, other.subtree});
        }
        if (at != no_vertex)
            first_at[at] = climber;
    }
}

/// The binary logarithm of the cost of all contractions.
double contraction_plan::log_cost() const {
    std::size_t most = 0;
    for (const tree_node& n : tree_)
        most = std::max(most, n.involved);
    double sum = 0;
    for (const tree_node& n : tree_)
        sum += std::exp2(-bag_tuning::bits_per_column * static_cast<double>(most - n.involved));
    return bag_tuning::bits_per_column * static_cast<double>(most) + std::log2(sum);
}

/// Turns ((stays, leaves), enters) into ((stays, enters), leaves). Only the inner node's boundary
/// changes: it has the columns of its children that `leaves` or the outside has too.
void contraction_plan::try_rotation(node top, double heat, random_source& random, meter& work) {
    const std::uint64_t coins = random.next();
    std::size_t side = coins & 1U;
    if (tree_[top].children[side] < bags_)
        side = 1 - side;
    const node inner = tree_[top].children[side];
    if (inner < bags_)
        return;
    node& enters = tree_[top].children[1 - side];
    node& leaves = tree_[inner].children[coins >> 1 & 1U];
    const node stays = tree_[inner].children[1 - (coins >> 1 & 1U)];

    // Counted from the stamp, a mark of 0 says that only the outside needs a column, 1 that
    // `leaves` has it, and 2 that it has been met in the other child.
    stamp_ += 4;
    for (const column_id c : tree_[top].boundary)
        marks_[c] = stamp_;
    for (const column_id c : tree_[leaves].boundary)
        marks_[c] = stamp_ + 1;
    scratch_.resize(tree_[stays].boundary.size() + tree_[enters].boundary.size());
    std::size_t size = 0;
    std::size_t inner_involved = 0;
    std::size_t top_involved = tree_[leaves].boundary.size();
    for (const node child : {stays, enters})
        for (const column_id c : tree_[child].boundary) {
            const std::uint32_t mark = std::exchange(marks_[c], stamp_ + 2) - stamp_;
            scratch_[size] = c;
            size += mark < 2 ? 1 : 0;
            top_involved += mark == 0 ? 1 : 0;
            inner_involved += mark != 2 ? 1 : 0;
        }
    work.spend(40 + 2 * (top_involved + inner_involved));

    const double rise = log_cost_of(inner_involved, top_involved) -
                        log_cost_of(tree_[inner].involved, tree_[top].involved);
    if (rise > 0 && rise > -heat * std::log(1 - random.unit()))
        return;
    tree_[inner].boundary.assign(scratch_.data(), scratch_.data() + size);
    tree_[inner].involved = inner_involved;
    tree_[top].involved = top_involved;
    tree_[enters].parent = inner;
    tree_[leaves].parent = top;
    std::swap(enters, leaves);
}

void contraction_plan::improve(std::uint64_t effort, random_source& random, meter& work) {
    const std::vector<tree_node> before = tree_;
    const double cost_before = log_cost();
    const std::uint64_t start = work.spent();
    while (work.spent() - start <= effort) {
        const double done =
            static_cast<double>(work.spent() - start) / static_cast<double>(effort + 1);
        if (stamp_ > no_vertex / 2) {
            std::fill(marks_.begin(), marks_.end(), 0);
            stamp_ = 0;
        }
        const double heat =
            bag_tuning::plan_hot * std::pow(bag_tuning::plan_cold / bag_tuning::plan_hot, done);
        for (node top = bags_; top < nodes(); ++top)
            try_rotation(top, heat, random, work);
        work.spend(100);
    }
    if (log_cost() > cost_before)
        tree_ = before;
}

} // namespace boost_tww::detail
