#include "problem/knapsack.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace boost_tww::detail {

namespace {

/// The merit of the item at which the sum of `amount(i)` passes `limit`. Each round halves the
/// range that holds it.
template <class Amount>
double critical_merit(const std::vector<double>& scores, const std::vector<value_type>& costs,
                      double limit, const Amount& amount) {
    std::vector<std::pair<double, double>> items; // merit and amount
    for (std::size_t i = 0; i < scores.size(); ++i)
        if (scores[i] > 0 && costs[i] > 0)
            items.emplace_back(merit(scores[i], costs[i]), amount(i));
        else if (scores[i] > 0)
            limit -= amount(i);
    for (auto first = items.begin(), last = items.end(); first != last && limit >= 0;) {
        const auto middle = first + (last - first) / 2;
        std::nth_element(first, middle, last, std::greater<>());
        double better = 0;
        for (auto item = first; item != middle; ++item)
            better += item->second;
        if (better > limit) {
            last = middle;
        } else if (better + middle->second > limit) {
            return middle->first;
        } else {
            limit -= better + middle->second;
            first = middle + 1;
        }
    }
    return 0;
}

} // namespace

std::uint32_t most_that_fit(std::vector<value_type> costs, value_type budget) {
    costs.erase(
        std::remove_if(costs.begin(), costs.end(), [&](value_type cost) { return cost > budget; }),
        costs.end());
    std::make_heap(costs.begin(), costs.end(), std::greater<>());
    std::uint32_t count = 0;
    for (; !costs.empty() && costs.front() <= budget; ++count, costs.pop_back()) {
        budget -= costs.front();
        std::pop_heap(costs.begin(), costs.end(), std::greater<>());
    }
    return count;
}

double merit_at_budget(const std::vector<double>& scores, const std::vector<value_type>& costs,
                       value_type budget) {
    return critical_merit(scores, costs, static_cast<double>(budget),
                          [&](std::size_t i) { return static_cast<double>(costs[i]); });
}

double merit_at_gain(const std::vector<double>& scores, const std::vector<value_type>& costs,
                     double gain) {
    return critical_merit(scores, costs, gain, [&](std::size_t i) { return scores[i]; });
}

} // namespace boost_tww::detail
