#include "connected/link_rule.hpp"

#include "relaxation/relaxation.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <deque>
#include <utility>

namespace boost_tww::detail {

link_rule::link_rule(std::shared_ptr<const connected_instance> in, vertex_id order)
    : in_(std::move(in)), number_(order), item_(in_->vertex.size()) {
    for (item_id i{0}; i < in_->vertex.size(); ++i)
        number_[in_->vertex[i]] = i;
}

void link_rule::cast_roles(const set_system& system, const std::vector<decision>& decisions) {
    roles_.assign(item_.size(), role::absent);
    is_met_.assign(item_.size(), 0);
    held_.clear();
    for (const vertex_id v : system.taken)
        roles_[held_.emplace_back(number_[v])] = role::taken;
    for (item_id i{0}; i < system.items(); ++i) {
        const item_id v = number_[system.vertex[i]];
        BOOST_ASSERT(in_->vertex[v] == system.vertex[i]);
        item_[v] = i;
        if (decisions[i] != decision::drop)
            roles_[v] = decisions[i] == decision::take ? role::taken
                        : 2 * system.share[i] > 1      ? role::favoured
                                                       : role::open;
        if (roles_[v] >= role::favoured)
            held_.push_back(v);
    }
}

// A path from a taken vertex costs a place for each open one on it.
bool link_rule::narrow(const set_system& system, std::vector<decision>& decisions, meter& work) {
    cast_roles(system, decisions);
    const auto is_taken = [&](item_id v) { return roles_[v] == role::taken; };
    const auto first = std::find_if(held_.begin(), held_.end(), is_taken);
    if (first == held_.end())
        return true;
    const auto places = static_cast<std::ptrdiff_t>(system.k) -
                        std::count(decisions.begin(), decisions.end(), decision::take);
    std::deque<std::pair<item_id, std::ptrdiff_t>> queue{{*first, places}};
    is_met_[*first] = 1;
    while (!queue.empty()) {
        const auto [v, left] = queue.front();
        queue.pop_front();
        work.spend(10 + 2 * std::size_t{in_->graph.degree(v)});
        for (const item_id next : in_->graph.neighbours(v)) {
            if (roles_[next] == role::absent || is_met_[next] != 0 ||
                (left <= 0 && !is_taken(next)))
                continue;
            is_met_[next] = 1;
            if (is_taken(next))
                queue.emplace_front(next, left);
            else
                queue.emplace_back(next, left - 1);
        }
    }
    for (item_id i{0}; i < system.items(); ++i)
        if (decisions[i] == decision::open && is_met_[number_[system.vertex[i]]] == 0)
            decisions[i] = decision::drop;
    return std::none_of(held_.begin(), held_.end(),
                        [&](item_id v) { return is_taken(v) && is_met_[v] == 0; });
}

std::vector<item_id> link_rule::piece_of(item_id first, meter& work) {
    std::vector<item_id> piece{first};
    is_met_[first] = 1;
    for (std::size_t at = 0; at < piece.size(); ++at) {
        work.spend(10 + 2 * std::size_t{in_->graph.degree(piece[at])});
        for (const item_id next : in_->graph.neighbours(piece[at]))
            if (roles_[next] >= role::favoured && std::exchange(is_met_[next], 1) == 0)
                piece.push_back(next);
    }
    return piece;
}

std::optional<item_id> link_rule::branching_item(const set_system& system,
                                                 const std::vector<decision>& decisions,
                                                 meter& work) {
    cast_roles(system, decisions);
    std::vector<item_id> smallest;
    for (const item_id v : held_)
        if (is_met_[v] == 0)
            if (std::vector<item_id> piece = piece_of(v, work);
                smallest.empty() || piece.size() < smallest.size())
                smallest = std::move(piece);
    if (smallest.size() == held_.size())
        return std::nullopt;
    for (const item_id v : smallest)
        if (roles_[v] == role::favoured)
            return item_[v];
    const std::vector<double> scores = scores_at_duals(system);
    work.spend(system.size());
    std::optional<item_id> best;
    for (const item_id v : smallest)
        for (const item_id next : in_->graph.neighbours(v))
            if (roles_[next] == role::open && (!best || scores[item_[next]] > scores[*best]))
                best = item_[next];
    return best;
}

} // namespace boost_tww::detail
