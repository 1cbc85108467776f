#include "set_systems/choice_pool.hpp"

#include "bag_tables/bag_solver.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <functional>
#include <utility>

namespace boost_tww::detail {

choice_pool::choice_pool(const coverage_problem& p, const set_system& system, call_limits& limits)
    : p_(p), system_(system), work_(limits), last_seen_(system.items(), never) {}

void choice_pool::add(const std::vector<item_id>& items) {
    ++now_;
    for (const item_id i : items)
        fresh_ += std::exchange(last_seen_[i], now_) < oldest_ ? 1 : 0;
}

std::vector<vertex_id> choice_pool::recombine(const std::vector<item_id>& best, value_type value,
                                              std::uint64_t until) {
    namespace tuning = system_tuning;
    add(best);
    fresh_ = 0;
    const auto wanted = static_cast<std::size_t>(ratio_ * static_cast<double>(best.size()));
    std::vector<std::uint64_t> times = last_seen_;
    const std::size_t last = std::min(wanted, times.size() - 1);
    std::nth_element(times.data(), times.data() + last, times.data() + times.size(),
                     std::greater<>());
    const bool is_full = times[last] != never;
    oldest_ = std::max(times[last], never + 1);
    std::vector<decision> decisions;
    decisions.reserve(last_seen_.size());
    for (const std::uint64_t seen : last_seen_)
        decisions.push_back(seen >= oldest_ ? decision::open : decision::drop);

    BOOST_ASSERT(p_.value(system_.solution(best)) == value);
    BOOST_ASSERT(std::all_of(best.begin(), best.end(),
                             [&](item_id i) { return decisions[i] == decision::open; }));
    // The bounds of the pool hold for it alone, so it has a ledger of its own.
    ledger own(0, p_.total_weight(), {});
    own.offer(value, system_.solution(best));
    bag_effort effort;
    effort.most_rows = tuning::pool_rows;
    bag_solver solver(system_.restricted(std::move(decisions), work_).value(), effort,
                      work_.limits());
    const auto pooled = static_cast<double>(solver.items()) / static_cast<double>(best.size());
    solver.ask(p_, own, nullptr);
    while (!own.settled() && work_.spent() + solver.work_spent() < until)
        solver.step();
    work_.spend(solver.work_spent());

    if (!own.settled())
        ratio_ = std::max(pooled / tuning::pool_growth, tuning::least_pool_ratio);
    else if (is_full)
        ratio_ *= tuning::pool_growth;
    return own.result().vertices;
}

} // namespace boost_tww::detail
