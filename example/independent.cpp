#include <boost_tww/graph_file.hpp>
#include <boost_tww/independent_partial_dominating_set.hpp>

#include <cstddef>
#include <iostream>

int main() {
    const boost_tww::graph_file town("example/data/town.gr");
    for (const std::size_t k : {4, 20}) {
        const auto shops = boost_tww::independent_partial_dominating_set(town, k);
        if (shops.status == boost_tww::status::infeasible)
            std::cout << k << " shops cannot keep apart\n";
        else
            std::cout << k << " shops serve " << shops.value << " corners\n";
    }
}
