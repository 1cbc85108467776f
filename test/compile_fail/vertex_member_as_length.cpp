// expect: not one of the graph.s edge bundle
#include <boost_tww/within_distance.hpp>

#include <boost/graph/adjacency_list.hpp>

struct place {
    double people;
};

void misuse(const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, place>& g) {
    (void)boost_tww::within_distance(g, &place::people, 3);
}
