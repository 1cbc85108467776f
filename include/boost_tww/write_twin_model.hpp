#ifndef BOOST_TWW_WRITE_TWIN_MODEL_HPP
#define BOOST_TWW_WRITE_TWIN_MODEL_HPP

#include <boost_tww/twin_model.hpp>

#include <iosfwd>

namespace boost_tww {

/// Writes a model in the `.twm` format, which `graph_file` reads. Vertex i is written as i + 1.
/// Throws `error` if the stream fails.
void write_twin_model(std::ostream& out, const twin_model& model);

} // namespace boost_tww

#endif
