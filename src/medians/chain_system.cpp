#include "medians/chain_system.hpp"

#include "support/values.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

namespace {

/// Sums stop at a value that no solution has.
value_type saturated(value_type sum) {
    return std::min(sum, value_limit);
}

/// The links before the first taken site, which then is the end. `renamed` has the open sites.
void restrict_chain(const chain& whole, const std::vector<decision>& decisions,
                    const std::vector<item_id>& renamed, chain& rest) {
    rest.sites.clear();
    rest.payments.clear();
    rest.end = whole.end;
    for (std::size_t i = 0; i < whole.sites.size(); ++i) {
        if (decisions[whole.sites[i]] == decision::take) {
            rest.end = whole.payments[i];
            break;
        }
        if (renamed[whole.sites[i]] != no_item) {
            rest.sites.push_back(renamed[whole.sites[i]]);
            rest.payments.push_back(whole.payments[i]);
        }
    }
    for (; !rest.payments.empty() && rest.payments.back() == rest.end; rest.payments.pop_back())
        rest.sites.pop_back();
}

} // namespace

std::size_t chain_system::links() const {
    std::size_t sum = 0;
    for (const chain& own : chains)
        sum += own.sites.size();
    return sum;
}

value_type chain_system::payment_under(const std::vector<item_id>& chosen, meter& work) const {
    std::vector<char> is_chosen(sites());
    value_type sum = base;
    for (const item_id s : chosen) {
        is_chosen[s] = 1;
        sum += fee[s];
    }
    for (const chain& own : chains) {
        const auto first =
            static_cast<std::size_t>(std::find_if(own.sites.begin(), own.sites.end(),
                                                  [&](item_id s) { return is_chosen[s] != 0; }) -
                                     own.sites.begin());
        work.spend(4 + first);
        sum = saturated(sum + (first < own.sites.size() ? own.payments[first] : own.end));
    }
    return sum;
}

std::vector<item_id> chain_system::rounded_shares() const {
    auto ranked = first_numbers<item_id>(sites());
    std::stable_sort(ranked.begin(), ranked.end(),
                     [&](item_id a, item_id b) { return share[a] > share[b]; });
    std::vector<item_id> chosen;
    spend_type left = allowance;
    for (const item_id s : ranked) {
        const double least_share = rule == site_count::any && !chosen.empty() ? 0.5 : 0;
        if (static_cast<spend_type>(cost[s]) <= left && share[s] >= least_share) {
            chosen.push_back(s);
            left -= static_cast<spend_type>(cost[s]);
        }
    }
    return chosen;
}

std::vector<vertex_id> chain_system::solution(const std::vector<item_id>& chosen) const {
    std::vector<vertex_id> vertices = taken;
    for (const item_id s : chosen)
        vertices.push_back(vertex[s]);
    return vertices;
}

std::optional<chain_system> chain_system::restricted(const std::vector<decision>& decisions,
                                                     meter& work) const {
    chain_system rest;
    rest.rule = rule;
    rest.allowance = allowance;
    rest.base = base;
    rest.taken = taken;
    for (item_id s{0}; s < sites(); ++s) {
        if (decisions[s] != decision::take)
            continue;
        if (static_cast<spend_type>(cost[s]) > rest.allowance)
            return std::nullopt;
        rest.allowance -= static_cast<spend_type>(cost[s]);
        rest.base += fee[s];
        rest.taken.push_back(vertex[s]);
    }
    std::vector<item_id> renamed(sites(), no_item);
    for (item_id s{0}; s < sites(); ++s)
        if (decisions[s] == decision::open && static_cast<spend_type>(cost[s]) <= rest.allowance) {
            renamed[s] = item_id(rest.sites());
            rest.vertex.push_back(vertex[s]);
            rest.fee.push_back(fee[s]);
            rest.cost.push_back(cost[s]);
            rest.share.push_back(share[s]);
        }
    if (rule == site_count::exactly_k && rest.sites() < rest.allowance)
        return std::nullopt;

    rest.lease = memory_lease(work.limits(), 4 * sizeof(value_type) * rest.sites());
    chain left;
    for (std::size_t t = 0; t < chains.size(); ++t) {
        work.spend(40 + 2 * chains[t].sites.size());
        restrict_chain(chains[t], decisions, renamed, left);
        // A chain without a link is a constant, and one with a single link a part of that site's
        // fee. The end of a chain that must be reached is too large for that.
        if (left.sites.empty()) {
            rest.base = saturated(rest.base + left.end);
        } else if (left.sites.size() == 1 &&
                   left.end < value_limit / 4 / static_cast<value_type>(chains.size()) &&
                   rest.base < value_limit / 4) {
            rest.base += left.end;
            rest.fee[left.sites[0]] -= left.end - left.payments[0];
        } else {
            rest.lease.grow(bytes_per_chain + bytes_per_link * left.sites.size());
            rest.chains.push_back(left);
            rest.multiplier.push_back(std::min(multiplier[t], static_cast<double>(left.end)));
            rest.lack.push_back(lack[t]);
        }
    }
    if (rest.base == value_limit)
        return std::nullopt;
    return rest;
}

} // namespace boost_tww::detail
