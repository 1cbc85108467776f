#include "formula/counting_model.hpp"

#include <boost/assert.hpp>

#include <cmath>
#include <numeric>
#include <tuple>
#include <utility>

namespace boost_tww::detail {

namespace {

/// Shows the differences between the allowed worths of each thing, enough to link them all.
template <class Visit>
void for_each_change(const counting_model& model, const Visit& visit) {
    value_type last = no_solution;
    const auto next = [&](value_type worth) {
        if (worth == no_solution)
            return;
        if (last != no_solution && worth != last)
            visit(std::abs(worth - last));
        last = worth;
    };
    for (const auto& worths : model.bit_worths) {
        last = worths[0];
        next(worths[1]);
    }
    for (const counting_model::pair_worth& pair : model.pairs) {
        last = 0;
        next(pair.worth);
    }
    for (const counting_target& target : model.targets) {
        last = no_solution;
        for (const auto& worths : target.worths.by_count) {
            next(worths[0]);
            next(worths[1]);
        }
    }
}

} // namespace

void count_worths::add(const count_worths& other) {
    by_count.resize(std::max(by_count.size(), other.by_count.size()), {at(0, cap()), at(1, cap())});
    for (std::size_t count = 0; count < by_count.size(); ++count)
        for (const unsigned bit : {0U, 1U})
            by_count[count][bit] = add_worths(by_count[count][bit], other.at(bit, count));
    trim();
}

void count_worths::trim() {
    while (cap() > 0 && by_count[cap()] == by_count[cap() - 1])
        by_count.pop_back();
}

counting_model::counting_model(vertex_id its_sites, call_limits& limits)
    : sites(its_sites), most(its_sites), bit_worths(its_sites),
      lease(limits, sizeof(bit_worths[0]) * std::uint64_t{its_sites}) {}

void counting_model::add(counting_target target) {
    BOOST_ASSERT(has_rising_bits(target.inputs));
    BOOST_ASSERT(std::none_of(target.inputs.begin(), target.inputs.end(),
                              [&](bit_literal input) { return bit_in(input) == target.own_bit; }));
    BOOST_ASSERT(!target.is_gate ||
                 (!target.inputs.empty() && bit_in(target.inputs.back()) < target.own_bit));
    count_worths of_unmet;
    of_unmet.by_count.clear();
    for (std::size_t met = target.inputs.size() + 1; met-- > 0;)
        of_unmet.by_count.push_back({target.worths.at(0, met), target.worths.at(1, met)});
    of_unmet.trim();
    target.worths.trim();
    if (of_unmet.cap() < target.worths.cap()) {
        target.worths = std::move(of_unmet);
        for (bit_literal& input : target.inputs)
            input ^= 1U;
    }
    if (target.worths.cap() == 0 && !target.is_gate) {
        if (target.own_bit == no_vertex)
            base = add_worths(base, target.worths.at(0, 0));
        else
            for (const unsigned bit : {0U, 1U})
                bit_worths[target.own_bit][bit] =
                    add_worths(bit_worths[target.own_bit][bit], target.worths.at(bit, 0));
        return;
    }
    target.worths.by_count.shrink_to_fit();
    lease.grow(2 * sizeof(target) + sizeof(bit_literal) * target.inputs.capacity() +
               sizeof(bit_worths[0]) * target.worths.by_count.size());
    targets.push_back(std::move(target));
}

// With "not x" = 1 - x, the product falls into one of set bits, and terms of one bit each.
void counting_model::add_product(bit_literal a, bit_literal b, value_type worth) {
    BOOST_ASSERT(bit_in(a) != bit_in(b));
    for (int turn = 0; turn < 2; ++turn, std::swap(a, b))
        if (is_met(a, 0)) {
            value_type& alone = bit_worths[bit_in(b)][is_met(b, 1) ? 1 : 0];
            alone = add_worths(alone, worth);
            worth = -worth;
            a ^= 1U;
        }
    lease.grow(2 * sizeof(pair_worth));
    pairs.push_back({bit_in(std::min(a, b)), bit_in(std::max(a, b)), worth});
}

void counting_model::merge_pairs(meter& work) {
    const auto ends = [](const pair_worth& p) { return std::tie(p.first, p.second); };
    sort_within_limits(
        pairs, [&](const pair_worth& a, const pair_worth& b) { return ends(a) < ends(b); }, work);
    std::size_t merged = 0;
    for (const pair_worth pair : pairs) { // a copy, as its place may be written
        if (merged == 0 || ends(pairs[merged - 1]) != ends(pair))
            pairs[merged++] = {pair.first, pair.second, 0};
        if ((pairs[merged - 1].worth += pair.worth) == 0)
            --merged;
    }
    pairs.resize(merged);
}

value_type counting_model::value_step() const {
    value_type step = 0;
    for_each_change(*this, [&](value_type change) { step = std::gcd(step, change); });
    return std::max<value_type>(step, 1);
}

double counting_model::usual_change() const {
    // The geometric mean, which a few heavy targets do not sway.
    double logarithms = 0;
    double count = 0;
    for_each_change(*this, [&](value_type change) {
        logarithms += std::log(static_cast<double>(change));
        ++count;
    });
    return std::exp(logarithms / std::max(count, 1.0));
}

} // namespace boost_tww::detail
