#ifndef BOOST_TWW_TEST_SUPPORT_PLANNING_CASE_HPP
#define BOOST_TWW_TEST_SUPPORT_PLANNING_CASE_HPP

#include "support/checks.hpp"
#include "support/siting_case.hpp"

#include <algorithm>
#include <vector>

namespace test {

/// A siting case that may also have demands and rings, answered from the definitions. With rings
/// its values count in tenths.
class planning_case : public siting_case {
public:
    struct plan {
        vertices chosen;
        std::int64_t cost;
        std::int64_t value;
    };

    planning_case(std::uint64_t seed, tww::problem which, bool may_have_rings)
        : siting_case(seed, which), roll(seed + 1'000'000), times(order, 1) {
        if (!is_cover() && kind != tww::problem::connected_dominating_set && roll.percent(60))
            for (std::size_t v = 0, usual = 1 + roll.below(3); v < order; ++v)
                times[v] = roll.percent(75) ? usual : roll.below(4);
        if (may_have_rings && has_distances() && radius > 0 && roll.percent(50)) {
            const auto inner = static_cast<int>(roll.below(static_cast<std::size_t>(radius)));
            const auto share = static_cast<int>(1 + roll.below(9));
            rings = {{inner, roll.percent(70) ? 10 : share}, {radius, share}};
        }
    }

    bool has_distances() const { return !is_cover() && (has_numbers || !is_two_sided); }

    tww::annotated_graph<std::size_t> graph() const {
        const auto g = is_cover() ? annotated() : annotated().times(times);
        std::vector<tww::ring> given;
        for (const auto& [its_radius, tenths] : rings)
            given.push_back({static_cast<double>(its_radius), tenths / 10.0});
        return given.empty() ? g : g.rings(given);
    }

    /// With a random method, pruning and number of threads.
    tww::solve_options options() {
        tww::solve_options made = with(static_cast<tww::method>(roll.below(4)), roll.percent(80));
        made.radius = rings.empty() ? hops() : 1;
        made.threads = roll.percent(10) ? 2 : 1;
        return made;
    }

    /// Whether a method may refuse the case, by the table in the manual.
    bool may_be_refused(tww::method asked, bool with_costs, bool with_more_fixed = false) const {
        const bool has_demands =
            std::any_of(times.begin(), times.end(), [](std::size_t n) { return n > 1; });
        const bool is_connected = kind == tww::problem::connected_dominating_set;
        if (asked == tww::method::bag_tables)
            return (has_demands && (with_costs || kind != tww::problem::dominating_set)) ||
                   is_connected;
        return asked == tww::method::twin_width &&
               (has_demands || with_costs || (is_connected && (has_fixed() || with_more_fixed)));
    }

    /// What vertices and the fixed ones are worth, whatever the side condition says.
    std::int64_t worth(const vertices& chosen) const {
        const vertices open = with_fixed(chosen);
        if (is_cover())
            return reached(open);
        std::int64_t sum = 0;
        for (std::size_t v = 0; v < order; ++v) {
            const auto is_met = [&](int within) {
                return static_cast<std::size_t>(
                           std::count_if(open.begin(), open.end(), [&](std::size_t site) {
                               return distance(site, v).value_or(within + 1) <= within;
                           })) >= times[v];
            };
            const auto ring =
                std::find_if(rings.begin(), rings.end(), [&](auto r) { return is_met(r.first); });
            sum += weights[v] * (ring != rings.end()               ? ring->second
                                 : rings.empty() && is_met(radius) ? 1
                                                                   : 0);
        }
        return sum;
    }

    std::int64_t most_worth() const { return total() * (rings.empty() ? 1 : rings[0].second); }

    /// Every solution. Without costs each vertex costs 1.
    std::vector<plan> all_plans(bool with_costs) const {
        std::vector<plan> found;
        for (std::size_t bits = 0; bits < std::size_t{1} << order; ++bits) {
            vertices chosen;
            for (std::size_t v = 0; v < order; ++v)
                if ((bits >> v & 1) != 0)
                    chosen.push_back(v);
            if (value(chosen))
                found.push_back(
                    {chosen, with_costs ? cost(chosen) : static_cast<std::int64_t>(chosen.size()),
                     worth(chosen)});
        }
        return found;
    }

    dice roll;
    std::vector<std::size_t> times;
    std::vector<std::pair<int, int>> rings; ///< Each radius with its tenths.
};

} // namespace test

#endif
