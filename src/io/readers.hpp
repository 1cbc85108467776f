#ifndef BOOST_TWW_SRC_IO_READERS_HPP
#define BOOST_TWW_SRC_IO_READERS_HPP

#include "io/listing.hpp"

#include <boost_tww/graph_file.hpp>

#include <string>

namespace boost_tww::detail {

/// Goes by the content, and by the extension where that leaves a choice.
graph_format recognise_format(const text_file& file);

/// PACE and DIMACS, which differ in the letter before an edge.
edge_listing read_pace(text_file& file, const read_options& options);

edge_listing read_metis(text_file& file, const read_options& options);
edge_listing read_matrix_market(text_file& file, const read_options& options);
edge_listing read_graph6(const text_file& file, const read_options& options);
edge_listing read_graphml(const text_file& file);
edge_listing read_dot(const text_file& file);

/// An edge list or CSV.
edge_listing read_table(text_file& file, char separator, const read_options& options);

loaded_graph read_twm(const text_file& file, const read_options& options);

/// Whether a file has the shape of the format, though it does not say so.
bool looks_like_metis(const text_file& file);
bool looks_like_matrix_market(const text_file& file);
bool looks_like_graph6(const text_file& file);

/// The word `graph` or `digraph` that a DOT file opens with. Empty for any other file.
std::string dot_keyword(const text_file& file);

} // namespace boost_tww::detail

#endif
