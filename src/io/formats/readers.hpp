#ifndef BOOST_TWW_SRC_IO_FORMATS_READERS_HPP
#define BOOST_TWW_SRC_IO_FORMATS_READERS_HPP

#include "io/listing.hpp"

#include <boost_tww/input.hpp>

#include <string>

namespace boost_tww::detail {

// A file `announces` its format by a banner or a keyword, and `fits` one that has neither by its
// shape.

bool announces_pace(const text_file& file);
bool announces_dimacs(const text_file& file);
edge_listing read_pace(text_file& file, const read_options& options); // and DIMACS

bool announces_hypergraph(const text_file& file);
edge_listing read_hypergraph(text_file& file, const read_options& options);

bool announces_twm(const text_file& file);
edge_listing read_twm(text_file& file, const read_options& options);

bool fits_metis(const text_file& file);
edge_listing read_metis(text_file& file, const read_options& options);

bool announces_matrix_market(const text_file& file);
bool fits_matrix_market(const text_file& file);
edge_listing read_matrix_market(text_file& file, const read_options& options);

bool announces_graph6(const text_file& file);
bool fits_graph6(const text_file& file);
edge_listing read_graph6(text_file& file, const read_options& options);

bool announces_sparse6(const text_file& file);
edge_listing read_sparse6(text_file& file, const read_options& options);

bool announces_graphml(const text_file& file);
edge_listing read_graphml(text_file& file, const read_options& options);

bool announces_gexf(const text_file& file);
edge_listing read_gexf(text_file& file, const read_options& options);

bool announces_dot(const text_file& file);
edge_listing read_dot(text_file& file, const read_options& options);

bool announces_gml(const text_file& file);
edge_listing read_gml(text_file& file, const read_options& options);

bool announces_pajek(const text_file& file);
edge_listing read_pajek(text_file& file, const read_options& options);

bool fits_adjacency_list(const text_file& file);
edge_listing read_adjacency_list(text_file& file, const read_options& options);

edge_listing read_sif(text_file& file, const read_options& options);

/// Any file fits one of these two. Their reader asks for evidence.
bool fits_edge_list(const text_file& file);
bool fits_csv(const text_file& file);
edge_listing read_edge_list(text_file& file, const read_options& options);
edge_listing read_csv(text_file& file, const read_options& options);

/// The kind that a line such as `p tww 3 2` gives, in lower case. Empty if the file opens with no
/// such line.
std::string problem_kind(const text_file& file);

/// The first line that is neither blank nor a comment, in lower case and cut short.
std::string opening_line(const text_file& file);

/// Fails if the file is in a format that is known and not read.
void refuse_foreign_formats(const text_file& file);

} // namespace boost_tww::detail

#endif
