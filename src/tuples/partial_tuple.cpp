#include "tuples/partial_tuple.hpp"

#include <boost/assert.hpp>

namespace boost_tww::detail {

partial_tuple::partial_tuple(tuple_context& context)
    : c_(context), lease_(c_.work.limits(), 4 * sizeof(vertex_id) * c_.p.order()),
      stages_(c_.p.variables() + 1), vertices_(c_.p.variables()), place_(c_.p.order()),
      barred_(c_.p.order()) {}

void partial_tuple::lift_bars() {
    for (; bars_.size() > stages_[size_].first_bar; bars_.pop_back())
        barred_[bars_.back().first] = bars_.back().second;
}

void partial_tuple::pose(tuple_question asked) {
    size_ = 0;
    stages_[0] = {asked, {}, 0};
    lift_bars();
}

tuple_question partial_tuple::relaxed() const {
    return {left().free, c_.functions.whatever_facts(left().guard, placed()),
            c_.functions.whatever_facts(left().worth, placed())};
}

function_id partial_tuple::with_facts(function_id f, unsigned variable,
                                      const touched_vertex& at) const {
    return c_.with_relations(c_.with_labels(f, variable, at.vertex), variable, placed(),
                             at.joined_to, at.same_as);
}

bool partial_tuple::admits_untouched(unsigned variable) const {
    return c_.with_relations(left().guard, variable, placed(), 0, 0) != diagram::zero;
}

void partial_tuple::push(unsigned variable, vertex_id v) {
    const variable_set own = 1U << variable;
    BOOST_ASSERT((left().free & own) != 0);
    const touched_vertex facts = facts_of(v);
    const auto advanced = [&](function_id f, relation to_y) {
        return c_.functions.given(with_facts(f, variable, facts), own, to_y);
    };
    stage& after = stages_[size_ + 1];
    after.left = {left().free & ~own, advanced(left().guard, apart), advanced(left().worth, apart)};
    after.touched = touched();
    after.first_bar = bars_.size();

    const auto touch = [&](vertex_id y) -> touched_vertex& {
        if (!is_touched(y)) {
            place_[y] = static_cast<vertex_id>(after.touched.size());
            after.touched.push_back({y, left().worth, 0, 0});
        }
        return after.touched[place_[y]];
    };
    touch(v).same_as |= own;
    c_.neighbours.clear();
    c_.p.graph->append_neighbours(v, c_.neighbours);
    for (const vertex_id y : c_.neighbours)
        touch(y).joined_to |= own;
    for (touched_vertex& y : after.touched)
        y.worth = advanced(y.worth, y.vertex == v              ? same
                                    : (y.joined_to & own) != 0 ? joined
                                                               : apart);
    vertices_[variable] = v;
    ++size_;
    c_.work.spend(80 + 15 * after.touched.size());
}

void partial_tuple::pop() {
    BOOST_ASSERT(size_ > 0);
    lift_bars();
    --size_;
}

} // namespace boost_tww::detail
