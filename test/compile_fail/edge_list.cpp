// expect: copy a list of edges into an adjacency_list
#include <boost_tww/partial_dominating_set.hpp>

#include <boost/graph/edge_list.hpp>

void misuse(const boost::edge_list<std::pair<int, int>*>& g) {
    boost_tww::partial_dominating_set(g, 1);
}
