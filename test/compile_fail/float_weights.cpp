// expect: give a floating map a resolution
#include <boost_tww/annotate.hpp>

#include <boost/graph/adjacency_list.hpp>

void misuse(const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>& g,
            const double* weights) {
    (void)boost_tww::annotate(g).weights(weights);
}
