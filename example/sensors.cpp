#include <boost_tww/solve_least.hpp>

#include <boost/geometry/algorithms/distance.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point_xy.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/graph/adjacency_list.hpp>

#include <cmath>
#include <cstddef>
#include <iostream>
#include <iterator>
#include <utility>
#include <vector>

namespace geometry = boost::geometry;
using point = geometry::model::d2::point_xy<double>;
using numbered_point = std::pair<point, std::size_t>;

// How few sensors, each with a range of 30 m, watch 200 trees that stand in a spiral?
int main() {
    const double range = 30;
    std::vector<numbered_point> trees(200);
    for (int i = 0; i < 200; ++i)
        trees[i] = {
            point(10 * std::sqrt(i) * std::cos(2.4 * i), 10 * std::sqrt(i) * std::sin(2.4 * i)), i};

    const geometry::index::rtree<numbered_point, geometry::index::linear<16>> index(trees);
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> in_range(trees.size());
    for (const auto& [at, u] : trees) {
        const geometry::model::box<point> square({at.x() - range, at.y() - range},
                                                 {at.x() + range, at.y() + range});
        std::vector<numbered_point> near;
        index.query(geometry::index::intersects(square), std::back_inserter(near));
        for (const auto& [other, v] : near)
            if (u < v && geometry::distance(at, other) <= range)
                add_edge(u, v, in_range);
    }

    const auto sensors = boost_tww::solve_least(in_range, boost_tww::problem::dominating_set);
    std::cout << sensors.vertices.size() << " sensors watch all " << sensors.value << " trees\n";
}
