// expect: needs a property map, a function of a vertex
#include <boost_tww/annotate.hpp>
#include <boost_tww/twin_model.hpp>

void misuse(const boost_tww::twin_model& g) {
    (void)boost_tww::annotate(g).weights(5);
}
