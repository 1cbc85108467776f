// expect: pass boost_tww::undirected_view
#include <boost_tww/partial_dominating_set.hpp>

#include <boost/graph/adjacency_list.hpp>

int main() {
    boost_tww::partial_dominating_set(boost::adjacency_list<>(3), 1);
}
