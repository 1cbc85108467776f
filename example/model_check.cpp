#include <boost_tww/annotate.hpp>
#include <boost_tww/graph_file.hpp>
#include <boost_tww/model_check.hpp>
#include <boost_tww/parse_formula.hpp>

#include <cstddef>
#include <iostream>

namespace tww = boost_tww;

int main() {
    const tww::graph_file town("example/data/town.gr");
    const tww::formula street =
        tww::parse_formula("exists a, b where E(a,b): #y (E(a,y) | E(b,y))");
    std::cout << "the busiest street touches " << tww::model_check(town, street).value
              << " corners\n";

    const tww::variable a("a");
    const tww::variable y("y");
    const tww::formula depot = tww::exists({a}, has_label("Depot", a), count(adjacent(a, y))) >= 4;
    const auto labelled = tww::annotate(town).label("Depot", [](std::size_t v) { return v < 10; });
    std::cout << depot
              << (tww::model_check(labelled, depot).holds == true ? " holds\n" : " fails\n");
}
