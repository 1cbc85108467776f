#ifndef BOOST_TWW_SRC_IO_LISTED_EDGES_HPP
#define BOOST_TWW_SRC_IO_LISTED_EDGES_HPP

#include "io/listing.hpp"
#include "io/written_numbers.hpp"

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
    /// If the options ask for numbers, it fails, naming the edge, unless each has one that is not
    /// negative, or a gap such as NA. An edge with a gap is no route, and is left out.
    listed_edges(const edge_listing& listing, text_file& file, const read_options& options);

    bool is_directed() const { return is_directed_; }

    bool has_gaps() const { return !first_gap_.empty(); }
    const std::vector<vertex_pair>& edges() const { return edges_; }

    // These take the order of the graph, which may have gained vertices. The last two need the
    // numbers, and throw `overflow_error` if those are too large. Weights are rounded to fit, and
    // a gap among them is an `invalid_input`.
    std::shared_ptr<const arc_network> arcs(vertex_id order) const;
    std::shared_ptr<const arc_network> arcs_within(vertex_id order, const decimal& radius) const;
    void weigh(instance& graph) const;

private:
    /// The arcs of each vertex, as their heads and the numbers of their edges.
    ragged<std::pair<vertex_id, std::size_t>> outgoing(vertex_id order) const;
    void read_values(const edge_listing& listing, text_file& file, const std::string& name);
    void fit_lengths(rounding_loss loss, text_file& file);
    double total_length() const;
    void note_repeats(const vertex_names& names, text_file& file) const;

    std::vector<vertex_pair> edges_;
    bool is_directed_;
    vertex_id zones_;
    std::vector<char> is_two_way_;
    std::vector<decimal> values_;
    unsigned places_ = 0; // the most of any value
    double rounding_ = 0;
    std::string first_gap_; // as a message
};

} // namespace boost_tww::detail

#endif
