#ifndef BOOST_TWW_COUNTING_MODEL_WORTH_HPP
#define BOOST_TWW_COUNTING_MODEL_WORTH_HPP

#include "formula/counting_model.hpp"

#include <cstddef>

namespace boost_tww::detail {

/// What some bits are worth by the definition of a model, whatever its limits on their number.
/// `no_solution` if they are forbidden. Assertions hold the searches' own sums against it.
template <class IsSet>
value_type worth_in(const counting_model& model, const IsSet& is_set) {
    const auto value_of = [&](vertex_id bit) { return bit != no_vertex && is_set(bit) ? 1U : 0U; };
    value_type sum = model.base;
    for (vertex_id bit = 0; bit < model.bits(); ++bit)
        sum = add_worths(sum, model.bit_worths[bit][value_of(bit)]);
    for (const counting_model::pair_worth& pair : model.pairs)
        sum = add_worths(sum, is_set(pair.first) && is_set(pair.second) ? pair.worth : 0);
    for (const counting_target& target : model.targets) {
        std::size_t met = 0;
        for (const bit_literal input : target.inputs)
            met += is_met(input, value_of(bit_in(input))) ? 1 : 0;
        sum = add_worths(sum, target.worths.at(value_of(target.own_bit), met));
    }
    return sum;
}

} // namespace boost_tww::detail

#endif
