#include "connected/walk_bounds.hpp"

#include "connected/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

namespace boost_tww::detail {

namespace {

/// The finest fixed point in which k items gain less than 2^30, before their weights are rounded
/// up.
int shift_for(const set_system& system) {
    const value_type top = *std::max_element(system.profit.begin(), system.profit.end());
    return 29 - std::ilogb((static_cast<double>(top) + 1) * (system.k + 1.0));
}

} // namespace

walk_bounds::walk_bounds(const connected_instance& in, meter& work)
    : in_(in), work_(work), lease_(work.limits()), shift_(shift_for(in.system)), first_edge_{0},
      item_marks_(in.system.items()), group_marks_(in.system.groups.size()) {
    const auto add_target = [&](value_type weight) {
        weight_.push_back(
            static_cast<points>(shift_ >= 0 ? weight << shift_ : -(-weight >> -shift_)));
        BOOST_ASSERT_MSG(points_for(weight) <= weight_.back(), "it is rounded up, and fits");
    };
    for (const group& g : in.system.groups)
        add_target(g.weight);
    for (item_id i{0}; i < in.system.items(); ++i) {
        add_target(in.system.own_profit(i));
        first_edge_.push_back(first_edge_.back() + in.graph.degree(i));
    }
    arrival_by_edge_.resize(first_edge_.back());
    target_marks_.resize(weight_.size());
}

bool walk_bounds::pay_on(const connected_instance& in, const call_limits& limits) {
    double ends = 0;
    double turns = 0; // walks of two edges
    double most_groups = 0;
    for (item_id i{0}; i < in.system.items(); ++i) {
        ends += in.graph.degree(i);
        turns += static_cast<double>(in.graph.degree(i)) * in.graph.degree(i);
        most_groups = std::max(most_groups, static_cast<double>(in.system.groups_of[i].size()));
    }
    const double k = in.system.k;
    const double groups_per_item =
        static_cast<double>(in.system.members.entries.size()) / in.system.items();
    const double children = turns + in.system.items();
    // A child has four tables of k cells, with those of `useless_items`, and a list of its groups.
    const double bytes =
        children * (4 * sizeof(points) * k + 2 * sizeof(group_id) * groups_per_item +
                    sizeof(child) + sizeof(arrival));
    const std::size_t room = limits.memory_share(2, connected_tuning::most_walk_bytes);
    return turns <= connected_tuning::most_turns_per_end * ends &&
           children * (k * k + groups_per_item) <= connected_tuning::most_walk_work &&
           bytes <= static_cast<double>(room) &&
           k * (most_groups + 1) < 0x1p30; // what rounding adds to a gain fits the fixed point
}

value_type walk_bounds::bound(value_type gained) const {
    const value_type sum = gained + paid_;
    return shift_ >= 0 ? sum >> shift_ : std::min(sum, value_limit >> -shift_) << -shift_;
}

double walk_bounds::points_for(value_type value) const {
    return std::ldexp(static_cast<double>(value), shift_);
}

std::size_t walk_bounds::make_table(std::size_t cells) {
    cells_.resize(cells_.size() + cells);
    return cells_.size() - cells;
}

walk_bounds::child walk_bounds::arrive(item_id from, item_id at, std::uint32_t places) {
    if (places == 0)
        return {at, 0, 0};
    BOOST_ASSERT(places <= arrivals_.back().places);
    arrivals_.push_back({from, at, places, make_table(places + 1)});
    return {at, arrivals_.size() - 1, arrivals_.back().table};
}

/// The groups that its parent knows of have the last stamp.
void walk_bounds::add_child(child c, const choice_state& chosen) {
    const auto gain = [&](std::uint32_t target) {
        gained_.entries.push_back(target);
        if (std::exchange(target_marks_[target], layout_stamp_) != layout_stamp_)
            met_targets_.push_back(target);
    };
    children_.push_back(c);
    if (const auto own = static_cast<std::uint32_t>(in_.system.groups.size() + c.item);
        weight_[own] > 0)
        gain(own);
    for (const group_id g : in_.system.groups_of[c.item])
        if (chosen.count(g) == 0 && group_marks_[g] != stamp_)
            gain(g);
    gained_.end_row();
    work_.spend(15 + 5 * in_.system.groups_of[c.item].size());
}

void walk_bounds::close_children(std::size_t number, std::size_t first) {
    const std::size_t children = children_.size() - first;
    const std::size_t prefixes = make_table(children * (arrivals_[number].places + 1));
    arrival& a = arrivals_[number];
    a.first_child = first;
    a.children = children;
    a.prefixes = prefixes;
}

void walk_bounds::find_children(std::size_t number, const walk_scope& scope) {
    const arrival a = arrivals_[number];
    item_marks_[a.from] = ++stamp_;
    if (a.from != a.at)
        for (const item_id near : in_.graph.neighbours(a.from))
            item_marks_[near] = stamp_;
    for (const item_id known : {a.from, a.at})
        for (const group_id g : in_.system.groups_of[known])
            group_marks_[g] = stamp_;
    const std::size_t first = children_.size();
    std::size_t edge = first_edge_[a.at];
    for (const item_id next : in_.graph.neighbours(a.at)) {
        std::size_t& along = arrival_by_edge_[edge++];
        if (item_marks_[next] == stamp_ || !scope.may_enter(next))
            continue;
        // The first walk along an edge has the most places left.
        if (along == 0 && (along = arrive(a.at, next, a.places - 1).arrival) != 0)
            used_edges_.push_back(edge - 1);
        BOOST_ASSERT(arrivals_[along].places + 1 >= a.places);
        add_child({next, along, arrivals_[along].table}, scope.chosen);
    }
    close_children(number, first);
    work_.spend(40 + 10 * std::size_t{in_.graph.degree(a.at)});
}

void walk_bounds::lay_out(const walk_scope& scope) {
    BOOST_ASSERT_MSG(scope.most <= in_.system.k, "the fixed point holds the gains of k items");
    for (const std::size_t edge : used_edges_)
        arrival_by_edge_[edge] = 0;
    used_edges_.clear();
    children_.clear();
    gained_.entries.clear();
    gained_.start.resize(1);
    met_targets_.clear();
    layout_stamp_ = ++stamp_;
    cells_.assign(scope.most, 0);
    const auto places = static_cast<std::uint32_t>(scope.most);
    arrivals_.assign(1, {no_item, no_item, places, 0});
    for (const item_id start : scope.starts)
        add_child(arrive(start, start, places - 1), scope.chosen);
    close_children(0, 0);
    for (std::size_t number = 1; number < arrivals_.size(); ++number)
        find_children(number, scope);
    lease_.resize(cells_.capacity() * sizeof(points) + arrivals_.capacity() * sizeof(arrival) +
                  children_.capacity() * sizeof(child) + 2 * gained_.bytes());
}

/// The cell of a knapsack over the children up to one. A table runs from most places to none, so
/// that `pack` reads it and a child's own in the same direction.
walk_bounds::points* walk_bounds::prefix(const arrival& a, std::size_t child_number,
                                         std::uint32_t places) {
    return &cells_[a.prefixes + child_number * (a.places + 1) + a.places - places];
}

/// Extends the knapsacks to j places, and returns that over all children.
walk_bounds::points walk_bounds::pack(const arrival& a, std::uint32_t j) {
    const child* const children = &children_[a.first_child];
    points* own = prefix(a, 0, j);
    *own = children[0].gain + cells_[children[0].table + j - 1];
    for (std::size_t c = 1; c < a.children; ++c) {
        const points* const before = std::exchange(own, own + a.places + 1);
        const points* const below = &cells_[children[c].table];
        points best = 0;
        for (std::size_t given = 0; given < j; ++given)
            best = std::max(best, below[given] + before[given + 1]);
        *own = std::max(*before, best + children[c].gain);
    }
    return *own;
}

void walk_bounds::weigh(const dual_list& duals) {
    paid_ = 0;
    for (const std::uint32_t target : met_targets_) {
        BOOST_ASSERT(0 <= duals[target] && duals[target] <= weight_[target]);
        paid_ += duals[target];
    }
    for (std::size_t c = 0; c < children_.size(); ++c) {
        children_[c].gain = 0;
        for (const std::uint32_t target : gained_[c])
            children_[c].gain += weight_[target] - duals[target];
    }
    work_.spend(2 * (children_.size() + gained_.entries.size()));
    for (std::uint32_t j = 1; j < arrivals_[0].places; ++j) {
        std::size_t packed = 0;
        for (auto a = arrivals_.begin() + 1; a != arrivals_.end() && a->places >= j; ++a)
            if (a->children > 0) {
                cells_[a->table + j] = pack(*a, j);
                BOOST_ASSERT(cells_[a->table + j] >= cells_[a->table + j - 1]);
                packed += a->children * (j / 2 + 8) - j / 2;
            }
        work_.spend(packed);
    }
}

/// The knapsack over the starts, which `weigh` leaves out since ceilings do not need it.
walk_bounds::points walk_bounds::pack_starts() {
    points best = 0;
    for (std::uint32_t j = 1; j <= arrivals_[0].places && arrivals_[0].children > 0; ++j)
        best = pack(arrivals_[0], j);
    return best;
}

value_type walk_bounds::best_forest(std::vector<std::int32_t>& visits,
                                    std::vector<item_id>& items) {
    const std::uint32_t most = arrivals_[0].places;
    const points best = pack_starts();
    work_.spend(arrivals_[0].children * most * (most / 4 + 8));
    for (std::vector<std::pair<std::size_t, std::uint32_t>> open{{0, most}}; !open.empty();) {
        auto [number, places] = open.back();
        open.pop_back();
        const arrival& a = arrivals_[number];
        for (std::size_t c = a.children; c-- > 0 && places > 0;) {
            const points wanted = *prefix(a, c, places);
            const auto before = [&](std::uint32_t j) { return c == 0 ? 0 : *prefix(a, c - 1, j); };
            if (wanted == before(places))
                continue;
            const child& taken = children_[a.first_child + c];
            std::uint32_t given = 0;
            while (taken.gain + cells_[taken.table + given] + before(places - 1 - given) != wanted)
                ++given;
            BOOST_ASSERT(given < places);
            for (const std::uint32_t target : gained_[a.first_child + c])
                ++visits[target];
            items.push_back(taken.item);
            if (given > 0)
                open.emplace_back(taken.arrival, given);
            places -= given + 1;
        }
    }
    return best;
}

} // namespace boost_tww::detail
