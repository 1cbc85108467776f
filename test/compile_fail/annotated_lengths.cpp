// expect: give the data of the edges first
#include <boost_tww/within_distance.hpp>

#include <boost/graph/adjacency_list.hpp>

struct place {
    double people;
};

void misuse(const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, place>& g) {
    (void)boost_tww::within_distance(
        boost_tww::annotate(g), [](auto) { return 1; }, 3);
}
