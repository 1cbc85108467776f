#ifndef BOOST_TWW_SRC_IO_LISTED_EDGES_HPP
#define BOOST_TWW_SRC_IO_LISTED_EDGES_HPP

#include "io/listing.hpp"

#include <boost_tww/decimal.hpp>
#include <boost_tww/detail/instance.hpp>
#include <boost_tww/detail/ragged.hpp>

#include <memory>
#include <string>
#include <vector>

namespace boost_tww::detail {

/// The edges as a file lists them, with their directions and their numbers.
class listed_edges {
public:
    /// Fails, naming the edge, unless each has one number that is not negative, if the options ask
    /// for any.
    listed_edges(const edge_listing& listing, const text_file& file, const read_options& options);

    bool is_directed() const { return is_directed_; }

    // These take the order of the graph, which may have gained vertices. The last two need the
    // numbers, and throw `overflow_error` if those have too many digits.
    std::shared_ptr<const arc_network> arcs(vertex_id order) const;
    std::shared_ptr<const arc_network> arcs_within(vertex_id order, const decimal& radius) const;
    void weigh(instance& graph) const;

private:
    /// The arcs of each vertex, as their heads and the numbers of their edges.
    ragged<std::pair<vertex_id, std::size_t>> outgoing(vertex_id order) const;
    void read_values(const edge_listing& listing, const text_file& file, const std::string& name);

    std::vector<vertex_pair> edges_;
    bool is_directed_;
    std::vector<char> is_two_way_;
    std::vector<decimal> values_;
    unsigned places_ = 0; // the most of any value
};

} // namespace boost_tww::detail

#endif
