#ifndef BOOST_TWW_WRITE_TWIN_MODEL_HPP
#define BOOST_TWW_WRITE_TWIN_MODEL_HPP

#include <boost_tww/twin_model.hpp>
#include <boost_tww/vertex_names.hpp>

#include <iosfwd>
#include <ostream>

namespace boost_tww {

/// Writes a model in the `.twm` format, which `graph_file` reads. Vertex i is written as i + 1.
/// Throws `error` if the stream fails.
void write_twin_model(std::ostream& out, const twin_model& model);

/// The same, with the vertices' names in comments from which `graph_file` restores them.
/// Throws `invalid_input` unless there is a name, without a line break, for each vertex.
void write_twin_model(std::ostream& out, const twin_model& model, const vertex_names& names);

} // namespace boost_tww

#endif
