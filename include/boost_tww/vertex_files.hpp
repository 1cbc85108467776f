#ifndef BOOST_TWW_VERTEX_FILES_HPP
#define BOOST_TWW_VERTEX_FILES_HPP

#include <boost_tww/contraction_sequence.hpp>
#include <boost_tww/input.hpp>
#include <boost_tww/vertex_names.hpp>

namespace boost_tww {

// Files that speak of a graph's vertices by name. The readers throw `read_error` with the file,
// the line and the cause. Of the options they use `max_bytes` only.

/// Reads and validates a PACE sequence: a line `kept removed` for each contraction.
contraction_sequence<std::size_t> read_sequence(const input& source, const vertex_names& names,
                                                const read_options& options = {});

/// Writes a sequence so that `read_sequence` reads it back, quoting names where that is needed.
void write_sequence(std::ostream& out, const contraction_sequence<std::size_t>& sequence,
                    const vertex_names& names);

} // namespace boost_tww

#endif
