// expect: range of .kept, removed. pairs
#include <boost_tww/sequence_width.hpp>
#include <boost_tww/twin_model.hpp>

void misuse(const boost_tww::twin_model& g, const std::vector<std::size_t>& order) {
    boost_tww::sequence_width(g, order);
}
