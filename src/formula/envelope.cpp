#include "formula/envelope.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

const envelopes::envelope& envelopes::make(function_id f) {
    const diagram::node node = d_[f];
    const auto idle = [&](function_id g) { return d_.given(g, d_[g].reads, apart); };
    envelope e{d_.ceiling(idle(f)), d_.ceiling(f), {}, {}};
    BOOST_ASSERT(d_[e.idle].most <= d_[e.ceiling].most);
    if (node.reads != 0) {
        const std::array<const envelope*, 3> next{&of(node.next[apart]), &of(node.next[joined]),
                                                  &of(node.next[same])};
        for (unsigned i = 0; i < atom_query::variables; ++i) {
            e.rise_if_joined[i] = std::max({next[0]->rise_if_joined[i], next[1]->rise_if_joined[i],
                                            next[2]->rise_if_joined[i]});
            e.rise_if_same[i] = std::max(
                {next[0]->rise_if_same[i], next[1]->rise_if_same[i], next[2]->rise_if_same[i]});
        }
    }
    if (node.asks.is_relation_to_y()) {
        const auto rise = [&](relation r) {
            return d_[d_.subtract(idle(node.next[r]), idle(node.next[apart]))].most;
        };
        e.rise_if_joined[node.asks.stage()] = rise(joined);
        e.rise_if_same[node.asks.stage()] = rise(same);
    }
    lease_.grow(sizeof(envelope));
    known_.resize(std::max<std::size_t>(known_.size(), f + 1));
    return *(known_[f] = &made_.emplace_back(e));
}

settled_sums::settled_sums(const formula_problem& p, const adjacency& layout,
                           const diagram& functions, meter& work)
    : p_(p), layout_(layout), d_(functions), work_(work), lease_(work.limits()),
      weights_(prefix_sums(diagram::one)) {}

const std::vector<value_type>& settled_sums::prefix_sums(function_id f) {
    std::vector<value_type>& sums = prefix_sums_[f];
    if (sums.empty()) {
        work_.spend(4 * std::size_t{p_.order()});
        lease_.grow(p_.order() * sizeof(value_type));
        sums.resize(std::size_t{p_.order()} + 1);
        for (vertex_id position = 0; position < p_.order(); ++position)
            sums[position + 1] = sums[position] + at(f, layout_.vertex_at(position));
    }
    return sums;
}

} // namespace boost_tww::detail
