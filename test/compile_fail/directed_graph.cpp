// expect: need an undirected graph
#include <boost_tww/find_contraction_sequence.hpp>

#include <boost/graph/adjacency_list.hpp>

int main() {
    boost_tww::find_contraction_sequence(boost::adjacency_list<>(3));
}
