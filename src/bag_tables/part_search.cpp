#include "bag_tables/part_search.hpp"

#include "bag_tables/contractor.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

part_search::part_search(bag_network net, double typical_value, const bag_effort& effort,
                         meter& work)
    : effort_(effort), grain_(net.rules.grain), typical_value_(typical_value),
      most_rows_(effort.most_rows) {
    contraction_plan plan(net.graph, work);
    push(std::move(net), std::move(plan), value_limit, work);
}

void part_search::push(bag_network net, contraction_plan plan, value_type bound, meter& work) {
    if (net.tally.is_empty)
        return;
    memory_lease lease(work.limits(), net.bytes());
    bound = std::min(bound, net.tally.bound);
    open_.push_back({std::move(net), std::move(plan), bound, std::move(lease)});
}

value_type part_search::upper_bound() const {
    value_type bound = std::max(best_.value, given_up_);
    for (const branch& b : open_)
        bound = std::max(bound, b.bound);
    return bound == no_solution ? bound : floor_divide(bound, grain_) * grain_;
}

dive_result part_search::search(branch& b, const dive_goal& goal, meter& work) {
    // The first round settles most parts, and its plan is too hasty to be bound by.
    const bool is_first = round_work_ == 0;
    std::uint64_t start = work.spent();
    if (!is_first) {
        b.plan = contraction_plan(b.net.graph, b.plan, work);
        b.plan.improve(static_cast<std::uint64_t>(
                           std::min(bag_tuning::plan_share * static_cast<double>(round_work_),
                                    bag_tuning::plan_work_per_node * b.plan.contractions())),
                       random_, work);
        start = work.spent();
        contract_exactly(b.net, b.plan, goal, effort_, work);
        b.bound = b.net.tally.is_empty ? no_solution : std::min(b.bound, b.net.tally.bound);
        b.lease.resize(b.net.bytes());
        rows_made_ += std::exchange(b.net.tally.rows_made, 0);
    }
    bag_network rest = b.net;
    dive_goal beam = goal;
    if (is_first)
        contract_exactly(rest, b.plan, goal, effort_, work);
    else
        beam.most_rows =
            std::max<std::size_t>(goal.most_rows / (has_improved_ ? bag_tuning::beam_divisor
                                                                  : bag_tuning::idle_beam_divisor),
                                  1);
    dive_result found = dive(rest, b.plan, beam, effort_, work);
    rows_made_ += rest.tally.rows_made;
    round_work_ = work.spent() - start + 1;
    return found;
}

/// Splits the largest table by the bit that divides its rows most evenly, or else into its better
/// and worse half. The side with the best row is searched first.
void part_search::split(const branch& b, meter& work) {
    const auto largest = std::max_element(
        b.net.tables.begin(), b.net.tables.end(),
        [](const bag_table& x, const bag_table& y) { return x.size() < y.size(); });
    const bag_table& table = *largest;
    const auto bag = static_cast<bag_id>(largest - b.net.tables.begin());
    BOOST_ASSERT(table.size() > 1);
    std::vector<std::size_t> minority(b.net.graph.boundary(bag).size());
    for (std::size_t row = 0; row < table.size(); ++row)
        for_each_bit(table.bits_of(row), table.words,
                     [&](std::uint32_t place) { ++minority[place]; });
    for (std::size_t& rows : minority)
        rows = std::min(rows, table.size() - rows);
    const auto place = static_cast<std::size_t>(std::max_element(minority.begin(), minority.end()) -
                                                minority.begin());
    const auto is_like_best = [&](std::uint32_t row) {
        return minority.empty()
                   ? 2 * std::size_t{row} < table.size()
                   : has_bit(table.bits_of(row), place) == has_bit(table.bits_of(0), place);
    };
    for (const bool side : {false, true}) {
        bag_network half = b.net;
        contractor changing(half, half.tally, effort_.kernel, work);
        changing.drop_rows(bag, [&](std::uint32_t row) { return is_like_best(row) != side; });
        changing.simplify();
        push(std::move(half), b.plan, b.bound, work);
    }
}

void part_search::refine(value_type need, std::size_t rows, meter& work) {
    const value_type better = best_.value == no_solution ? any_value : best_.value + grain_;
    if (need > better)
        given_up_ = std::max(given_up_, std::min(need - grain_, upper_bound()));
    need = effort_.pruning ? std::max(need, better) : any_value;

    // A lack of memory is met only between changes to the branch, which then stays on the stack.
    branch& b = open_.back();
    if (b.bound < need)
        return open_.pop_back();
    dive_result found;
    try {
        found = search(b, {need, std::min(rows, most_rows_), typical_value_}, work);
    } catch (const out_of_memory&) {
        if (std::min(rows, most_rows_) <= effort_.first_rows)
            throw;
        most_rows_ = std::min(rows, most_rows_) / bag_tuning::row_growth;
        return;
    }
    // The bound is rounded down to the grain, and the need rises by it.
    BOOST_ASSERT(found.value == no_solution || found.value % grain_ == 0);
    b.bound = std::min(b.bound, found.lost_bound);
    has_improved_ = found.value > best_.value;
    if (has_improved_)
        best_ = std::move(found);

    if (b.bound == no_solution ||
        (effort_.pruning && b.bound < std::max(need, best_.value + grain_))) {
        open_.pop_back();
    } else if (rows >= most_rows_) {
        const std::size_t place = open_.size() - 1;
        open_.reserve(place + 3); // so that the halves do not move their parent
        split(open_[place], work);
        open_.erase(open_.begin() + static_cast<std::ptrdiff_t>(place));
    }
}

} // namespace boost_tww::detail
