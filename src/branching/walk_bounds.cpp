#include "branching/walk_bounds.hpp"

#include "branching/tuning.hpp"

#include <algorithm>
#include <utility>

namespace boost_tww::detail {

walk_bounds::walk_bounds(const connected_instance& in, meter& work)
    : in_(in), work_(work), lease_(work.limits()), first_edge_{0}, item_marks_(in.system.items()),
      group_marks_(in.system.groups.size()) {
    for (item_id i = 0; i < in.system.items(); ++i) {
        own_profit_.push_back(in.system.own_profit(i));
        first_edge_.push_back(first_edge_.back() + in.graph.degree(i));
    }
    table_of_edge_.resize(first_edge_.back());
}

bool walk_bounds::pay_on(const connected_instance& in) {
    double ends = 0;
    double turns = 0; // walks of two edges
    for (item_id i = 0; i < in.system.items(); ++i) {
        ends += in.graph.degree(i);
        turns += static_cast<double>(in.graph.degree(i)) * in.graph.degree(i);
    }
    const double k = in.system.k;
    const double groups_per_item =
        static_cast<double>(in.system.members.entries.size()) / in.system.items();
    return turns <= branching_tuning::most_turns_per_end * ends &&
           turns * (k * k + groups_per_item) <= branching_tuning::most_walk_work;
}

std::size_t walk_bounds::make_table(std::size_t cells) {
    cells_.resize(cells_.size() + cells);
    return cells_.size() - cells;
}

/// Returns the arrival's table. The first walk along an edge has the most places left.
std::size_t walk_bounds::arrive(std::size_t edge, item_id from, item_id at, std::uint32_t places) {
    if (table_of_edge_[edge] == 0 && places > 0) {
        arrivals_.push_back({from, at, places, table_of_edge_[edge] = make_table(places + 1)});
        used_edges_.push_back(edge);
    }
    return table_of_edge_[edge];
}

void walk_bounds::find_children(std::size_t number, const std::function<bool(item_id)>& may_enter) {
    const arrival a = arrivals_[number];
    item_marks_[a.from] = ++stamp_;
    if (a.from != a.at)
        for (const item_id near : in_.graph.neighbours(a.from))
            item_marks_[near] = stamp_;
    const std::size_t first = children_.size();
    std::size_t edge = first_edge_[a.at];
    for (const item_id next : in_.graph.neighbours(a.at)) {
        if (item_marks_[next] != stamp_ && may_enter(next))
            children_.push_back({next, arrive(edge, a.at, next, a.places - 1), 0, 0});
        ++edge;
    }
    arrivals_[number].first_child = first;
    arrivals_[number].children = children_.size() - first;
    work_.spend(40 + 10 * std::size_t{in_.graph.degree(a.at)});
}

void walk_bounds::weigh_children(arrival& a, const std::vector<std::uint32_t>& count) {
    const set_system& system = in_.system;
    const std::uint64_t is_reached = ++stamp_;
    const std::uint64_t is_met = ++stamp_;
    const std::uint64_t is_shared = ++stamp_;
    for (const item_id known : {a.from, a.at})
        for (const group_id g : system.groups_of[known])
            group_marks_[g] = is_reached;
    child* const first = children_.data() + a.first_child;
    for (child* c = first; c != first + a.children; ++c) {
        c->gain = own_profit_[c->item];
        for (const group_id g : system.groups_of[c->item])
            if (count[g] == 0 && group_marks_[g] != is_reached) {
                c->gain += system.groups[g].weight;
                a.shared += group_marks_[g] == is_met ? system.groups[g].weight : 0;
                group_marks_[g] = group_marks_[g] < is_met ? is_met : is_shared;
            }
        work_.spend(10 + 6 * system.groups_of[c->item].size());
    }
    for (child* c = first; a.shared > 0 && c != first + a.children; ++c) {
        c->unshared_gain = c->gain;
        for (const group_id g : system.groups_of[c->item])
            c->unshared_gain -= group_marks_[g] == is_shared ? system.groups[g].weight : 0;
    }
    a.prefixes = make_table((a.shared > 0 ? 2 : 1) * a.children * (a.places + 1));
}

/// Extends the knapsacks to j places, and returns that over all children.
value_type walk_bounds::pack(const arrival& a, std::size_t prefixes, value_type child::*gain,
                             std::uint32_t j) {
    const child* const children = &children_[a.first_child];
    value_type* own = &cells_[prefixes];
    own[j] = children[0].*gain + cells_[children[0].table + j - 1];
    for (std::size_t c = 1; c < a.children; ++c) {
        const value_type* const before = std::exchange(own, own + a.places + 1);
        const value_type* const below = &cells_[children[c].table];
        value_type best = 0;
        for (std::uint32_t given = 0; given < j; ++given)
            best = std::max(best, below[given] + before[j - 1 - given]);
        own[j] = std::max(before[j], best + children[c].*gain);
    }
    return own[j];
}

void walk_bounds::compute(span<item_id> starts, const std::function<bool(item_id)>& may_enter,
                          const std::vector<std::uint32_t>& count, std::size_t most) {
    for (const std::size_t edge : used_edges_)
        table_of_edge_[edge] = 0;
    used_edges_.clear();
    arrivals_.clear();
    children_.clear();
    cells_.assign(most, 0);
    const auto places = static_cast<std::uint32_t>(most - 1);
    for (const item_id start : starts)
        arrivals_.push_back({start, start, places, make_table(most)});
    for (std::size_t number = 0; places > 0 && number < arrivals_.size(); ++number) {
        find_children(number, may_enter);
        weigh_children(arrivals_[number], count);
    }
    lease_.resize(cells_.capacity() * sizeof(value_type) + arrivals_.capacity() * sizeof(arrival) +
                  children_.capacity() * sizeof(child));

    for (std::uint32_t j = 1; j <= places; ++j) {
        std::size_t packed = 0;
        for (auto a = arrivals_.begin(); a != arrivals_.end() && a->places >= j; ++a) {
            if (a->children == 0)
                continue;
            value_type best = pack(*a, a->prefixes, &child::gain, j);
            if (a->shared > 0)
                best =
                    std::min(best, a->shared + pack(*a, a->prefixes + a->children * (a->places + 1),
                                                    &child::unshared_gain, j));
            cells_[a->table + j] = best;
            packed += (a->shared > 0 ? 2 : 1) * (a->children * (j + 6) - j);
        }
        work_.spend(packed);
    }
}

} // namespace boost_tww::detail
