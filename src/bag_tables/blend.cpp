#include "bag_tables/blend.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <map>
#include <numeric>
#include <tuple>
#include <utility>

namespace boost_tww::detail {

namespace {

constexpr char of_first = 1;
constexpr char of_second = 2;
constexpr char of_both = of_first | of_second;

/// Taking a piece from the other choice.
struct flip {
    std::uint32_t piece;
    std::int64_t count;
    double loss;
};

/// The cheapest set of flips for each small change of the count, by the knapsack recurrence
/// loss(i, d) = min(loss(i - 1, d), loss(i - 1, d - count(i)) + loss of flip i).
class flip_knapsack {
public:
    static constexpr std::int64_t window = bag_tuning::blend_window;

    explicit flip_knapsack(std::vector<flip> flips)
        : flips_(std::move(flips)), losses_(width, HUGE_VAL), is_used_(flips_.size() * width) {
        losses_[window] = 0;
        for (std::size_t i = 0; i < flips_.size(); ++i) {
            const std::vector<double> before = losses_;
            const std::int64_t count = flips_[i].count;
            for (std::int64_t to = std::max(-window, count - window);
                 to <= std::min(window, count + window); ++to)
                if (const double loss = before[place(to - count)] + flips_[i].loss;
                    loss < losses_[place(to)]) {
                    losses_[place(to)] = loss;
                    is_used_[i * width + place(to)] = 1;
                }
        }
    }

    bool reaches(std::int64_t change) const {
        return std::abs(change) <= window && losses_[place(change)] < HUGE_VAL;
    }

    void apply(std::int64_t change, std::vector<char>& from_second) const {
        for (std::size_t i = flips_.size(); i-- > 0;)
            if (is_used_[i * width + place(change)] != 0) {
                from_second[flips_[i].piece] ^= 1;
                change -= flips_[i].count;
            }
    }

private:
    static constexpr std::size_t width = 2 * window + 1;

    static std::size_t place(std::int64_t change) {
        return static_cast<std::size_t>(window + change);
    }

    std::vector<flip> flips_;
    std::vector<double> losses_;
    std::vector<char> is_used_;
};

/// The cheapest flips, with only a few of each change in count so that the sums are varied.
std::vector<flip> knapsack_core(std::vector<flip> flips) {
    std::stable_sort(flips.begin(), flips.end(),
                     [](const flip& a, const flip& b) { return a.loss < b.loss; });
    std::vector<flip> core;
    std::map<std::int64_t, int> alike;
    for (const flip& f : flips)
        if (core.size() < bag_tuning::blend_core && std::abs(f.count) <= flip_knapsack::window &&
            ++alike[f.count] <= bag_tuning::blend_alike)
            core.push_back(f);
    return core;
}

} // namespace

blend::blend(const bag_layout& layout, const std::vector<item_id>& first,
             const std::vector<item_id>& second, meter& work)
    : first_count_(layout.count_of(first)) {
    work.spend(4 * layout.members.entries.size());
    std::vector<char> side(layout.bags());
    for (const item_id i : first)
        side[layout.bag_of[i]] |= of_first;
    for (const item_id i : second)
        side[layout.bag_of[i]] |= of_second;
    std::vector<char> is_done(layout.columns.size());
    for (bag_id bag{0}; bag < layout.bags(); ++bag)
        if (side[bag] == of_both) {
            common_.push_back(layout.item[bag]);
            for (const column_id c : layout.columns_of[bag])
                is_done[c] = 1;
        }

    std::vector<char> is_placed(layout.bags());
    const auto place = [&](bag_id bag) {
        if (side[bag] == 0 || side[bag] == of_both || std::exchange(is_placed[bag], 1) != 0)
            return;
        differing_.push_back(
            {layout.item[bag], static_cast<std::uint32_t>(pieces_.size()), side[bag] == of_second});
    };
    const auto sign = [](int sides) { return sides == of_second ? 1 : sides == of_first ? -1 : 0; };
    for (bag_id seed{0}; seed < layout.bags(); ++seed) {
        std::size_t next = differing_.size();
        place(seed);
        if (next == differing_.size())
            continue;
        piece change;
        for (; next < differing_.size(); ++next) {
            const bag_id bag = layout.bag_of[differing_[next].item];
            change.count += sign(side[bag]) * layout.cost[bag];
            change.value += sign(side[bag]) * layout.own_profit[bag];
            for (const column_id c : layout.columns_of[bag]) {
                if (std::exchange(is_done[c], 1) != 0)
                    continue;
                int reached_by = 0;
                for (const bag_id other : layout.members[c]) {
                    reached_by |= side[other];
                    place(other);
                }
                change.value += sign(reached_by) * layout.columns[c].weight;
            }
        }
        pieces_.push_back(change);
    }
    // The pieces are independent, so together they lead from one choice to the other.
    BOOST_ASSERT(std::accumulate(pieces_.begin(), pieces_.end(), layout.value_of(first),
                                 [](value_type sum, const piece& p) { return sum + p.value; }) ==
                 layout.value_of(second));
}

std::vector<item_id> blend::items(const std::vector<char>& from_second) const {
    std::vector<item_id> chosen = common_;
    for (const differing_item& d : differing_)
        if ((from_second[d.piece] != 0) == d.in_second)
            chosen.push_back(d.item);
    return chosen;
}

std::vector<item_id> blend::best_at(item_price price) const {
    std::vector<char> from_second;
    for (const piece& p : pieces_)
        from_second.push_back(net(p, price) > 0 ? 1 : 0);
    return items(from_second);
}

// From the best blend at the price, the flips that lose least for each item go most of the way to
// k, and a knapsack over a few more, in both directions, goes the rest.
std::vector<std::vector<item_id>> blend::around(spend_type k, item_price price, meter& work) const {
    std::vector<char> from_second;
    std::vector<flip> flips;
    auto missing = static_cast<std::int64_t>(k) - static_cast<std::int64_t>(first_count_);
    for (std::uint32_t i = 0; i < pieces_.size(); ++i) {
        const value_type gain = net(pieces_[i], price);
        from_second.push_back(gain > 0 ? 1 : 0);
        missing -= gain > 0 ? pieces_[i].count : 0;
        if (pieces_[i].count != 0)
            flips.push_back({i, gain > 0 ? -pieces_[i].count : pieces_[i].count,
                             static_cast<double>(std::abs(gain))});
    }
    // Among equals the large pieces go first, which leaves the small ones to adjust with.
    const auto rank = [](const flip& f) {
        return std::tuple(f.loss / static_cast<double>(std::abs(f.count)), -std::abs(f.count),
                          f.piece);
    };
    std::sort(flips.begin(), flips.end(),
              [&](const flip& a, const flip& b) { return rank(a) < rank(b); });
    double marginal_loss = 0; // for each item gained
    for (flip& f : flips)
        if (f.count * missing > 0 && std::abs(f.count) <= std::abs(missing)) {
            missing -= f.count;
            from_second[f.piece] ^= 1;
            marginal_loss = f.loss / static_cast<double>(f.count);
            f = {f.piece, -f.count, -f.loss};
        }
    // Blends of one count all pay the same for it, so only the loss beyond that ranks a flip.
    for (flip& f : flips)
        f.loss -= marginal_loss * static_cast<double>(f.count);
    const flip_knapsack knapsack(knapsack_core(std::move(flips)));
    work.spend(100 * pieces_.size() + 2 * bag_tuning::blend_core * flip_knapsack::window +
               2 * differing_.size());

    std::vector<std::vector<item_id>> blends;
    for (const int direction : {0, -1, 1}) {
        std::int64_t change =
            direction == 0
                ? missing
                : std::clamp(missing + direction, -flip_knapsack::window, flip_knapsack::window);
        while (direction != 0 && !knapsack.reaches(change) &&
               std::abs(change) < flip_knapsack::window)
            change += direction;
        if (!knapsack.reaches(change))
            continue;
        std::vector<char> flipped = from_second;
        knapsack.apply(change, flipped);
        blends.push_back(items(flipped));
    }
    if (blends.empty())
        blends.push_back(items(from_second));
    return blends;
}

} // namespace boost_tww::detail
