#ifndef BOOST_TWW_SRC_FORMULA_ENVELOPE_HPP
#define BOOST_TWW_SRC_FORMULA_ENVELOPE_HPP

#include "formula/compiled_formula.hpp"

#include <boost/assert.hpp>

#include <array>
#include <deque>
#include <unordered_map>
#include <vector>

namespace boost_tww::detail {

/// Linear upper bounds on the functions of a diagram.
///
/// Bring the variables to y one at a time, in their order. Each that turns out to be adjacent or
/// equal to y changes the function by at most its `rise`, whatever the facts, the labels and the
/// earlier variables are. So a vertex gains no more than a multiple of its degree.
class envelopes {
public:
    struct envelope {
        function_id idle;    ///< Settled: the most that y is worth if it is apart from all.
        function_id ceiling; ///< Settled: the most that y is worth at all.
        std::array<value_type, atom_query::variables> rise_if_joined;
        std::array<value_type, atom_query::variables> rise_if_same;
    };

    envelopes(diagram& functions, call_limits& limits) : d_(functions), lease_(limits) {}

    /// The reference stays valid.
    const envelope& of(function_id f) {
        return f < known_.size() && known_[f] != nullptr ? *known_[f] : make(f);
    }

private:
    const envelope& make(function_id f);

    diagram& d_;
    memory_lease lease_;
    std::deque<envelope> made_;
    std::vector<const envelope*> known_;
};

/// Sums settled functions, times the weights, over runs of positions.
class settled_sums {
public:
    /// The positions are those of `layout`, a graph on the problem's vertices.
    settled_sums(const formula_problem& p, const adjacency& layout, const diagram& functions,
                 meter& work);

    value_type at(function_id f, vertex_id y) const {
        BOOST_ASSERT(d_.is_settled(f));
        while (!d_.is_constant(f))
            f = d_[f].next[p_.labels[y] >> d_[f].asks.label() & 1U];
        return d_[f].most * p_.weights[y];
    }

    value_type over(function_id f, position_run run) {
        const bool constant = d_.is_constant(f);
        const std::vector<value_type>& sums = constant ? weights_ : prefix_sums(f);
        return (sums[run.last] - sums[run.first]) * (constant ? d_[f].most : 1);
    }

private:
    const std::vector<value_type>& prefix_sums(function_id f);

    const formula_problem& p_;
    const adjacency& layout_;
    const diagram& d_;
    meter& work_;
    memory_lease lease_;
    std::unordered_map<function_id, std::vector<value_type>> prefix_sums_;
    const std::vector<value_type>& weights_;
};

} // namespace boost_tww::detail

#endif
