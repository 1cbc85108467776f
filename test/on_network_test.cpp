#include "support/checks.hpp"

#include <boost_tww/explain.hpp>
#include <boost_tww/least_radius.hpp>
#include <boost_tww/on_network.hpp>
#include <boost_tww/solve.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <random>
#include <vector>

namespace {

struct lane {
    double metres = 0;
};
using lanes =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, lane>;
using spot = std::array<double, 2>;
using way_list = std::vector<tww::network_access<std::size_t>>;

/// One-way lanes at random, with points beside them and all distances by Floyd and Warshall.
struct random_lanes {
    static constexpr std::size_t order = 9;
    lanes g{order};
    std::vector<spot> nodes;
    std::vector<std::vector<double>> apart{order, std::vector<double>(order, HUGE_VAL)};
    std::mt19937 random;

    explicit random_lanes(unsigned seed) : random(seed) {
        nodes = spots(order);
        for (std::size_t i = 0; i < 4 * order; ++i) {
            const std::size_t u = random() % order;
            const std::size_t v = random() % order;
            const auto metres = static_cast<double>(random() % 40);
            add_edge(u, v, lane{metres}, g);
            apart[u][v] = std::min(apart[u][v], metres);
        }
        for (std::size_t via = 0; via < order; ++via) {
            apart[via][via] = 0;
            for (std::vector<double>& row : apart)
                for (std::size_t v = 0; v < order; ++v)
                    row[v] = std::min(row[v], row[via] + apart[via][v]);
        }
    }

    std::vector<spot> spots(std::size_t count) {
        std::vector<spot> all(count);
        for (spot& own : all)
            own = {static_cast<double>(random() % 6000) / 97,
                   static_cast<double>(random() % 6000) / 97};
        return all;
    }

    way_list join(std::size_t count) {
        const std::vector<spot> points = spots(count);
        way_list ways = tww::nearest_vertices(
            g, [&](std::size_t v) { return nodes[v]; }, points);
        for (std::size_t i = 0; i < count; ++i) {
            const auto to = [&](const spot& node) {
                return std::hypot(node[0] - points[i][0], node[1] - points[i][1]);
            };
            BOOST_TEST(std::abs(to(nodes[ways[i].vertex]) - ways[i].length) < 1e-9);
            for (const spot& node : nodes)
                BOOST_TEST(ways[i].length < to(node) + 1e-9);
        }
        return ways;
    }

    /// For each target, the distance from the nearest of the chosen sites.
    std::vector<double> distances(const way_list& sites, const std::vector<std::size_t>& chosen,
                                  const way_list& targets) const {
        std::vector<double> all(targets.size(), HUGE_VAL);
        for (std::size_t t = 0; t < all.size(); ++t)
            for (const std::size_t s : chosen)
                all[t] =
                    std::min(all[t], sites[s].length + apart[sites[s].vertex][targets[t].vertex] +
                                         targets[t].length);
        return all;
    }
};

} // namespace

BOOST_AUTO_TEST_SUITE(on_network_suite)

BOOST_AUTO_TEST_CASE(points_on_a_network_agree_with_brute_force) {
    constexpr auto coverage = tww::problem::dominating_set;
    constexpr double radius = 45;
    for (unsigned seed = 0; seed < 30; ++seed) {
        random_lanes town(seed);
        const way_list sites = town.join(seed % 2 == 0 ? 5 : 24);
        const way_list homes = town.join(15);
        std::ptrdiff_t most = 0;
        double least = HUGE_VAL;
        double least_sum = HUGE_VAL;
        for (std::size_t a = 0; a < sites.size(); ++a)
            for (std::size_t b = 0; b < a; ++b) {
                const std::vector<double> all = town.distances(sites, {a, b}, homes);
                most = std::max(most, std::count_if(all.begin(), all.end(),
                                                    [](double d) { return d <= radius; }));
                least = std::min(least, *std::max_element(all.begin(), all.end()));
                least_sum = std::min(least_sum, std::accumulate(all.begin(), all.end(), 0.0));
            }
        tww::solve_options options;
        options.pruning = seed % 3 != 0;
        BOOST_TEST(tww::solve(tww::on_network(town.g, &lane::metres, sites, homes, radius),
                              coverage, 2, options)
                       .value == most);
        const auto any = tww::on_network(town.g, &lane::metres, sites, homes, HUGE_VAL);
        const auto center = tww::least_radius(any, coverage, 2);
        BOOST_TEST((least == HUGE_VAL ? center.status == tww::status::infeasible
                                      : std::abs(center.radius - least) < 1e-9));

        tww::question<> q;
        q.goal = tww::goal::least_distance;
        q.k = 2;
        tww::search_options<> how;
        how.pruning = options.pruning;
        const auto median = tww::solve(any, q, how);
        BOOST_TEST((least_sum == HUGE_VAL
                        ? median.status == tww::status::infeasible
                        : median.status == tww::status::optimal &&
                              std::abs(median.distance_units(median.distance) - least_sum) < 1e-6));

        // With many sites the nearest ones are found in one search.
        std::vector<std::size_t> open;
        while (open.size() < sites.size())
            open.push_back(open.size());
        const std::vector<double> nearest = town.distances(sites, open, homes);
        for (const auto& home : tww::explain(any, coverage, open).targets)
            BOOST_TEST((home.served_by ? std::abs(home.distance - nearest[home.vertex]) < 1e-9
                                       : nearest[home.vertex] == HUGE_VAL));
    }
}

BOOST_AUTO_TEST_CASE(a_point_on_a_network_is_at_no_distance_from_itself) {
    const lanes g(1);
    const way_list points{{0, 3}, {0, 4}};
    const auto reached = [&](double radius) {
        return tww::solve(tww::on_network(g, &lane::metres, points, radius),
                          tww::problem::dominating_set, 1)
            .value;
    };
    BOOST_TEST(reached(1) == 1);
    BOOST_TEST(reached(7) == 2);
    BOOST_CHECK_THROW(tww::on_network(g, &lane::metres, way_list{{0, -1}}, 1), tww::invalid_input);
    BOOST_CHECK_THROW(tww::on_network(g, &lane::metres, way_list{{1, 1}}, 1), tww::invalid_input);
}

BOOST_AUTO_TEST_SUITE_END()
