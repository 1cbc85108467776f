#include <boost_tww/formulas.hpp>
#include <boost_tww/graph_file.hpp>
#include <boost_tww/model_check.hpp>

#include <iostream>

namespace formulas = boost_tww::formulas;

int main() {
    const boost_tww::graph_file town("example/data/town.gr");
    const auto best = [&](const boost_tww::formula& f) {
        return boost_tww::model_check(town, f).value;
    };
    std::cout << "3 vertices dominate " << best(formulas::dominating_set(3)) << '\n'
              << "3 vertices cover " << best(formulas::vertex_cover(3)) << " edges\n"
              << "2 vertices in triangles dominate "
              << best(formulas::dominating_set_in_triangles(2)) << '\n'
              << -best(formulas::two_independent_set(8))
              << " deletions leave 8 vertices far apart\n";
}
