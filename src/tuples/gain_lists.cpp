#include "tuples/gain_lists.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

gain_lists::gain_lists(tuple_context& context, const partial_tuple& tuple)
    : c_(context), tuple_(tuple), lease_(context.work.limits()) {}

void gain_lists::take_worth() {
    is_excess_ = false;
    common_ = &c_.bounds.of(tuple_.left().worth);
    own_.clear();
    for (const partial_tuple::touched_vertex& y : tuple_.touched())
        own_.push_back(&c_.bounds.of(y.worth));
    add_up();
}

void gain_lists::take_excess(function_id over) {
    is_excess_ = true;
    common_ = &c_.bounds.of(diagram::zero);
    const function_id less = c_.functions.subtract(diagram::zero, over);
    own_.clear();
    for (const partial_tuple::touched_vertex& y : tuple_.touched())
        own_.push_back(&c_.bounds.of(c_.functions.apply(diagram::operation::add, y.worth, less)));
    add_up();
}

void gain_lists::add_up() {
    const auto total = [&](function_id envelopes::envelope::*bound) {
        value_type sum = c_.sums.over(common_->*bound, {0, c_.p.order()});
        for (std::size_t i = 0; i < own_.size(); ++i) {
            const vertex_id y = tuple_.touched()[i].vertex;
            sum += c_.sums.at(own_[i]->*bound, y) - c_.sums.at(common_->*bound, y);
        }
        return sum;
    };
    idle_ = total(&envelopes::envelope::idle);
    ceiling_ = total(&envelopes::envelope::ceiling);
    BOOST_ASSERT(idle_ <= ceiling_);
    c_.work.spend(40 + 20 * own_.size());
}

bool gain_lists::rise_alike(unsigned a, unsigned b) const {
    const auto alike = [&](const envelopes::envelope* e) {
        return rise(e->rise_if_joined[a]) == rise(e->rise_if_joined[b]) &&
               rise(e->rise_if_same[a]) == rise(e->rise_if_same[b]);
    };
    return alike(common_) && std::all_of(own_.begin(), own_.end(), alike);
}

void gain_lists::list() {
    if (listed_.empty()) {
        lease_.resize(c_.p.order() * (sizeof(std::uint16_t) + sizeof(choice)));
        listed_.resize(c_.p.order());
    }
    for (const vertex_id v : marked_)
        listed_[v] = 0;
    marked_.clear();
    const variable_sets& orbits = c_.structure.orbits(tuple_.left().free);
    const variable_sets& unrepeated = is_excess_ ? c_.structure.distinct : c_.structure.unrepeated;
    list_count_ = 0;
    for (variable_set left = tuple_.left().free; left != 0; ++list_count_) {
        gain_list& l = lists_[list_count_];
        l.variable = lowest_bit(left);
        l.variables = 0;
        l.is_unrepeated = true;
        for_each_variable(orbits[l.variable] & left, [&](unsigned other) {
            c_.work.spend(2 * own_.size());
            if (other != l.variable && !rise_alike(l.variable, other))
                return;
            l.is_unrepeated = l.is_unrepeated && (l.variables & ~unrepeated[other]) == 0;
            l.variables |= 1U << other;
            list_of_[other] = list_count_;
        });
        left &= ~l.variables;
        fill(l);
    }
}

/// Hands each of the changes to the neighbours of its vertex, edge by edge only if that is cheaper
/// than a pass over the graph.
template <class Note>
void gain_lists::spread(const Note& note) {
    const adjacency& graph = *c_.p.graph;
    std::size_t edges = 0;
    for (const auto& change : c_.changes)
        edges += graph.degree(change.first);
    c_.work.spend(4 * std::min(edges, graph.footprint()));
    if (edges <= graph.footprint()) {
        for (const auto& [y, change] : c_.changes) {
            c_.neighbours.clear();
            graph.append_neighbours(y, c_.neighbours);
            for (const vertex_id v : c_.neighbours)
                note(v, change);
        }
        return;
    }
    std::vector<value_type> values(graph.order());
    for (const auto& [y, change] : c_.changes)
        values[y] = change;
    values = graph.neighbour_sums(values);
    for (vertex_id v = 0; v < graph.order(); ++v)
        if (values[v] != 0)
            note(v, values[v]);
}

void gain_lists::fill(gain_list& l) {
    const unsigned variable = l.variable;
    const auto mark = static_cast<std::uint16_t>(1U << variable);
    const bool only_touched = !tuple_.admits_untouched(variable);
    const value_type on_itself = common_->rise_if_same[variable];
    l.slope = common_->rise_if_joined[variable];
    l.offset = std::max<value_type>(on_itself, 0) * c_.p.heaviest;
    l.ranks = {0, only_touched ? 0 : c_.p.order()};
    l.heap.clear();
    l.drawn.clear();
    l.first = 0;

    const auto note = [&](vertex_id v, value_type gain) {
        if ((listed_[v] & mark) == 0) {
            listed_[v] |= mark;
            marked_.push_back(v);
            l.heap.push_back({0, v});
            c_.gains[v] = 0;
        }
        c_.gains[v] += gain;
    };
    c_.changes.clear();
    for (std::size_t i = 0; i < own_.size(); ++i) {
        const vertex_id y = tuple_.touched()[i].vertex;
        const value_type weight = c_.p.weights[y];
        note(y, (rise(own_[i]->rise_if_same[variable]) - on_itself) * weight);
        if (const value_type change = (rise(own_[i]->rise_if_joined[variable]) - l.slope) * weight;
            change != 0)
            c_.changes.emplace_back(y, change);
    }
    spread([&](vertex_id v, value_type gain) {
        if (!only_touched || (listed_[v] & mark) != 0)
            note(v, gain);
    });
    for (auto& [gain, v] : l.heap) {
        gain = l.slope * c_.p.reach[v] + on_itself * c_.p.weights[v] + c_.gains[v];
        BOOST_ASSERT(!is_excess_ || gain >= 0);
    }
    std::make_heap(l.heap.begin(), l.heap.end());
    c_.work.spend(60 + 12 * l.heap.size());
}

/// Moves the best vertex that is left to those drawn, if the guard admits it. False if none is
/// left.
bool gain_lists::draw(gain_list& l) {
    choice ranked;
    if (l.ranks.first < l.ranks.last) {
        const vertex_id v = c_.p.ranking[l.slope >= 0 ? l.ranks.first : l.ranks.last - 1];
        ranked = {l.slope * c_.p.reach[v] + l.offset, v};
    } else if (l.heap.empty()) {
        return false;
    }
    c_.work.spend(30);
    choice next = ranked;
    if (!l.heap.empty() && l.heap.front().gain >= ranked.gain) {
        std::pop_heap(l.heap.begin(), l.heap.end());
        next = l.heap.back();
        l.heap.pop_back();
    } else {
        l.slope >= 0 ? ++l.ranks.first : --l.ranks.last;
        if ((listed_[next.vertex] >> l.variable & 1U) != 0)
            return true;
    }
    BOOST_ASSERT(l.drawn.empty() || next.gain <= l.drawn.back().gain);
    if (!tuple_.is_barred(l.variable, next.vertex) && tuple_.admits(l.variable, next.vertex))
        l.drawn.push_back(next);
    return true;
}

/// Moves a place on to the next vertex that is not barred.
gain_lists::choice gain_lists::next_of(gain_list& l, std::size_t& place) {
    for (;; ++place) {
        while (place >= l.drawn.size())
            if (!draw(l))
                return {};
        if (!tuple_.is_barred(l.variable, l.drawn[place].vertex))
            return l.drawn[place];
    }
}

value_type gain_lists::bound() {
    value_type sum = idle_;
    for (unsigned i = 0; i < list_count_; ++i) {
        gain_list& l = lists_[i];
        BOOST_ASSERT_MSG((l.variables & ~tuple_.left().free) == 0,
                         "the lists are those of this tuple");
        const value_type first = first_of(l).gain;
        if (first == no_solution)
            return no_solution;
        sum += first;
        // A variable that meets another gains no more than 0, and no more than any vertex does.
        std::size_t place = l.first;
        for_each_variable(l.variables & (l.variables - 1), [&](unsigned) {
            sum += l.is_unrepeated && first > 0 ? std::max<value_type>(next_of(l, ++place).gain, 0)
                                                : first;
        });
    }
    c_.work.spend(20 + 10 * std::size_t{list_count_});
    return std::min(sum, ceiling_);
}

void gain_lists::give_up_reach(unsigned variable, value_type reach) {
    gain_list& l = lists_[list_of_[variable]];
    if (l.slope >= 0 && l.ranks.first < l.ranks.last &&
        c_.p.reach[c_.p.ranking[l.ranks.first]] <= reach)
        l.ranks.first = l.ranks.last;
}

} // namespace boost_tww::detail
