#ifndef BOOST_TWW_DETAIL_ARCS_HPP
#define BOOST_TWW_DETAIL_ARCS_HPP

#include <boost_tww/detail/instance.hpp>
#include <boost_tww/detail/ragged.hpp>

#include <cstdint>
#include <vector>

namespace boost_tww::detail {

// `heads` lists where the arcs of each vertex lead, and `lengths` and `weights` follow its entries.

/// The graph that has the arcs without their directions.
std::shared_ptr<const adjacency> undirected_graph(const ragged<vertex_id>& heads);

/// Arcs without lengths, along which the radius of the options counts.
std::shared_ptr<const arc_network> make_arcs(ragged<vertex_id> heads);

/// The lengths are numbers, and not negative. Throws `invalid_input` unless the radius is so too.
std::shared_ptr<const arc_network> make_arcs(const ragged<vertex_id>& heads,
                                             const std::vector<std::uint64_t>& lengths,
                                             std::uint64_t radius);
std::shared_ptr<const arc_network> make_arcs(const ragged<vertex_id>& heads,
                                             const std::vector<double>& lengths, double radius);

/// For lengths that count in 10^-`places`, and a radius that does not.
std::shared_ptr<const arc_network> make_arcs(const ragged<vertex_id>& heads,
                                             const std::vector<std::uint64_t>& lengths,
                                             unsigned places, double radius);

/// In rising order, and without loops.
std::vector<vertex_pair> distinct_arcs(const arc_network& arcs);

/// Drops loops, and adds up parallel and reversed edges.
std::shared_ptr<const edge_weights> merge_edges(const std::vector<vertex_pair>& edges,
                                                const std::vector<value_type>& weights);

/// Set i is the site i, and element j the target j, so one vertex may be both. `elements` is their
/// least number. `distances` follow the entries.
instance instance_of_sets(ragged<vertex_id> sets, std::size_t elements,
                          const std::vector<double>* distances = nullptr, double radius = 0);

/// The first edge that does not join a site to a target, if there is one.
std::optional<vertex_pair> edge_within_a_side(const instance& input);

} // namespace boost_tww::detail

#endif
