#ifndef BOOST_TWW_SRC_IO_FORMATS_READERS_HPP
#define BOOST_TWW_SRC_IO_FORMATS_READERS_HPP

#include "io/listing.hpp"

#include <boost_tww/input.hpp>

#include <memory>
#include <string>
#include <vector>

namespace boost_tww::detail {

/// What the layouts of sites and targets have besides edges.
struct siting_listing : edge_listing {
    std::vector<value_type> costs = {}; ///< Of the sites, which are the first vertices.
    std::shared_ptr<const located_vertices> points = {};
    std::vector<std::string> other_notes = {}; ///< About a second file.
};

/// Notes the columns or attributes of vertices that were not read, if there are any.
void note_unread_vertex_data(const std::vector<std::string>& names, text_file& file);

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

/// Whether a table whose rows have one length can have a relation in its second column.
bool may_be_sif(const text_file& file);
edge_listing read_sif(text_file& file, const read_options& options);

bool announces_tntp(const text_file& file);
edge_listing read_tntp(text_file& file, const read_options& options);

bool fits_orlib(const text_file& file);
bool fits_rail(const text_file& file);
siting_listing read_orlib(text_file& file, const read_options& options);
siting_listing read_rail(text_file& file, const read_options& options);

siting_listing read_matrix(text_file& file, const read_options& options);
siting_listing read_points(text_file& file, const read_options& options);

bool announces_geojson(const text_file& file);
siting_listing read_geojson(text_file& file, const read_options& options);

bool announces_tsplib(const text_file& file);
siting_listing read_tsplib(text_file& file, const read_options& options);

edge_listing read_pmed(text_file& file, const read_options& options);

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
