#ifndef BOOST_TWW_DETAIL_INSTANCE_HPP
#define BOOST_TWW_DETAIL_INSTANCE_HPP

#include <boost_tww/detail/adjacency.hpp>

#include <map>
#include <memory>
#include <string>
#include <vector>

namespace boost_tww::detail {

using vertex_mask = std::vector<char>;

/// A graph and its vertex data, as the compiled engines take them.
struct instance {
    std::shared_ptr<const adjacency> graph;
    std::vector<value_type> weights; ///< Empty if every vertex weighs 1.
    vertex_mask candidates;          ///< Empty if every vertex may be chosen.
    std::map<std::string, vertex_mask> labels;

    value_type weight(vertex_id v) const { return weights.empty() ? 1 : weights[v]; }
    bool is_candidate(vertex_id v) const { return candidates.empty() || candidates[v] != 0; }
};

} // namespace boost_tww::detail

#endif
